"""The lessons that `lab/run describe` wrote, and batches of them."""

import math
import random
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import matrices
import torch
from torch.nn.utils.rnn import pad_sequence

# A case costs about as much as so many nodes more.
NODES_FOR_A_CASE = 4


class Chain(NamedTuple):
    nodes: torch.Tensor
    conditions: torch.Tensor


class Lesson(NamedTuple):
    """A pair has two chains, with the longer first, unless they are alike. Only a lesson of maps has contacts."""

    source: str
    row: int
    chains: list[Chain]
    answer: torch.Tensor
    noise: float
    contacts: torch.Tensor


class Chains(NamedTuple):
    """One chain of each lesson, padded with zeros to one length."""

    nodes: torch.Tensor
    counts: torch.Tensor
    conditions: torch.Tensor

    @staticmethod
    def of(chains: Sequence[Chain]) -> "Chains":
        return Chains(
            pad_sequence([chain.nodes for chain in chains], batch_first=True),
            torch.tensor([len(chain.nodes) for chain in chains]),
            torch.cat([chain.conditions for chain in chains]),
        )


class Batch(NamedTuple):
    lessons: list[Lesson]
    chains: list[Chains]
    answers: torch.Tensor
    noises: torch.Tensor

    @staticmethod
    def of(lessons: list[Lesson]) -> "Batch":
        return Batch(
            lessons,
            [Chains.of(chains) for chains in zip(*(lesson.chains for lesson in lessons), strict=True)],
            torch.cat([lesson.answer for lesson in lessons]),
            torch.tensor([lesson.noise for lesson in lessons]),
        )


def read(folder: Path, of_pairs: bool) -> list[Lesson]:
    lessons = []
    for path in sorted(folder.iterdir()):
        parts = matrices.read(path)
        for nodes, conditions, answer, about in zip(parts, parts, parts, parts, strict=True):
            chains, contacts = [Chain(nodes, conditions)], torch.empty(0, 0)
            if of_pairs:
                partner, contacts = Chain(next(parts), next(parts)), next(parts)
                chains += [] if torch.equal(partner.nodes, nodes) else [partner]
            lessons.append(Lesson(path.name, int(about[0, 1]), chains, answer, float(about[0, 0]), contacts))
    return lessons


def _place(lesson: Lesson) -> tuple[float, ...]:
    """Lessons that sort together have nearly the same lengths."""
    lengths = [(1 + len(chain.nodes)) * (1 + 0.05 * random.random()) for chain in lesson.chains]
    return (len(lengths), *(round(4 * math.log(length)) for length in lengths[:-1]), lengths[-1])


def batches(lessons: list[Lesson], nodes: int) -> list[Batch]:
    """In random order. Each has about so many nodes in all."""
    groups: list[list[Lesson]] = [[]]
    last: tuple[float, ...] = ()
    for place, lesson in sorted(((_place(each), each) for each in lessons), key=lambda pair: pair[0]):
        size = sum(len(chain.nodes) for chain in lesson.chains) + NODES_FOR_A_CASE
        if groups[-1] and (len(groups[-1]) * size >= nodes or place[:-1] != last[:-1]):
            groups.append([])
        groups[-1].append(lesson)
        last = place
    random.shuffle(groups)
    return [Batch.of(group) for group in groups]
