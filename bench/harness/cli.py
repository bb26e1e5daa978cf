"""The command line of bench/run."""

import argparse
import dataclasses
import json
import os
import platform
import re
import sys
from collections.abc import Callable, Collection
from pathlib import Path

from . import aging, chart, cliffs, cluster, graft, java, jmh, race, scale, startup
from .peers import PEERS
from .process import Failure, measure, say
from .results import Settings, Table

PARTS = {
    "race": race,
    "cliffs": cliffs,
    "startup": startup,
    "scale": scale,
    "aging": aging,
    "cluster": cluster,
    "jmh": jmh,
}


def _list_of(choices: Collection[str]) -> Callable[[str], list[str]]:
    def names(text: str) -> list[str]:
        chosen = [] if text == "none" else list(dict.fromkeys(text.split(",")))
        if not set(chosen) <= set(choices):
            raise argparse.ArgumentTypeError(f"give none, or some of {','.join(choices)}")
        return chosen

    return names


def _multiple_of(step: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        value = int(text)
        if value < step or value % step:
            raise argparse.ArgumentTypeError(f"give {step}, {2 * step}, {3 * step} or the like")
        return value

    return number


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bench/run",
        description="Measures graft, and prints Markdown tables of medians.\n\n"
        + "\n".join(f"  {name:9}{part.__doc__}" for name, part in PARTS.items()),
        epilog="bench/run chart RESULTS.json PICTURE.svg draws a saved race.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("parts", nargs="+", choices=PARTS, metavar="PART")
    add("--people", type=_multiple_of(1000), default=1_000_000, help="each has four edges (default 1000000)")
    add("--rounds", type=_multiple_of(1), default=5, help="times that each figure is taken (default 5)")
    add("--seed", type=int, default=1, help="of the generated input (default 1)")
    add("--json", type=Path, metavar="FILE", help="also save the tables there")
    add("--peers", type=_list_of(PEERS), default=["duckdb"], help=f"race: {','.join(PEERS)} or none (default duckdb)")
    awkward = list(cliffs.CLIFFS)
    add("--only", type=_list_of(awkward), default=awkward, help=f"cliffs: some of {', '.join(awkward)}")
    add("--small-runs", type=_multiple_of(1), default=1000, help="aging: how many (default 1000)")
    add("--jmh-options", default="", help="jmh: as in --jmh-options='Merge -prof gc'")
    return parser


def _machine() -> str:
    cpu_file = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpu_file.read_text()) if cpu_file.exists() else None
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    runtime = measure([java.program("java"), "--version"]).output.splitlines()[0]
    cpu = model[1] if model else platform.machine()
    return f"{cpu}, {cores} cores, {memory:.0f} GiB, {platform.system()}, {runtime}"


def _measure(arguments: argparse.Namespace) -> None:
    settings = Settings(**{field.name: getattr(arguments, field.name) for field in dataclasses.fields(Settings)})
    say("letting the launcher build")
    release = measure([graft.LAUNCHER, "--version"]).output.strip()
    machine = _machine()
    print(f"{release} on {machine}; rounds: {settings.rounds}\n", flush=True)
    saved: dict[str, object] = {"release": release, "machine": machine, "settings": dataclasses.asdict(settings)}
    for name in arguments.parts:
        tables = PARTS[name].run(settings)
        print("\n".join(table.markdown() for table in tables), flush=True)
        saved[name] = [dataclasses.asdict(table) for table in tables]
        if arguments.json:
            arguments.json.write_text(json.dumps(saved, indent=1) + "\n")


def _chart(words: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="bench/run chart", description=chart.__doc__)
    parser.add_argument("results", type=Path, help="what `bench/run race --json` saved")
    parser.add_argument("picture", type=Path, help="the SVG file to write")
    arguments = parser.parse_args(words)
    saved = json.loads(arguments.results.read_text())
    if "race" not in saved:
        raise Failure(f"{arguments.results} holds no race; save one with bench/run race --json")
    arguments.picture.write_text(chart.draw(Table(**saved["race"][0])), encoding="utf-8")


def main() -> None:
    try:
        if sys.argv[1:2] == ["chart"]:
            _chart(sys.argv[2:])
        else:
            _measure(_parser().parse_args())
    except (Failure, OSError, json.JSONDecodeError) as error:
        sys.exit(f"bench: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
