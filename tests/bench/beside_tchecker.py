#!/usr/bin/env python3
"""Times `check` on the model families as whole processes, beside TChecker if tck-reach is on PATH.

TChecker gets the twin plant from `convert --twin`, is told the least delay, and runs its fastest algorithm for the
family. Build first: cmake --build build --target faultscope-cli print_family
"""
from __future__ import annotations

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
CLI = BUILD / "bin" / "faultscope-cli"
SUITE = [("fischer", 4, "aLU-covreach"), ("csma", 5, "covreach"), ("line", 8, "concur19"), ("ring", 5, "concur19"),
         ("heartbeat", 4, "concur19")]


@dataclass
class Measure:
    seconds: float
    mebibytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.mebibytes:.0f} MiB"


def measure(runs: int, *command: str | Path) -> Measure:
    """The median time. GNU time reads the memory, because a child of this script starts out as large as it is."""
    times: list[float] = []
    for _ in range(runs):
        start = time.perf_counter()
        done = subprocess.run(["time", "--format", "%M", *command], capture_output=True, text=True, check=True)
        times.append(time.perf_counter() - start)
    return Measure(statistics.median(times), int(done.stderr.split()[-1]) / 1024, done.stdout)


def model(folder: Path, family: str, size: int, stretch: int = 1) -> Path:
    path = folder / f"{family}{size}x{stretch}.tck"
    path.write_bytes(subprocess.check_output([BUILD / "bench" / "print_family", family, str(size), str(stretch)]))
    return path


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def suite(folder: Path, runs: int, peer: str | None) -> None:
    row("model", "TChecker", "`check --delay`", "times faster", "`check`", "times faster", "constants × 1000")
    ratios: list[tuple[float, float]] = []
    for family, size, algorithm in SUITE:
        plant, twin = model(folder, family, size), folder / "twin.tck"
        full = measure(runs, CLI, "check", plant, "--json")
        delay = str(json.loads(full.output)["delay"])
        bounded = measure(runs, CLI, "check", plant, "--delay", delay, "--json")
        stretched = f"{measure(runs, CLI, 'check', model(folder, family, size, 1000)).seconds / full.seconds:.2f} × the time"
        if not peer:
            row(f"{family} {size}", "", bounded, "", full, "", stretched)
            continue
        subprocess.run([CLI, "convert", plant, twin, "--twin", "--delay", delay], check=True, stdout=subprocess.DEVNULL)
        theirs = measure(1, peer, "-a", algorithm, "-l", "bad", twin)
        if "REACHABLE false" not in theirs.output:
            sys.exit(f"{family} {size}: TChecker does not confirm a delay of {delay}")
        ratios.append((theirs.seconds / bounded.seconds, theirs.seconds / full.seconds))
        row(f"{family} {size}", theirs, bounded, f"{ratios[-1][0]:.0f}", full, f"{ratios[-1][1]:.0f}", stretched)
    if ratios:
        means = [f"{statistics.geometric_mean(column):.0f}" for column in zip(*ratios)]
        row("geometric mean", "", "", means[0], "", means[1], "")


def larger(folder: Path, runs: int, sizes_up: int) -> None:
    row("model", "least delay", "stored zones", "one thread", "all threads", "bytes per zone")
    idle = measure(1, CLI, "--version").mebibytes
    for family, size, _ in SUITE:
        plant = model(folder, family, size + sizes_up)
        alone, together = (measure(runs, CLI, "check", plant, "--json", *more) for more in (["--threads", "1"], []))
        answer = json.loads(alone.output)
        row(f"{family} {size + sizes_up}", answer["delay"], answer["states"], alone, together,
            round((alone.mebibytes - idle) * 2**20 / answer["states"]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=9)
    parser.add_argument("--larger", type=int, metavar="N", help="instead, time Faultscope alone N sizes up")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if given.larger:
            larger(Path(folder), given.runs, given.larger)
        else:
            suite(Path(folder), given.runs, shutil.which("tck-reach"))


if __name__ == "__main__":
    main()
