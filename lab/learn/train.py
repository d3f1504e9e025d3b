"""Trains one committee from the lessons of `lab/run describe`, and writes its weights. lab/README.md has the steps."""

import argparse
import random
import zlib
from dataclasses import replace
from pathlib import Path

import lessons
import matrices
import torch
from learner import Learner, Recipe, Value
from lessons import Lesson
from network import Shape

LAB = Path(__file__).resolve().parent.parent
WEIGHTS = LAB.parent / "solver-kernel/src/main/resources/org/gscsweep/kernel/internal/learnt/learnt-1"
# Rows that follow each other may come from one run, so they are held out together.
ROWS_TOGETHER = 6
ANSWERS_KEPT = 30

# The values are those of the kernel's SizeCorrection, EnergyCorrection and PairNetworks.
SIZES = (
    Value(0.5, 1, 1),
    Value(0.1, 0.15, 0.2),
    Value(0.2, 0.9, 0.3),
    Value(0.1, 0.45, 0.15),
    Value(0.3, 0.5, 0.3),
    Value(0.1, 0.3, 0.3),
)
ENERGIES = (Value(0.03, 0.7, 0.15), Value(0.1, 1.5, 0.3), Value(0.05, 1.5, 0.1), Value(0.4, 4, 0.5))
SMALL_SIZES = tuple(replace(value, unit=value.unit / 8) for value in SIZES)
TABLE = Recipe(
    Shape(members=8, hidden=48),
    SMALL_SIZES + ENERGIES,
    epochs=80,
    nodes_in_a_batch=512,
    batches_in_a_step=1,
    rate=0.006,
    decay=0.3,
    held_out=6,
    error_beyond=0.02,
)
CHAIN = Recipe(
    Shape(members=3, hidden=64, rounds=5, channels=32),
    SIZES,
    epochs=44,
    nodes_in_a_batch=1400,
    batches_in_a_step=4,
    rate=0.007,
    decay=0.06,
    held_out=25,
    error_beyond=0.02,
    margin=10,
)
RECIPES = {
    "proteins": CHAIN,
    "pairs": replace(
        CHAIN,
        shape=replace(CHAIN.shape, of_pairs=True),
        values=(Value(2, 1, 1), Value(1, 0.5, 0.3)),
        epochs=30,
        rate=0.005,
        error_beyond=0.2,
        margin=0,
        start="proteins",
    ),
    "contacts": replace(
        CHAIN,
        shape=Shape(members=2, hidden=32, rounds=3, channels=32, of_pairs=True),
        values=(Value(0.5, 1, 1),),
        epochs=30,
        nodes_in_a_batch=1000,
        batches_in_a_step=2,
        decay=0.2,
        held_out=12,
        error_beyond=0.1,
        margin=0,
        map_weight=100,
    ),
    "beads": TABLE,
    "gsc": replace(TABLE, shape=Shape(members=4, hidden=32), values=SIZES, epochs=40, error_beyond=0.16),
    "fret": replace(TABLE, shape=Shape(members=6, hidden=32), values=(Value(0.2, 1, 1),), epochs=40, error_beyond=0.1),
}


def is_held_out(lesson: Lesson, one_in: int) -> bool:
    return zlib.crc32(f"{lesson.source} {lesson.row // ROWS_TOGETHER}".encode()) % one_in == 0


def write_answers(path: Path, learner: Learner, error_weights: torch.Tensor, unseen: list[Lesson]) -> None:
    """Writes some answers, which Java must give too. Those of the first lesson of a row are enough."""
    first = {(lesson.source, lesson.row): lesson for lesson in reversed(unseen)}
    lines = [
        ",".join([lesson.source, str(lesson.row), *(f"{x:.6g}" for x in [(parts @ error_weights).sqrt(), *values])])
        for lesson, values, parts in learner.answers(random.sample(list(first.values()), ANSWERS_KEPT))
    ]
    path.write_text("\n".join(["# set,row,error,values…", *sorted(lines)]) + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=RECIPES)
    task = parser.parse_args().task
    recipe = RECIPES[task]
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    random.seed(1)

    every = lessons.read(LAB / "lessons" / task, recipe.shape.of_pairs)
    start = list(matrices.read(WEIGHTS / f"{recipe.start}.weights")) if recipe.start else []
    unseen = [lesson for lesson in every if is_held_out(lesson, recipe.held_out)]
    learner = Learner(recipe, [lesson for lesson in every if not is_held_out(lesson, recipe.held_out)], start)
    error_weights = learner.error_weights(unseen)
    misses = torch.stack([values[0] - lesson.answer[0, 0] for lesson, values, _ in learner.answers(unseen)])
    print(f"{len(unseen)} of {len(every)} lessons held out: median miss {misses.abs().median():.4f}")
    if not recipe.shape.rounds:
        # These have few lessons, and train in seconds.
        learner = Learner(recipe, every, start)
    WEIGHTS.mkdir(parents=True, exist_ok=True)
    matrices.write(WEIGHTS / f"{task}.weights", learner.matrices(error_weights))
    write_answers(LAB / "data" / f"{task}-answers.csv", learner, error_weights, unseen)


if __name__ == "__main__":
    main()
