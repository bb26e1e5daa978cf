"""Generated input, kept in the temporary folder from one call to the next."""

import json
import os
import random
import tempfile
from dataclasses import dataclass
from pathlib import Path

from . import java
from .process import measure, say

SMALL_DELTA_ROWS = 100


@dataclass(frozen=True)
class Workload:
    folder: Path
    people: int
    rows: int
    plain_bytes: int


def scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="graft-bench-scratch-")


def generated(name: str, people: int, seed: int) -> Workload:
    cache = Path(tempfile.gettempdir(), f"graft-bench-{os.getuid()}")
    folder = cache / f"{name}-{people}-{seed}-{java.tools_digest()}"
    facts_file = folder / "facts.json"
    if not facts_file.exists():
        say(f"generating {name} for {people:,} people")
        folder.mkdir(parents=True, exist_ok=True)
        facts_file.write_text(measure(java.tool("Generator", name, folder, people, seed)).output)
        os.sync()  # or the first command that is timed would wait for these writes
    facts = json.loads(facts_file.read_text())
    return Workload(folder, people, facts["rows"], facts["bytes"])


def small_delta(folder: Path, people: int, number: int) -> Path:
    """Writes input for delta.yaml that changes 100 people, whichever deltas of other numbers came before."""
    folder.mkdir(parents=True, exist_ok=True)
    chosen = random.Random(number).sample(range(people), SMALL_DELTA_ROWS)
    rows = "".join(f"p{person},{200 + number},{person % 1000}.5\n" for person in chosen)
    (folder / "people-delta.csv").write_text("id,age,score\n" + rows)
    return folder
