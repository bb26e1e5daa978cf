"""Commands so small that they are all start-up."""

from collections import defaultdict
from pathlib import Path

from . import graft, java, workloads
from .process import ROOT, Measure, expect, measure, median_peak, median_seconds
from .results import Settings, Table


def run(settings: Settings) -> list[Table]:
    measures: dict[str, list[Measure]] = defaultdict(list)
    for _ in settings.each_round("startup"):
        with workloads.scratch() as folder:
            store = Path(folder, "store")
            outcome = {"nodes.created": 18, "edges.created": 26}
            sample = graft.run(ROOT / "mappings" / "isles.yaml", ROOT / "sample-data", store, outcome)
            measures["`run` of the README's sample"].append(sample)
            measures["`get`"].append(graft.get(store, "creature:murk"))
        usage = measure([graft.LAUNCHER, "--help"])
        expect("whether --help lists the commands", "compact" in usage.output, True)
        measures["`--help`"].append(usage)
        measures["an empty Java program"].append(measure(java.tool("Empty")))
    rows = [[name, median_seconds(each), median_peak(each)] for name, each in measures.items()]
    return [Table("Start-up", ["command", "seconds", "peak MiB"], rows)]
