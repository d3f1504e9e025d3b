"""The optimiser SOAP of Vyas and others (2024): Adam, in the eigenvectors of each matrix's past gradients."""

import torch

MOMENTUM = 0.93
MEMORY = 0.99
STEPS_BETWEEN_BASES = 30


def _eigenvectors(moments: torch.Tensor) -> torch.Tensor:
    """Unused weights give many eigenvalues of 0, on which LAPACK can fail. So a tiny slope tells them apart."""
    slope = torch.linspace(1e-10, 1e-9, moments.shape[1], dtype=torch.double).diag()
    vectors: torch.Tensor = torch.linalg.eigh(moments / (moments.amax((1, 2), keepdim=True) + 1e-30) + slope)[1]
    return vectors.float()


class Soap:
    """Moves one stack of matrices, which has a matrix for each member of a committee."""

    def __init__(self, weights: torch.Tensor) -> None:
        members, rows, columns = weights.shape
        self.weights = weights
        self.steps = 0
        self.mean = torch.zeros_like(weights)
        self.squares = torch.zeros_like(weights)
        self.moments = [torch.zeros(members, size, size) for size in (rows, columns)]
        self.bases = [torch.eye(size).repeat(members, 1, 1) for size in (rows, columns)]

    def step(self, gradient: torch.Tensor, rate: float, decay: float) -> None:
        self.moments[0].baddbmm_(gradient, gradient.mT, beta=MEMORY)
        self.moments[1].baddbmm_(gradient.mT, gradient, beta=MEMORY)
        if self.steps % STEPS_BETWEEN_BASES == 0:
            self._renew_bases()
        self.steps += 1
        left, right = self.bases
        self.mean.lerp_(gradient, 1 - MOMENTUM)
        self.squares.lerp_((left.mT @ gradient @ right).square_(), 1 - MEMORY)
        change = (left.mT @ self.mean @ right).div_(self.squares.sqrt().add_(1e-8))
        # Both averages start at zero, and so are too small at first.
        rate *= (1 - MEMORY**self.steps) ** 0.5 / (1 - MOMENTUM**self.steps)
        self.weights.data.baddbmm_(left @ change, right.mT, beta=1 - rate * decay, alpha=-rate)

    def _renew_bases(self) -> None:
        old = self.bases
        self.bases = [_eigenvectors(moment.double()) for moment in self.moments]
        left, right = ((new.mT @ before).square() for new, before in zip(self.bases, old, strict=True))
        self.squares = left @ self.squares @ right.mT
