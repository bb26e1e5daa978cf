"""The other importers. Each does a job in a folder of its own, and is then asked what it holds."""

import contextlib
import os
import re
import shutil
import sqlite3
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .graft import FOLLOWS_EACH
from .process import BENCH, ROOT, Failure, Measure, expect, measure
from .workloads import Workload

# Only the delta makes anyone 90 or older.
CENSUS = "SELECT count(*), (SELECT count(*) FROM follows), count(*) FILTER (WHERE age >= 90) FROM people"

NEO4J_HEADERS = {
    "people.csv": "id:ID,name,email,age:long,city,score:double,active:boolean,joined:date",
    "follows.csv": ":START_ID,:END_ID,since:date,weight:double",
}


@dataclass(frozen=True)
class Peer:
    """`run` takes the name of graft's mapping, its input and the peer's folder; all that it keeps is in data/ there."""

    title: str
    run: Callable[[str, Workload, Path], Measure]
    can_update: bool = True


def _expect_census(peer: str, census: list[int], mapping: str, data: Workload) -> None:
    wanted = [data.people, FOLLOWS_EACH * data.people, data.rows if mapping == "delta" else 0]
    expect(f"people, follows and changed people in {peer}", census, wanted)


def _duckdb(mapping: str, data: Workload, home: Path) -> Measure:
    program = shutil.which(os.environ.get("DUCKDB", "duckdb"))
    if program is None:
        raise Failure("no duckdb: put DuckDB 1.4 or later on PATH or in $DUCKDB, or leave it out of --peers")
    command = [os.path.abspath(program), "-bail", "-csv", "-noheader", str(home / "data" / "graph.duckdb")]
    result = measure([*command, "-f", BENCH / "peers" / f"duckdb-{mapping}.sql"], data.folder)
    census = measure([*command, CENSUS]).output
    _expect_census("DuckDB", [int(count) for count in census.split(",")], mapping, data)
    return result


def _sqlite(mapping: str, data: Workload, home: Path) -> Measure:
    file = home / "data" / "graph.sqlite"
    result = measure([sys.executable, BENCH / "peers" / "sqlite_upsert.py", file, mapping], data.folder)
    with contextlib.closing(sqlite3.connect(file)) as database:
        _expect_census("SQLite", list(database.execute(CENSUS).fetchone()), mapping, data)
    return result


def _neo4j(mapping: str, data: Workload, home: Path) -> Measure:
    script = ROOT / ".ci" / "neo4j"
    measure([script, "install"])
    for name, header in NEO4J_HEADERS.items():
        with open(data.folder / name, "rb") as original, open(home / name, "wb") as copy:
            original.readline()
            copy.write(header.encode() + b"\n")
            shutil.copyfileobj(original, copy)
    os.sync()
    files = ["--nodes=Person=people.csv", "--relationships=FOLLOWS=follows.csv"]
    # The script holds Java to its quick compiler, which suits small tests; this variable has the last word.
    environment = {"NEO4J_HEAP": "2g", "_JAVA_OPTIONS": "-XX:TieredStopAtLevel=4"}
    result = measure([script, "admin", home, "database", "import", "full", "neo4j", *files], home, environment)
    totals = re.search(r"Imported:\s+(\d+) nodes\s+(\d+) relationships", result.output)
    if totals is None:
        raise Failure(f"neo4j-admin gave no totals:\n{result.output[-1000:]}")
    _expect_census("Neo4j", [int(totals[1]), int(totals[2]), 0], mapping, data)
    shutil.rmtree(home / "data" / "transactions")  # an empty log of 256 MiB, which is no part of the graph
    return result


PEERS = {
    "duckdb": Peer("DuckDB", _duckdb),
    "sqlite": Peer("SQLite", _sqlite),
    "neo4j": Peer("neo4j-admin", _neo4j, can_update=False),
}
