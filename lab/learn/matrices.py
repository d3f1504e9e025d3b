"""The files that Java and Python exchange: for each matrix, its rows, its columns and its floats, all big-endian."""

import struct
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import torch


def read(path: Path) -> Iterator[torch.Tensor]:
    with path.open("rb") as file:
        while shape := file.read(8):
            rows, columns = struct.unpack(">ii", shape)
            values = np.frombuffer(file.read(4 * rows * columns), ">f4")
            yield torch.from_numpy(values.astype(np.float32).reshape(rows, columns))


def write(path: Path, matrices: Iterable[torch.Tensor]) -> None:
    with path.open("wb") as file:
        for matrix in matrices:
            file.write(struct.pack(">ii", *matrix.shape))
            file.write(matrix.detach().numpy().astype(">f4").tobytes())
