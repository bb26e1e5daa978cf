"""Times graft's commands, and holds each to the counts that it must report."""

import json
from collections.abc import Mapping
from pathlib import Path

from . import workloads
from .process import BENCH, ROOT, Measure, Word, expect, measure
from .workloads import Workload

LAUNCHER = ROOT / "graft"
FOLLOWS_EACH = 4

# A report's keys, with "nodes.created" for a nested one. A count that is left out must be 0.
Outcome = Mapping[str, int | str]


def mapping(name: str) -> Path:
    return BENCH / "mappings" / f"{name}.yaml"


def everyone(count: str, people: int) -> dict[str, int | str]:
    """The outcome of a run that does one thing to all the people and follows of the main workload."""
    return {"rows": (1 + FOLLOWS_EACH) * people, f"nodes.{count}": people, f"edges.{count}": FOLLOWS_EACH * people}


def run(file: Path, data: Path, store: Path, outcome: Outcome, *options: Word) -> Measure:
    command = [LAUNCHER, "run", file, "--store", store, "--var", f"DATA={data}", "--json", "--quiet", *options]
    result = measure(command, store.parent)
    report = json.loads(result.output)
    counts = {"rejected": report["rejected"], "skipped": report["skipped"]}
    for kind in ("nodes", "edges"):
        counts |= {f"{kind}.{count}": report[kind][count] for count in ("created", "updated", "deleted", "unchanged")}
    for key, wanted in {"status": "committed", **dict.fromkeys(counts, 0), **outcome}.items():
        expect(f"{key} of {file.name} on {data}", (report | counts)[key], wanted)
    return result


def load(main: Workload, store: Path, *options: Word) -> Measure:
    return run(mapping("load"), main.folder, store, everyone("created", main.people), *options)


def small_run(store: Path, people: int, number: int) -> Measure:
    data = workloads.small_delta(store.parent / "small-delta", people, number)
    return run(mapping("delta"), data, store, {"nodes.updated": workloads.SMALL_DELTA_ROWS})


def get(store: Path, node: str) -> Measure:
    result = measure([LAUNCHER, "get", node, "--store", store, "--json"])
    expect("the node that get printed", json.loads(result.output)["id"], node)
    return result


def fingerprint(result: Measure) -> str:
    return str(json.loads(result.output)["fingerprint"])
