"""Awkward workloads of about the main one's size, and their time per byte against it."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import graft, workloads
from .graft import FOLLOWS_EACH, Outcome
from .process import MIB, Measure, median_peak, median_seconds
from .results import Cell, Settings, Table
from .workloads import Workload


def _all_created(data: Workload) -> Outcome:
    return graft.everyone("created", data.people)


def _a_row_each(data: Workload) -> Outcome:
    return {"nodes.created": data.people, "edges.created": data.rows - data.people}


def _one_key_more(data: Workload) -> Outcome:
    edges = FOLLOWS_EACH * data.people
    return {"rows": 2 * (data.people + edges), "nodes.created": data.people + 1, "edges.created": edges + 1}


def _all_updated(data: Workload) -> Outcome:
    return graft.everyone("updated", data.people)


def _the_rest_deleted(data: Workload) -> Outcome:
    left = data.people // 20
    edges = data.rows - (data.people - left)
    nodes = {"nodes.unchanged": data.people - left, "nodes.deleted": left}
    return nodes | {"edges.unchanged": edges, "edges.deleted": FOLLOWS_EACH * data.people - edges}


def _a_tenth_rejected(data: Workload) -> Outcome:
    return {**_all_created(data), "rows": data.rows, "rejected": data.rows // 10}


@dataclass(frozen=True)
class Cliff:
    """`percent` is the share of --people that gives it about as many bytes as the main workload has."""

    title: str
    workload: str
    outcome: Callable[[Workload], Outcome] = _all_created
    percent: int = 100
    mapping: str = "load"
    options: Sequence[str] = ()
    after_main: bool = False


MAIN = Cliff("the main workload", "main")
CLIFFS = {
    "jsonl": Cliff("JSON Lines", "jsonl", percent=50, options=["--var", "ENDING=.jsonl"]),
    "gzip": Cliff("gzip", "gzip", options=["--var", "ENDING=.csv.gz"]),
    "quoted": Cliff("every cell quoted, with line breaks", "quoted", percent=60),
    "wide": Cliff("200 columns", "wide", _a_row_each, percent=20, mapping="wide"),
    "hot-key": Cliff("one key in half the rows", "hot-key", _one_key_more, percent=50),
    "hub": Cliff("one node has all the edges", "hub", _a_row_each, mapping="hub"),
    "small-files": Cliff("files of 500 rows", "small-files", options=["--var", "ENDING=-*.csv"]),
    "merge": Cliff("`when` and `merge`", "main", _all_updated, mapping="merge", after_main=True),
    "prune": Cliff("pruning", "prune", _the_rest_deleted, mapping="prune", after_main=True),
    "rejects": Cliff("every tenth row rejected", "rejects", _a_tenth_rejected, 90, options=["--max-rejects", "20%"]),
}


def _time(cliff: Cliff, data: Workload, main: Workload) -> Measure:
    with workloads.scratch() as folder:
        store = Path(folder, "store")
        if cliff.after_main:
            graft.load(main, store)
        return graft.run(graft.mapping(cliff.mapping), data.folder, store, cliff.outcome(data), *cliff.options)


def run(settings: Settings) -> list[Table]:
    cliffs = [MAIN, *(CLIFFS[name] for name in settings.only)]
    inputs = [workloads.generated(c.workload, settings.people * c.percent // 100, settings.seed) for c in cliffs]
    measures: dict[str, list[Measure]] = defaultdict(list)
    for _ in settings.each_round("cliffs"):
        for cliff, data in zip(cliffs, inputs):
            measures[cliff.title].append(_time(cliff, data, inputs[0]))

    usual = median_seconds(measures[MAIN.title]) / inputs[0].plain_bytes
    rows: list[list[Cell]] = []
    for cliff, data in zip(cliffs, inputs):
        seconds, peak = median_seconds(measures[cliff.title]), median_peak(measures[cliff.title])
        per_byte = seconds / data.plain_bytes
        rows.append([cliff.title, data.rows, data.plain_bytes / MIB, seconds, per_byte * 1e9, per_byte / usual, peak])
    columns = ["workload", "rows", "input MiB", "seconds", "ns per byte", "against main", "peak MiB"]
    return [Table("Time per uncompressed input byte", columns, rows)]
