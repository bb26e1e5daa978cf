"""Runs and measures whole processes."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent.parent
ROOT = BENCH.parent
MIB = 1 << 20

Word = str | int | Path


class Failure(Exception):
    """A benchmark could not run, or its work was not done."""


@dataclass(frozen=True)
class Measure:
    seconds: float
    cpu_seconds: float
    peak_mib: float
    output: str


def measure(command: Sequence[Word], folder: Path = ROOT, environment: Mapping[str, str] | None = None) -> Measure:
    """The times, the peak resident memory and the standard output of a command that must succeed."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(
                words,
                cwd=folder,
                env={**os.environ, **(environment or {})},
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=errors,
            )
        except OSError as error:
            raise Failure(f"cannot start {words[0]}: {error.strerror}") from error
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        text, complaints = (file.read().decode(errors="replace") for file in (output, errors))
    if process.returncode:
        raise Failure(f"{' '.join(words)} ended with {process.returncode}:\n{text[-3000:]}{complaints[-3000:]}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Measure(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / MIB, text)


def median_seconds(measures: Iterable[Measure]) -> float:
    return statistics.median(each.seconds for each in measures)


def median_peak(measures: Iterable[Measure]) -> float:
    return statistics.median(each.peak_mib for each in measures)


def expect(what: str, got: object, wanted: object) -> None:
    if got != wanted:
        raise Failure(f"{what}: {got} instead of {wanted}")


def disk_bytes(folder: Path) -> int:
    """The blocks that a folder's files take."""
    return sum(path.stat().st_blocks * 512 for path in folder.rglob("*") if path.is_file())


def say(message: str) -> None:
    print(f"bench: {message}", file=sys.stderr, flush=True)
