"""Builds and starts the Java programs in bench/tools."""

import functools
import hashlib
import os
import shutil
import zipfile
from pathlib import Path

from .process import BENCH, ROOT, Word, measure

JAR = ROOT / "target" / "graft.jar"
BUILD = ROOT / "target" / "bench"
TOOL_SOURCES = sorted((BENCH / "tools").rglob("*.java"))


def program(name: str) -> str:
    """A program of the JDK that the launcher uses."""
    home = os.environ.get("JAVA_HOME")
    return os.path.join(home, "bin", name) if home else name


def class_path(*entries: Path) -> list[str]:
    return ["-cp", os.pathsep.join(map(str, entries))]


@functools.cache
def tools_digest() -> str:
    return hashlib.sha256(b"".join(source.read_bytes() for source in TOOL_SOURCES)).hexdigest()[:8]


def _tool_classes() -> Path:
    classes = BUILD / f"tools-{tools_digest()}"
    if not classes.exists():
        draft = BUILD / "draft"
        shutil.rmtree(draft, ignore_errors=True)
        measure([program("javac"), "-encoding", "UTF-8", "-proc:none", *class_path(JAR), "-d", draft, *TOOL_SOURCES])
        draft.rename(classes)
    return classes


def access_options() -> list[str]:
    """What the jar's manifest allows `java -jar`, as options for a program that has graft on its class path."""
    with zipfile.ZipFile(JAR) as jar:
        lines = jar.read("META-INF/MANIFEST.MF").decode().replace("\r\n ", "").splitlines()
    manifest = dict(line.split(": ", 1) for line in lines if line)
    return ["-Dsun.misc.unsafe.memory.access=allow"] + [
        f"--{key.lower()}={package}=ALL-UNNAMED"
        for key in ("Add-Opens", "Add-Exports")
        for package in manifest[key].split()
    ]


def tool(name: str, *arguments: Word, with_graft: bool = False) -> list[Word]:
    """The command that runs a tool."""
    classes = _tool_classes()
    options = [*access_options(), *class_path(classes, JAR)] if with_graft else class_path(classes)
    return [program("java"), "-XX:+UseSerialGC", *options, f"dev.graft.bench.{name}", *arguments]
