#!/usr/bin/env python3
"""Compares Faultscope with TChecker on seeded random networks: their reachable states, and the verdicts of their twins.

Even seeds are TChecker files with shuffled `sync` lines, which TChecker also reads as they are. Odd seeds are UPPAAL
models with handshakes, broadcasts and branch points. All have shared variables and committed locations.
"""
from __future__ import annotations

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

UPDATES = ["", "", "n = (n + 1) % 3", "n = (2 * n) % 3", "n = m", "m = n % 2", "m = 1 - m", "n = 2"]
TESTS = ["", "", "", "n == 1", "n != 2", "m == 0", "n > m"]
LOCATIONS = 3


def guard(pick: random.Random, clock: str) -> str:
    bound = pick.choice(["", "", f"{clock} {pick.choice(['<', '<=', '==', '>=', '>'])} {pick.randint(1, 3)}"])
    return " && ".join(part for part in (pick.choice(TESTS), bound) if part)


def updates(pick: random.Random, clock: str) -> list[str]:
    return [part for part in (pick.choice(UPDATES), pick.choice(["", f"{clock} = 0"])) if part]


def ends(pick: random.Random) -> list[tuple[int, int]]:
    ring = [(i, (i + 1) % LOCATIONS) for i in range(LOCATIONS)]
    return ring + [(pick.randrange(LOCATIONS), pick.randrange(LOCATIONS)) for _ in range(2)]


def tchecker_network(pick: random.Random) -> str:
    names = ["P", "Q", "R"][: pick.randint(2, 3)]
    weak = {(name, event) for name in names for event in "ab" if pick.random() < 0.3}
    lines = ["system:random", "event:a", "event:b", "event:c", "event:tau", "event:f", "int:1:0:2:0:n", "int:1:0:1:0:m"]
    lines += [f"clock:1:x{name}" for name in names]
    for name in names:
        lines += [f"process:{name}", f"location:{name}:l0{{initial:}}"]
        for i in range(1, LOCATIONS):
            kind = pick.choice(["", "", "committed:", "urgent:", f"invariant: x{name} <= {pick.randint(1, 3)}"])
            lines.append(f"location:{name}:l{i}{{{kind}}}")
        for i, (source, target) in enumerate(ends(pick)):
            event = "f" if (name, i) == ("P", 3) else pick.choice(["a", "a", "b", "c", "tau"])
            labels = {"provided": "" if (name, event) in weak else guard(pick, f"x{name}"),
                      "do": "; ".join(updates(pick, f"x{name}"))}
            attributes = " : ".join(f"{key}: {text}" for key, text in labels.items() if text)
            lines.append(f"edge:{name}:l{source}:l{target}:{event}{{{attributes}}}")
    for event in "ab":
        parts = pick.sample(names, pick.randint(2, len(names)))
        lines.append("sync:" + ":".join(f"{name}@{event}{'?' if (name, event) in weak else ''}" for name in parts))
    return "\n".join(lines) + "\n"


def uppaal_network(pick: random.Random) -> str:
    names = ["P", "Q", "R"][: pick.randint(2, 3)]
    text = "int[0,2] n; int[0,1] m; chan a; broadcast chan b, c, f;\n"
    for name in names:
        states = ["l0"] + [f"l{i}" + pick.choice(["", "", f" {{ x <= {pick.randint(1, 3)} }}"]) for i in range(1, LOCATIONS)]
        flags = "".join(pick.choice(["", "", "", f"commit l{i}; ", f"commit l{i}; ", f"urgent l{i}; "])
                        for i in range(1, LOCATIONS))
        edges = []
        for i, (source, target) in enumerate(ends(pick)):
            event = "f!" if (name, i) == ("P", 3) else pick.choice(["a!", "a?", "b!", "b!", "b?", "b?", "c!", ""])
            labels = {"guard": guard(pick, "x") if pick.random() < 0.9 else "x < 1 || x > 2", "sync": event,
                      "assign": ", ".join(updates(pick, "x"))}
            body = " ".join(f"{key} {label};" for key, label in labels.items() if label)
            edges.append(f"l{source} -> {'fork' if pick.random() < 0.1 else f'l{target}'} {{ {body} }}")
        edges += ["fork -> l0 { probability n; }", "fork -> l1 { assign m = 1 - m; probability 2 - n; }"]
        text += (f"process {name}() {{ clock x; state {', '.join(states)}; branchpoint fork; {flags}init l0;\n"
                 f"  trans {', '.join(edges)}; }}\n")
    return text + f"system {', '.join(pick.sample(names, len(names)))};\n"


def run(*words: str | Path) -> str:
    done = subprocess.run(words, capture_output=True, text=True, timeout=120, check=False)
    return done.stdout + done.stderr


def states_in_tchecker(tools: Path, model: Path) -> int:
    """The nodes of its zone graph, without their zones."""
    graph = model.with_suffix(".dot")
    graph.unlink(missing_ok=True)
    said = run(tools / "tck-reach", "-a", "covreach", "-C", "graph", "-o", graph, model)
    if "REACHABLE" not in said:
        raise RuntimeError(said)
    return len(set(re.findall(r'intval="([^"]*)".*vloc="([^"]*)"', graph.read_text())))


def compare(seed: int, cli: Path, tools: Path, folder: Path, tally: Counter[str]) -> None:
    pick = random.Random(seed)
    model = folder / ("model.xta" if seed % 2 else "model.tck")
    model.write_text(uppaal_network(pick) if seed % 2 else tchecker_network(pick))

    def ask(command: str, *words: str | Path) -> dict[str, object]:
        done = subprocess.run([cli, command, model, *words, "--fault", "f", "--threads", "1", "--json"],
                              capture_output=True, text=True, timeout=120, check=False)
        answer: dict[str, object] = json.loads(done.stdout)
        if "error" in answer:
            raise RuntimeError(done.stderr)
        return answer

    ours = ask("info", "--explore")["reachable"]
    ask("convert", folder / "written.tck")
    for written in [folder / "written.tck"] + ([] if seed % 2 else [model]):
        if (theirs := states_in_tchecker(tools, written)) != ours:
            raise RuntimeError(f"{written.name} has {theirs} states in TChecker, and the model {ours} here")
    bound = ["--delay", str(pick.randint(0, 3))] if seed % 8 < 6 else []
    diagnosable = ask("check", *bound)["diagnosable"]
    twin = folder / "twin.tck"
    ask("convert", twin, "--twin", *bound)
    said = run(*([tools / "tck-reach", "-a", "covreach"] if bound else [tools / "tck-liveness", "-a", "couvscc"]),
               "-l", "bad", twin)
    if f"{'REACHABLE' if bound else 'CYCLE'} {'false' if diagnosable else 'true'}" not in said:
        raise RuntimeError(f"diagnosable is {diagnosable} with {bound}, but TChecker says\n{said}")
    tally["diagnosable" if diagnosable else "not diagnosable"] += 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path, help="faultscope-cli")
    parser.add_argument("tools", type=Path, help="the folder with tck-reach and tck-liveness")
    parser.add_argument("--first", type=int, default=0)
    parser.add_argument("--count", type=int, default=1000)
    arguments = parser.parse_args()
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(arguments.first, arguments.first + arguments.count):
            try:
                compare(seed, arguments.cli, arguments.tools, Path(folder), tally)
            except (RuntimeError, subprocess.TimeoutExpired) as difference:
                print(f"seed {seed}: {difference}", flush=True)
                tally["failed"] += 1
    print(dict(tally))
    return 1 if tally["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
