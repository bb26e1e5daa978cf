"""What a row costs on Spark, in local mode, and on one machine."""

import json
import statistics
import sys
from collections import defaultdict
from pathlib import Path

from . import graft, workloads
from .process import ROOT, Measure, disk_bytes, expect, measure
from .results import Cell, Settings, Table
from .workloads import Workload

sys.path.insert(0, str(ROOT / ".ci/spark"))
from sparkhome import Spark, built_jar  # noqa: E402

COLUMNS = ["seconds", "CPU seconds", "input MB", "shuffle MB", "store MB", "files", "manifest bytes"]


def _on_spark(spark: Spark, jar: Path, main: Workload, folder: Path) -> Measure:
    settings = {
        "driver.memory": "4g",
        "driver.extraJavaOptions": "-XX:+UseSerialGC",  # as the launcher has it
        "eventLog.enabled": "true",
        "eventLog.dir": folder,
        "eventLog.compress": "false",
        "eventLog.rolling.enabled": "false",
    }
    options = [f"--conf=spark.{key}={value}" for key, value in settings.items()]
    job = ["run", graft.mapping("load"), "--store", folder / "store", "--var", f"DATA={main.folder}", "--json"]
    command = spark.command("SparkSubmit", "--master", "local[*]", *options, jar, *job)
    return measure(command, folder, spark.environment)


def _shuffle_bytes(folder: Path) -> int:
    events = (json.loads(line) for log in folder.glob("local-*") for line in log.read_text().splitlines())
    tasks = (event["Task Metrics"] for event in events if event["Event"] == "SparkListenerTaskEnd")
    return sum(task["Shuffle Write Metrics"]["Shuffle Bytes Written"] for task in tasks)


def _figures(result: Measure, main: Workload, folder: Path) -> list[float]:
    store = folder / "store"
    sizes = (main.plain_bytes, _shuffle_bytes(folder), disk_bytes(store))
    files = len(list(store.glob("*.pages")))
    manifest = (store / "graft.manifest").stat().st_size
    return [result.seconds, result.cpu_seconds, *(size / 1e6 for size in sizes), files, manifest]


def run(settings: Settings) -> list[Table]:
    jar = built_jar()
    sizes = (1000, settings.people, 3 * settings.people)
    loads = [workloads.generated("main", people, settings.seed) for people in sizes]
    taken: dict[tuple[str, int], list[list[float]]] = defaultdict(list)
    with workloads.scratch() as home:
        spark = Spark(Path(home))
        for _ in settings.each_round("cluster"):
            for main in loads:
                with workloads.scratch() as one, workloads.scratch() as many:
                    alone = graft.load(main, Path(one, "store"))
                    spread = _on_spark(spark, jar, main, Path(many))
                    expect("the fingerprint on Spark", graft.fingerprint(spread), graft.fingerprint(alone))
                    taken["one machine", main.rows].append(_figures(alone, main, Path(one)))
                    taken["Spark", main.rows].append(_figures(spread, main, Path(many)))
    medians = {key: [statistics.median(column) for column in zip(*rounds)] for key, rounds in taken.items()}

    def per_row(where: str) -> list[Cell]:
        """The difference between the two large loads, which leaves out starting and compiling."""
        less, more = loads[1].rows, loads[2].rows
        pairs = zip(medians[where, less][1:5], medians[where, more][1:5])
        return [where, *((high - low) * 1e6 / (more - less) for low, high in pairs)]

    return [
        Table("Loads", ["load", *COLUMNS], [[f"{where}, {rows:,} rows", *row] for (where, rows), row in medians.items()]),
        Table(
            "Each further row",
            ["on", "CPU µs", "input bytes", "shuffle bytes", "store bytes"],
            [per_row("one machine"), per_row("Spark")],
        ),
    ]
