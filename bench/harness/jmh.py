"""Builds and runs the JMH benchmarks of single stages."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from . import graft, java, workloads
from .process import BENCH, ROOT, Failure, measure, say
from .results import Cell, Settings, Table

BUILD = java.BUILD / "jmh"


def _build() -> None:
    stamp = BUILD / "built"
    sources = [java.JAR, *java.TOOL_SOURCES, *(BENCH / "jmh").rglob("*")]
    if not stamp.exists() or any(source.stat().st_mtime > stamp.stat().st_mtime for source in sources):
        say("building the JMH benchmarks")
        shutil.rmtree(BUILD, ignore_errors=True)
        goals = ["compiler:testCompile@bench", "dependency:copy-dependencies@bench"]
        measure(["mvn", "-B", "-q", "-Dquick", "-Pbench", *goals])
        stamp.touch()


def _launcher_options() -> list[str]:
    """The launcher tunes the compiler and the collector, and a stage should be timed as the command runs it."""
    printed = measure([graft.LAUNCHER, "--version"], environment={"GRAFT_JAVA_OPTS": "-XX:+PrintCommandLineFlags"})
    options = [word for word in printed.output.split() if word.startswith("-XX:")]
    return ["-XX:+UnlockDiagnosticVMOptions", *(each for each in options if not re.search("Shared|Print", each))]


def run(settings: Settings) -> list[Table]:
    _build()
    class_path = java.class_path(BUILD / "classes", BUILD / "lib" / "*", java.JAR)
    command = [java.program("java"), *_launcher_options(), *java.access_options(), *class_path, "org.openjdk.jmh.Main"]
    with workloads.scratch() as folder:
        file = Path(folder, "jmh.json")
        options = ["-foe", "true", "-i", str(settings.rounds), "-rf", "json", "-rff", str(file)]
        options += shlex.split(settings.jmh_options)
        if subprocess.run([*command, *options], cwd=ROOT, stdout=sys.stderr, check=False).returncode:
            raise Failure("JMH failed; its messages are above")
        results = json.loads(file.read_text())
    rows: list[list[Cell]] = []
    for result in results:
        stage = result["benchmark"].split(".")[-2].removesuffix("Benchmark")
        parameters = ", ".join(f"{name}={value}" for name, value in result["params"].items())
        score, error = (result["primaryMetric"][key] for key in ("score", "scoreError"))
        rows.append([f"{stage}: {parameters}", score, None if error == "NaN" else error])
    return [Table("Single stages, once compiled", ["stage", "ns per row", "± (99.9%)"], rows)]
