"""The mean, spread and percentiles of a stream of samples, in fixed memory."""

import numpy as np
from numpy.typing import NDArray

from cdmrules.analyses.explore.results import HistogramBar, Summary
from cdmrules.language.functions.forms.array import Floats

BINS = 1 << 14
BARS = 15


class Tally:
    """Percentiles are exact for one chunk. For more they are read from a fine histogram, placed by the first."""

    def __init__(self) -> None:
        self.count = self.unknown = 0
        self._first: Floats = np.empty(0)
        self._counts: NDArray[np.int64] | None = None
        self._centre = self._sum = self._squares = self._start = self._width = 0.0
        self._lowest, self._highest = np.inf, -np.inf

    def add(self, values: Floats) -> None:
        lowest = values.min()
        if np.isnan(lowest):
            known = values[~np.isnan(values)]
            self.unknown += len(values) - len(known)
            if not len(known):
                return
            values, lowest = known, known.min()
        self._lowest, self._highest = min(self._lowest, float(lowest)), max(self._highest, float(values.max()))
        if not self.count:
            self._first, self._centre = values, float(np.median(values[:1001]))
        elif self._counts is None:
            self._open_bins()
        centred = values - self._centre
        self.count += len(values)
        self._sum += float(centred.sum())
        self._squares += float(np.einsum("i,i", centred, centred))
        if self._counts is not None:
            self._counts += self._binned(centred)

    def _open_bins(self) -> None:
        centred = self._first - self._centre
        low, high = np.percentile(centred, [0.5, 99.5])
        span = float(high - low) or (self._highest - self._lowest) or 1.0
        self._start, self._width = float(low) - span / 2, 2 * span / BINS
        self._counts = self._binned(centred)

    def _binned(self, centred: Floats) -> NDArray[np.int64]:
        """It works in place, and so spoils its argument."""
        centred -= self._start
        centred *= 1 / self._width
        return np.bincount(np.clip(centred, 0, BINS - 1, out=centred).astype(np.intp), minlength=BINS)

    def _percentile(self, percent: float) -> float:
        if self._counts is None:
            return float(np.percentile(self._first, percent))
        running, wanted = np.cumsum(self._counts), self.count * percent / 100
        index = int(np.searchsorted(running, wanted))
        inside = 1 - (running[index] - wanted) / self._counts[index]
        return float(min(max(self._centre + self._start + (index + inside) * self._width, self._lowest), self._highest))

    def summary(self) -> Summary | None:
        """Statistics of the samples in which the figure is known. `unknown` is the share of the others."""
        if not self.count:
            return None
        variance = (self._squares - self._sum**2 / self.count) / max(self.count - 1, 1)
        summary: Summary = {
            "mean": self._centre + self._sum / self.count,
            "sd": max(variance, 0.0) ** 0.5,
            "p2_5": self._percentile(2.5),
            "p50": self._percentile(50.0),
            "p97_5": self._percentile(97.5),
        }
        if self.unknown:
            summary["unknown"] = self.unknown / (self.count + self.unknown)
        return summary

    def histogram(self) -> list[HistogramBar]:
        """The outer bars take the tails."""
        if not self.count or self._lowest == self._highest:
            return []
        low, high = self._percentile(0.5), self._percentile(99.5)
        edges = np.linspace(*((low, high) if high > low else (self._lowest, self._highest)), BARS + 1)
        binned = self._counts is not None
        points = self._centre + self._start + (np.arange(BINS) + 0.5) * self._width if binned else self._first
        counts = np.bincount(np.searchsorted(edges[1:-1], points), weights=self._counts, minlength=BARS)
        edges[0], edges[-1] = self._lowest, self._highest
        return [
            {"from": float(edges[n]), "to": float(edges[n + 1]), "share": float(counts[n] / self.count)}
            for n in range(BARS)
        ]
