"""Forecasts of the Lee-Carter index. Time is counted in years after the last one observed."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import Floats


@dataclass(frozen=True)
class RandomWalk:
    """kappa(h + s) = kappa(h) + s × drift."""

    kappa: Floats

    @property
    def slope(self) -> float:
        """The drift."""
        return float(np.diff(self.kappa).mean())

    @property
    def sigma(self) -> float:
        return float(np.diff(self.kappa).std(ddof=1))

    def central(self, ahead: ArrayLike) -> Floats:
        return np.asarray(self.kappa[-1] + self.slope * np.asarray(ahead))

    def margin(self, ahead: ArrayLike, confidence: float) -> Floats:
        """z × sigma × √(s + s² / (h − 1)), which allows for error in the drift."""
        s, z = np.asarray(ahead), NormalDist().inv_cdf((1 + confidence) / 2)
        return np.asarray(z * self.sigma * np.sqrt(s + s**2 / (len(self.kappa) - 1)))


@dataclass(frozen=True)
class Line:
    """kappa(t) = intercept + slope × t by least squares, where t = 1 is the first year."""

    kappa: Floats

    @property
    def slope(self) -> float:
        return float(self._centred @ self.kappa / (self._centred @ self._centred))

    @property
    def intercept(self) -> float:
        return float(self.kappa.mean() - self.slope * (len(self.kappa) + 1) / 2)

    @property
    def sigma(self) -> float:
        errors = self.kappa - self.kappa.mean() - self.slope * self._centred
        return float(np.sqrt(errors @ errors / (len(self.kappa) - 2)))

    def central(self, ahead: ArrayLike) -> Floats:
        return np.asarray(self.intercept + self.slope * (len(self.kappa) + np.asarray(ahead)))

    def margin(self, ahead: ArrayLike, confidence: float) -> Floats:
        """Half the regression's prediction interval, on Student's t."""
        from scipy.special import stdtrit

        t, h = self._centred, len(self.kappa)
        spread = np.sqrt(1 + 1 / h + (t[-1] + np.asarray(ahead)) ** 2 / (t @ t))
        return np.asarray(stdtrit(h - 2, (1 + confidence) / 2) * self.sigma * spread)

    @property
    def _centred(self) -> Floats:
        return np.arange(len(self.kappa), dtype=np.float64) - (len(self.kappa) - 1) / 2
