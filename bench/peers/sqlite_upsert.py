"""load.yaml or delta.yaml as SQLite upserts, in one transaction, on the files in the working folder.

usage: sqlite_upsert.py DATABASE load|delta
"""

import csv
import sqlite3
import sys

SETUP = """
PRAGMA cache_size = -1000000;
PRAGMA foreign_keys = ON;
CREATE TABLE IF NOT EXISTS people (
  id TEXT PRIMARY KEY, name TEXT, email TEXT, age INTEGER, city TEXT, score REAL, active TEXT, joined TEXT
) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS follows (
  src TEXT REFERENCES people, dst TEXT REFERENCES people, since TEXT, weight REAL, PRIMARY KEY (src, dst)
) WITHOUT ROWID;
"""


def upsert(database: sqlite3.Connection, table: str, file: str, key_columns: int) -> None:
    with open(file, encoding="utf-8", newline="") as text:
        rows = csv.reader(text)
        columns = next(rows)
        updates = ", ".join(f"{column} = excluded.{column}" for column in columns[key_columns:])
        database.executemany(
            f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"
            f" ON CONFLICT DO UPDATE SET {updates}",
            rows,
        )


def main(path: str, job: str) -> None:
    database = sqlite3.connect(path)
    database.executescript(SETUP)
    with database:
        if job == "load":
            upsert(database, "people", "people.csv", 1)
            upsert(database, "follows", "follows.csv", 2)
        else:
            upsert(database, "people", "people-delta.csv", 1)
    database.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
