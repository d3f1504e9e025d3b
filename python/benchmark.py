"""Times the package on an idle machine: `python3 python/benchmark.py`."""

from __future__ import annotations

import random
import statistics
import subprocess
import time
import warnings

import gsc_sweep as gsc
from gsc_sweep._engine import engine

SEQUENCES = 10_000
COMPOSITION = "AAADDEEEFGGGHIKKKLLMNPPPPQQRRSSSSSTTVY"


def overhead_of_a_call() -> float:
    """The median time of a warm solve beyond its row's own `seconds`."""
    beyond = []
    for _ in range(6000):
        start = time.perf_counter()
        seconds = gsc.solve(model="calvados2", method="screened", sequence="DSHAKRHHGYKRKFHEKHHSHRGY")["seconds"]
        beyond.append(time.perf_counter() - start - seconds)
    return float(statistics.median(beyond[3000:]))


def megabytes_in_the_jvm() -> float:
    """Resident, which the collector's young generation is part of."""
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(engine().pid)])) / 1024


def main() -> None:
    """The bare kernel's rate is that of its workers if they did nothing but what their rows' `seconds` count."""
    warnings.simplefilter("ignore", gsc.ResultWarning)
    print(f"a warm solve, beyond its own seconds: {1000 * overhead_of_a_call():.3f} ms")
    chance = random.Random(1)
    sequences = ["".join(chance.choices(COMPOSITION, k=chance.randint(30, 120))) for _ in range(SEQUENCES)]
    gsc.solve_many(sequences[:2000], model="calvados2", method="screened")
    before = megabytes_in_the_jvm()
    start = time.perf_counter()
    rows = gsc.solve_many(sequences, model="calvados2", method="screened")
    elapsed = time.perf_counter() - start
    share = rows["seconds"].sum() / engine().workers / elapsed
    print(f"solve_many: {SEQUENCES / elapsed:.0f} sequences a second, with the cores {share:.1%} in the kernel")
    print(f"the JVM: {before:.0f} MB before, and {megabytes_in_the_jvm():.0f} MB after")


if __name__ == "__main__":
    main()
