"""A store after many small runs, against the same store after one."""

import os
import shutil
from collections import defaultdict
from pathlib import Path

from . import graft, java, workloads
from .process import MIB, Measure, disk_bytes, expect, measure, median_seconds, say
from .results import Cell, Settings, Table


def _age(store: Path, people: int, runs: int) -> None:
    """Makes the small runs that follow the first, all in one Java process."""
    deltas = store.parent / "deltas"
    for number in range(runs):
        workloads.small_delta(deltas / str(number), people, 1 + number)
    result = measure(java.tool("ManyRuns", store, graft.mapping("delta"), deltas, runs, with_graft=True))
    expect("people whom the small runs changed", int(result.output), runs * workloads.SMALL_DELTA_ROWS)


def run(settings: Settings) -> list[Table]:
    people, runs = settings.people, settings.small_runs
    measures: dict[tuple[str, Path], list[Measure]] = defaultdict(list)
    with workloads.scratch() as folder:
        young, old = Path(folder, "young"), Path(folder, "old")
        graft.load(workloads.generated("main", people, settings.seed), young)
        graft.small_run(young, people, 0)
        shutil.copytree(young, old)
        say(f"making {runs:,} small runs")
        _age(old, people, runs - 1)
        compacted = shutil.copytree(old, Path(folder, "compacted"))
        sizes: list[list[Cell]] = [[f"after {runs:,} small runs", disk_bytes(old) / MIB, None]]
        for command in ("compact", "compact --keep 1"):
            measure([graft.LAUNCHER, *command.split(), "--store", compacted])
            sizes.append([f"after `{command}`", disk_bytes(compacted) / MIB, disk_bytes(old) / disk_bytes(compacted)])
        os.sync()
        for number in settings.each_round("aging"):
            for store in (young, old):
                measures["`get`", store].append(graft.get(store, f"p{number % people}"))
                measures["`run` of 100 rows", store].append(graft.small_run(store, people, runs + number))

    times: list[list[Cell]] = []
    for command in dict.fromkeys(command for command, _ in measures):
        first, last = (median_seconds(measures[command, store]) for store in (young, old))
        times.append([command, first, last, last / first])
    columns = ["command", "after 1 small run", f"after {runs:,}", "ratio"]
    return [
        Table(f"Seconds on an aging store of {people:,} people", columns, times),
        Table("Size of the aged store", ["store", "MiB", "aged / this"], sizes),
    ]
