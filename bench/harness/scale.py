"""How time and memory follow the input's size, the threads, --memory and the store's size."""

from collections import defaultdict
from pathlib import Path

from . import graft, workloads
from .process import Measure, expect, median_peak, median_seconds
from .results import Cell, Settings, Table

# The default comes last, and leaves its store for the small runs.
LARGE_LOADS = {
    "one thread": ["--threads", "1"],
    "two threads": ["--threads", "2"],
    "bounded": ["--memory", "256m"],
    "large": [],
}


def run(settings: Settings) -> list[Table]:
    small, usual, large = (
        workloads.generated("main", people, settings.seed)
        for people in (settings.people // 10, settings.people, settings.people * 10)
    )
    measures: dict[str, list[Measure]] = defaultdict(list)
    for number in settings.each_round("scale"):
        for name, options in LARGE_LOADS.items():
            with workloads.scratch() as folder:
                store = Path(folder, "store")
                measures[name].append(graft.load(large, store, *options))
                if not options:
                    measures["large delta"].append(graft.small_run(store, large.people, number))
        with workloads.scratch() as folder:
            measures["usual"].append(graft.load(usual, Path(folder, "usual")))
            graft.load(small, Path(folder, "small"))
            measures["small delta"].append(graft.small_run(Path(folder, "small"), small.people, number))
    fingerprints = {graft.fingerprint(each) for name in LARGE_LOADS for each in measures[name]}
    expect("different fingerprints of one input", len(fingerprints), 1)

    def compare(title: str, first: str, second: str) -> list[Cell]:
        a, b = measures[first], measures[second]
        ratio = median_seconds(a) / median_seconds(b)
        return [title, median_seconds(a), median_seconds(b), ratio, median_peak(a), median_peak(b)]

    rows = [
        compare(f"load {large.people:,} people; {usual.people:,}", "large", "usual"),
        compare(f"load {large.people:,} with one thread; with two", "one thread", "two threads"),
        compare(f"load {large.people:,} with `--memory 256m`; without", "bounded", "large"),
        compare(f"change 100 of {large.people:,} people; of {small.people:,}", "large delta", "small delta"),
    ]
    return [Table("Scale", ["A; B", "A seconds", "B seconds", "A / B", "A peak MiB", "B peak MiB"], rows)]
