"""Trains a committee, and then weighs the parts of its error on lessons that it has not seen."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import torch
from lessons import Batch, Lesson, batches
from network import Committee, Outputs, Shape
from soap import Soap

# Misses have heavy tails, so they are taken to follow Student's law.
FREEDOM = 5
TYPICAL_VARIANCE = 0.02**2
WARMING_STEPS = 60
COVERAGE = 0.95


@dataclass(frozen=True)
class Value:
    """One value of the answer: its typical size, its error over the first value's, and its weight in the loss."""

    unit: float
    error: float
    weight: float


@dataclass(frozen=True)
class Recipe:
    shape: Shape
    values: tuple[Value, ...]
    epochs: int
    nodes_in_a_batch: int
    batches_in_a_step: int
    rate: float
    decay: float
    # One lesson in so many is held out.
    held_out: int
    # The error that one standard deviation beyond the data adds, and how many of those add none.
    error_beyond: float
    margin: float = 0
    # The weight of a contact map in the loss, and the task whose chain layers it starts from.
    map_weight: float = 0
    start: str = ""


def surprise_at_contacts(batch: Batch, weights: torch.Tensor) -> torch.Tensor:
    """The cross entropy of the sampled maps, summed over members and lessons."""
    shares = torch.zeros(weights.shape[1:])
    for padded, lesson in zip(shares, batch.lessons, strict=True):
        rows, columns = lesson.contacts.shape
        padded[:rows, :columns] = lesson.contacts / lesson.contacts.sum()
    return -(shares * (weights / weights.sum((2, 3), keepdim=True) + 1e-12).log()).sum()


