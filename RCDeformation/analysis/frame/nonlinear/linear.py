"""The stiffness of the nodes, assembled from the elements' blocks and solved once for each step of Newton's method."""

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from ..arrays import expand

_MOST_BAND_WORK = 1e9  # unknowns times the square of the band; beyond it a sparse factorisation is faster


class NodalStiffness:
    """`spread` leads from the unknowns to the twelve movements of each element. Blocks are (elements, 12, 12).

    `added` is the stiffness of the plates. A singular matrix raises RuntimeError.
    """

    def __init__(self, spread: sparse.csr_matrix) -> None:
        count, self._size = spread.shape[0] // 12, spread.shape[1]
        entries = spread.tocoo()
        element = entries.row.astype(np.int64) // 12
        pairs, pair = np.unique(element * self._size + entries.col, return_inverse=True)
        owner, place = expand(np.bincount(pairs // max(self._size, 1), minlength=count))
        self._maps = np.zeros((count, 12, place.max(initial=0) + 1))
        self._maps[element, entries.row % 12, place[pair]] = entries.data
        unknowns = np.full((count, self._maps.shape[2]), -1)
        unknowns[owner, place] = pairs % max(self._size, 1)
        rows, columns = np.broadcast_arrays(unknowns[:, :, None], unknowns[:, None])
        self._used = np.flatnonzero((rows >= 0) & (columns >= 0))
        self._rows, self._columns = rows.ravel()[self._used], columns.ravel()[self._used]
        if self._size:
            self._order = reverse_cuthill_mckee(self._sparse(np.ones(len(self._used))), symmetric_mode=True)
            rank = np.argsort(self._order)
            below = rank[self._rows] - rank[self._columns]
            self._band = int(below.max(initial=0))
            self._in_band = rank[self._columns] * (3 * self._band + 1) + 2 * self._band + below

    def solve(self, blocks: np.ndarray, added: sparse.spmatrix | None, loads: np.ndarray) -> tuple[np.ndarray, int]:
        """Also a number that is odd if the determinant is negative."""
        if not self._size:
            return loads, 0
        entries, band = self._entries(blocks), self._band
        if not self._is_banded(added):
            factors = self._factorised(entries, added)
            return factors.solve(loads), int((factors.U.diagonal() <= 0).sum())
        upper, pivots, failed = lapack.dgbtrf(self._banded(entries), band, band, overwrite_ab=True)
        if failed:
            raise RuntimeError
        unknowns = np.empty(loads.shape)
        unknowns[self._order] = lapack.dgbtrs(upper, band, band, loads[self._order], pivots)[0]
        return unknowns, int((upper[2 * band] < 0).sum() + (pivots != np.arange(self._size)).sum())

    def unstable_modes(self, blocks: np.ndarray, added: sparse.spmatrix | None) -> int:
        """The negative pivots of a symmetric stiffness."""
        if not self._size:
            return 0
        entries = self._entries(blocks)
        if self._is_banded(added):
            banded = self._banded(entries)
            # Tension stiffening makes the matrix a little unsymmetric, and Cholesky's method reads only one half.
            mirrored = self._banded(self._entries(blocks.transpose(0, 2, 1)))
            if not lapack.dpbtrf(banded[2 * self._band :] + mirrored[2 * self._band :], lower=1)[1]:
                return 0
        return int((self._factorised(entries, added).U.diagonal() <= 0).sum())

    def _is_banded(self, added: sparse.spmatrix | None) -> bool:
        return added is None and self._size * self._band**2 < _MOST_BAND_WORK

    def _entries(self, blocks: np.ndarray) -> np.ndarray:
        return (self._maps.transpose(0, 2, 1) @ blocks @ self._maps).ravel()[self._used]

    def _banded(self, entries: np.ndarray) -> np.ndarray:
        return np.bincount(self._in_band, entries, self._size * (3 * self._band + 1)).reshape(self._size, -1).T

    def _sparse(self, entries: np.ndarray) -> sparse.csc_matrix:
        return sparse.csc_matrix((entries, (self._rows, self._columns)), shape=(self._size, self._size))

    def _factorised(self, entries: np.ndarray, added: sparse.spmatrix | None) -> "sparse.linalg.SuperLU":
        matrix = self._sparse(entries) if added is None else (self._sparse(entries) + added).tocsc()
        return splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
