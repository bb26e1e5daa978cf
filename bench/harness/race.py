"""graft against its peers and the floor, turn about, on the main workload."""

import statistics
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import graft, java, workloads
from .peers import PEERS
from .process import MIB, Measure, disk_bytes, expect, measure, median_peak, median_seconds
from .results import Cell, Settings, Table
from .workloads import Workload

FLOOR = "floor"


@dataclass(frozen=True)
class Job:
    name: str
    mapping: str
    data: Workload
    outcome: graft.Outcome
    options: Sequence[str] = ()


def _jobs(settings: Settings) -> list[Job]:
    main, delta = (workloads.generated(name, settings.people, settings.seed) for name in ("main", "delta"))
    return [
        Job("load", "load", main, graft.everyone("created", main.people)),
        Job("rerun", "load", main, graft.everyone("unchanged", main.people) | {"status": "unchanged"}, ["--force"]),
        Job("same-files", "load", main, {"status": "up-to-date"}),
        Job("delta", "delta", delta, {"nodes.updated": main.people // 10}),
    ]


def _floor(data: Workload, written: int, output: Path) -> Measure:
    result = measure(java.tool("Floor", output, written, *data.folder.glob("*.csv")))
    seconds, read, _ = result.output.split()
    expect("bytes that the floor read", int(read), data.plain_bytes)
    output.unlink(missing_ok=True)
    return Measure(float(seconds), result.cpu_seconds, result.peak_mib, result.output)


def run(settings: Settings) -> list[Table]:
    jobs = _jobs(settings)
    peers = [PEERS[name] for name in settings.peers]
    measures: dict[tuple[str, str], list[Measure]] = defaultdict(list)
    sizes: dict[tuple[str, str], list[float]] = defaultdict(list)
    for _ in settings.each_round("race"):
        with workloads.scratch() as folder:
            store = Path(folder, "store")
            for job in jobs:
                before = disk_bytes(store)
                result = graft.run(graft.mapping(job.mapping), job.data.folder, store, job.outcome, *job.options)
                after = disk_bytes(store)
                measures[job.name, "graft"].append(result)
                sizes[job.name, "graft"].append(after / MIB)
                for peer in peers:
                    if peer.can_update or job is jobs[0]:
                        home = Path(folder, peer.title)
                        (home / "data").mkdir(parents=True, exist_ok=True)
                        measures[job.name, peer.title].append(peer.run(job.mapping, job.data, home))
                        sizes[job.name, peer.title].append(disk_bytes(home / "data") / MIB)
                measures[job.name, FLOOR].append(_floor(job.data, after - before, Path(folder, FLOOR)))

    def table(title: str, names: Sequence[str], cell: Callable[[str, str], Cell]) -> Table:
        rows = [[job.name, *(cell(job.name, n) if (job.name, n) in measures else None for n in names)] for job in jobs]
        return Table(title, ["job", *names], rows)

    def seconds(job: str, name: str) -> float:
        return median_seconds(measures[job, name])

    rivals = [peer.title for peer in peers]
    importers = ["graft", *rivals]
    size = f"{settings.people:,} nodes and {graft.FOLLOWS_EACH * settings.people:,} edges"
    speed_ups = table("Speed-up of graft", rivals, lambda job, name: seconds(job, name) / seconds(job, "graft"))
    return [
        table(f"Seconds for {size}", [*importers, FLOOR], seconds),
        *([speed_ups] if rivals else []),
        table("Peak resident memory, MiB", importers, lambda job, name: median_peak(measures[job, name])),
        table("On disk afterwards, MiB", importers, lambda job, name: statistics.median(sizes[job, name])),
    ]