class Learner:
    def __init__(self, recipe: Recipe, lessons: list[Lesson], start: Sequence[torch.Tensor]) -> None:
        self.recipe = recipe
        conditions = torch.cat([chain.conditions for lesson in lessons for chain in lesson.chains])
        self.mean, self.deviation = conditions.mean(0), conditions.std(0).clamp(min=0.05)
        self.least = conditions.amin(0) - recipe.margin * self.deviation
        self.most = conditions.amax(0) + recipe.margin * self.deviation
        self.units, self.errors, self.weights = torch.tensor([[v.unit, v.error, v.weight] for v in recipe.values]).T
        self.committee = Committee(recipe.shape, lessons[0].chains[0].nodes.shape[1], conditions.shape[1])
        if start:
            self._start_from(start)
        self._train(lessons)

    def _start_from(self, matrices: Sequence[torch.Tensor]) -> None:
        """Takes the chain layers of another committee's file, and the scales of the conditions that go with them."""
        _, _, _, _, data, *layers = matrices
        self.mean, self.deviation = data[2:]
        each = len(layers) // self.recipe.shape.members
        for k, layer in enumerate(self.committee.layers[: each - len(self.committee.head)]):
            layer.weights.data.copy_(torch.stack(layers[k::each]))

    def _ask(self, batch: Batch) -> tuple[Outputs, torch.Tensor]:
        """What each member says, and the squared distance beyond the data."""
        given = torch.stack([chains.conditions for chains in batch.chains])
        within = given.clamp(self.least, self.most)
        scaled = (within - self.mean) / self.deviation
        found = self.committee([each._replace(conditions=scaled[k]) for k, each in enumerate(batch.chains)])
        beyond = ((given - within) / self.deviation).square().sum(2).amax(0)
        return found._replace(values=found.values[..., : len(self.units)] * self.units), beyond

    def _loss(self, batch: Batch) -> torch.Tensor:
        (values, errors, weights), _ = self._ask(batch)
        variances = errors.square() + batch.noises.square()
        misses = ((values - batch.answers.nan_to_num()) * batch.answers.isfinite() / self.errors).square()
        others = (misses[..., 1:] / variances.detach()[..., None] / FREEDOM).log1p() @ self.weights[1:]
        loss = variances.log() / 2 + (FREEDOM + 1) / 2 * ((misses[..., 0] / variances / FREEDOM).log1p() + others)
        # The likelihood alone would give up on the hard cases, as Seitzer and others (2022) showed.
        total: torch.Tensor = (loss * (variances.detach() / TYPICAL_VARIANCE) ** 0.3).sum()
        if self.recipe.map_weight:
            total = total + self.recipe.map_weight * surprise_at_contacts(batch, weights.sum(2))
        return total / 100

    def _train(self, lessons: list[Lesson]) -> None:
        recipe = self.recipe
        stream = (batch for _ in iter(int, 1) for batch in batches(lessons, recipe.nodes_in_a_batch))
        steps = recipe.epochs * len(batches(lessons, recipe.nodes_in_a_batch)) // recipe.batches_in_a_step
        weights = [layer.weights for layer in self.committee.layers]
        optimisers = [Soap(matrix) for matrix in weights]
        usual_norms = None
        for step in range(steps):
            loss = torch.stack([self._loss(next(stream)) for _ in range(recipe.batches_in_a_step)]).sum()
            gradients = torch.autograd.grad(loss, weights)
            norms = torch.stack([gradient.square().sum((1, 2)) for gradient in gradients]).sum(0).sqrt()
            if step % (1 + steps // 20) == 0 or not norms.isfinite().all():
                print(f"step {step} of {steps}: loss {loss.item():.3g}, gradient {norms.max():.3g}", flush=True)
            if not norms.isfinite().all():
                continue
            usual_norms = norms if usual_norms is None else usual_norms
            clipped = norms.minimum(2 * usual_norms)
            usual_norms = usual_norms.lerp(clipped, 0.02)
            rate = recipe.rate * min(1, (step + 1) / WARMING_STEPS, (1 - step / steps) / 0.8)
            for optimiser, gradient in zip(optimisers, gradients, strict=True):
                optimiser.step(gradient * (clipped / norms)[:, None, None], rate, recipe.decay)

    def answers(self, lessons: list[Lesson]) -> Iterator[tuple[Lesson, torch.Tensor, torch.Tensor]]:
        """Each lesson, the committee's values, and the four parts of the first value's variance before weighing."""
        for batch in batches(lessons, self.recipe.nodes_in_a_batch):
            with torch.no_grad():
                (values, errors, _), beyond = self._ask(batch)
            parts = [errors.square().mean(0), values[..., 0].var(0, correction=0), torch.ones_like(beyond), beyond]
            yield from zip(batch.lessons, values.mean(0), torch.stack(parts, 1), strict=True)

    def error_weights(self, unseen: list[Lesson]) -> torch.Tensor:
        """Those that make the misses most likely, scaled so that twice the error covers 95% of them."""
        answered = list(self.answers(unseen))
        misses = torch.stack([values[0] - lesson.answer[0, 0] for lesson, values, _ in answered]).square()
        noises = torch.tensor([lesson.noise for lesson, _, _ in answered]).square()
        parts = torch.stack([each[:3] for _, _, each in answered])
        weights = torch.tensor([1, 1, 1e-5])
        for _ in range(300):
            variances = parts @ weights + noises
            surprises = misses / variances
            found = (FREEDOM + 1) * surprises / (FREEDOM - 2 + surprises) / variances
            weights *= (found @ parts) / ((1 / variances) @ parts)
        weights *= ((misses / 4 - noises) / (parts @ weights)).quantile(COVERAGE).clamp(min=1)
        return torch.cat([weights, torch.tensor([self.recipe.error_beyond**2])])

    def matrices(self, error_weights: torch.Tensor) -> list[torch.Tensor]:
        """As the kernel's Committee reads them."""
        shape = self.recipe.shape
        data = torch.stack([self.least, self.most, self.mean, self.deviation])
        layers = [layer.weights[member] for member in range(shape.members) for layer in self.committee.layers]
        rest = [torch.tensor([[shape.rounds, shape.of_pairs]]), error_weights[None], self.units[None], data, *layers]
        return [torch.tensor([[len(rest)]]), *rest]
