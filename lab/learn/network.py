"""A committee of small networks, all evaluated at once. The kernel's package `learnt` is the same in Java."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import torch
from lessons import Chains
from torch.nn.functional import silu

# Java multiplies in tiles of 16, so a network has that many outputs. The last one is for its error.
OUTPUTS = 16
ERROR_OFFSET = 4
SOLVENT_WIDTH = 32
FAR_WIDTH = 16
TYPICAL_NODES = 30
MIDDLE = 0
WHOLE_WIDTH = 48
HEADS = 4
# Half of a patch's numbers attract their like in the other chain, and half their opposite, as charges do.
SIGNS = torch.tensor([1.0] * 4 + [-1.0] * 4) / 2
SCORE_OFFSET = 4
LARGEST_SCORE = 60


@dataclass(frozen=True)
class Shape:
    members: int
    hidden: int
    rounds: int = 0
    channels: int = 0
    of_pairs: bool = False


class Outputs(NamedTuple):
    """For each member and case. The weights are for each head and each two nodes of a pair, and otherwise empty."""

    values: torch.Tensor
    errors: torch.Tensor
    weights: torch.Tensor


@cache
def falloffs(nodes: int) -> torch.Tensor:
    places = torch.arange(float(nodes))
    separations = (places[:, None] - places).abs()
    root = (1 + separations).rsqrt()
    return torch.stack([0.3 * root, 0.6 * root**2, 1.5 * root**3 * (separations > 0), root**6])


def along_chain(states: torch.Tensor) -> torch.Tensor:
    """Sums each quarter of the channels over the other nodes, with its own power of the separation."""
    nodes, channels = states.shape[2:]
    by_power = states.view(-1, nodes, 4, channels // 4).permute(2, 1, 0, 3)
    return (falloffs(nodes) @ by_power.flatten(2)).view(by_power.shape).permute(2, 1, 0, 3).reshape(states.shape)


def presence(chains: Chains) -> torch.Tensor:
    return (torch.arange(chains.nodes.shape[1]) < chains.counts[:, None]).float()


class Layer:
    """A linear map for each member. The last row of its weights is the constant."""

    def __init__(self, members: int, inputs: int, outputs: int, gain: float) -> None:
        self.weights = torch.randn(members, inputs + 1, outputs) * gain / inputs**0.5
        self.weights[:, -1] = 0
        self.weights.requires_grad_()

    def __call__(self, x: torch.Tensor) -> torch.Tensor:
        return torch.baddbmm(self.weights[:, -1:], x.flatten(1, -2), self.weights[:, :-1]).view(*x.shape[:-1], -1)


class Committee:
    def __init__(self, shape: Shape, features: int, conditions: int) -> None:
        self.shape = shape
        # They are made in the order in which Java reads them.
        self.layers: list[Layer] = []
        channels, summary = shape.channels, 0
        if shape.rounds:
            self.solvent = self._layer(conditions, SOLVENT_WIDTH)
            self.adjustments = self._layer(SOLVENT_WIDTH, features + shape.rounds * channels, 0.3)
            self.first = self._layer(features, channels)
            self.rounds = [
                (self._layer(channels, 3 * channels), self._layer(channels, channels, 0.3)) for _ in range(shape.rounds)
            ]
            self.far = self._layer(channels, FAR_WIDTH, 0.3)
            summary = 2 * channels + FAR_WIDTH
        inputs = summary + conditions
        if shape.of_pairs:
            self.whole = self._layer(inputs, WHOLE_WIDTH, 0.5)
            self.patches = self._layer(channels, HEADS * len(SIGNS), 0.5)
            inputs = 3 * WHOLE_WIDTH + 2 * HEADS
        self.head = (
            self._layer(inputs, shape.hidden),
            self._layer(shape.hidden, shape.hidden),
            self._layer(shape.hidden, OUTPUTS, 0.1),
        )

    def _layer(self, inputs: int, outputs: int, gain: float = 1) -> Layer:
        self.layers.append(Layer(self.shape.members, inputs, outputs, gain))
        return self.layers[-1]

    def _read(self, chains: Chains) -> tuple[torch.Tensor, torch.Tensor]:
        """Each member's summary of each chain with its conditions, and the states of its nodes."""
        nodes, counts = chains.nodes, chains.counts
        conditions = chains.conditions.expand(self.shape.members, -1, -1)
        if not self.shape.rounds:
            return conditions, nodes
        present = presence(chains)
        sizes = [nodes.shape[2]] + [self.shape.channels] * self.shape.rounds
        scales, *shifts = torch.split(self.adjustments(silu(self.solvent(conditions)))[:, :, None], sizes, 3)
        states = self.first(nodes * (1 + scales))
        for (opening, closing), shift in zip(self.rounds, shifts, strict=True):
            own, sent, gate = opening(states).chunk(3, 3)
            states = states + closing(silu(own + shift + along_chain(sent * present[..., None])) * gate.tanh())
        means = (torch.stack([present, nodes[..., MIDDLE]], 1) / counts[:, None, None]) @ states
        growing = (self.far(means[:, :, 1]) * (counts[:, None] / TYPICAL_NODES).sqrt()).asinh()
        return torch.cat([means.flatten(2), growing, conditions], 2), states

    def _meet(self, chains: list[Chains]) -> tuple[torch.Tensor, torch.Tensor]:
        """What is the same for a pair and its mirror image, and the weight of each two patches."""
        read = [self._read(each) for each in chains]
        wholes = [self.whole(summary) for summary, _ in read]
        patches = [torch.unflatten(self.patches(states), 3, (HEADS, -1)).transpose(2, 3) for _, states in read]
        present = presence(chains[0])[:, None, :, None] * presence(chains[-1])[:, None, None]
        weights = ((patches[0] * SIGNS) @ patches[-1].mT - SCORE_OFFSET).clamp(max=LARGEST_SCORE).exp() * present
        rows, columns = weights.sum(4), weights.sum(3)
        strongest = (rows.sum(3) + 1e-6).log() / 3
        extent = (rows.log1p().sum(3) + columns.log1p().sum(3)) / 20
        one, other = wholes[0], wholes[-1]
        return torch.cat([one + other, one * other, (1 + (one - other).square()).sqrt(), strongest, extent], 2), weights

    def __call__(self, chains: list[Chains]) -> Outputs:
        """A pair that is given as one chain is that chain with itself."""
        inputs, weights = self._meet(chains) if self.shape.of_pairs else (self._read(chains[0])[0], torch.empty(0))
        hidden = silu(self.head[0](inputs))
        outputs = self.head[2](hidden + silu(self.head[1](hidden)))
        return Outputs(outputs, (outputs[..., -1] - ERROR_OFFSET).exp(), weights)
