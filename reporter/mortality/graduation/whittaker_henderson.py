"""Whittaker-Henderson graduation: minimise Σ w (g − u)² + h Σ (nth difference of g)²."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, ratio

# The range searched for h, as powers of ten. At the top, g is all but a polynomial.
_POWERS = np.arange(-2.0, 11.0)


@dataclass(frozen=True)
class Smooth:
    values: Floats
    h: float
    parameters: float  # the effective number: the trace of the smoothing matrix
    # Minus twice the log marginal likelihood, less a constant, where w is 1 / variance.
    criterion: float


def smooth(raw: Floats, weights: Floats, order: int, h: float) -> Smooth:
    """Solve (W + h K'K) g = W u. At least `order` weights must be positive."""
    size, root = len(raw), np.sqrt(weights)
    differences = np.diff(np.eye(size), order, axis=0)
    # QR of the stacked problem stays accurate at values of h where the normal equations do not.
    q, r = np.linalg.qr(np.vstack([np.diag(root), np.sqrt(h) * differences]))
    known = np.where(weights > 0, raw, 0.0)
    values = np.asarray(np.linalg.solve(r, q[:size].T @ (root * known)), dtype=float)
    misfit = np.sum(weights * (values - known) ** 2)
    penalty = h * np.sum((differences @ values) ** 2)
    volume = 2 * np.log(np.abs(np.diag(r))).sum() - (size - order) * np.log(h or 1)
    return Smooth(values, h, float(np.sum(q[:size] ** 2)), float(misfit + penalty + volume))


def smooth_deaths(deaths: Floats, exposure: Floats, order: int, h: float | None = None) -> Smooth:
    """ln m by penalised Poisson likelihood, which takes ages without deaths in its stride."""
    if h is None:
        return _best(lambda h: smooth_deaths(deaths, exposure, order, h))
    pilot = np.log(ratio(deaths + 0.5, exposure), where=exposure > 0, out=np.zeros(len(deaths)))
    values = smooth(pilot, np.where(exposure > 0, deaths + 0.5, 0), order, h).values
    for _ in range(200):
        expected = exposure * np.exp(np.clip(values, -40, 10))
        working = values + ratio(deaths - expected, expected)
        fit = smooth(working, expected, order, h)
        step = fit.values - values
        largest = np.abs(step[exposure > 0]).max()
        values = values + step / max(1.0, largest / 2)
        if largest < 1e-8:
            break
    # The likelihood's own misfit takes the place of the working least squares.
    squares = np.sum(expected * (values - working) ** 2)
    misfit = np.sum(deviances(deaths, exposure * np.exp(np.clip(values, -40, 10))))
    return replace(fit, criterion=float(fit.criterion - squares + misfit))


def smooth_log_rates(deaths: Floats, exposure: Floats, order: int, h: float | None) -> Smooth:
    """ln m, with deaths as weights. An age without deaths has no weight."""
    raw = np.log(ratio(deaths, exposure), where=deaths > 0, out=np.zeros(len(deaths)))
    if h is None:
        return _best(lambda h: smooth(raw, deaths, order, h))
    return smooth(raw, deaths, order, h)


def smooth_rates(deaths: Floats, exposure: Floats, order: int, h: float | None) -> Smooth:
    """q itself, with initial exposure scaled to a mean of 1 as weights.

    These weights are not inverse variances, so h is chosen by Akaike's criterion: the deviance
    plus twice the number of parameters, among the fits that stay between 0 and 1.
    """
    raw, weights = ratio(deaths, exposure), exposure / exposure[exposure > 0].mean()

    def scored(h: float) -> Smooth:
        fit = smooth(raw, weights, order, h)
        if fit.values.min() <= 0 or fit.values.max() >= 1:
            return replace(fit, criterion=np.inf)
        misfit = deviances(deaths, exposure * fit.values).sum()
        return replace(fit, criterion=float(misfit + 2 * fit.parameters))

    return _best(scored) if h is None else scored(h)


def deviances(deaths: Floats, expected: Floats) -> Floats:
    """The Poisson deviance of each cell: 2 (D ln(D / expected) − D + expected)."""
    logs = np.log(ratio(deaths, expected), where=deaths * expected > 0, out=np.zeros(deaths.shape))
    return np.maximum(2 * (deaths * logs - deaths + expected), 0)


def _best(fit: Callable[[float], Smooth]) -> Smooth:
    """The fit with the least criterion: the best power of ten, then ever finer steps around it."""
    best = min((fit(10**power) for power in _POWERS), key=lambda f: f.criterion)
    for step in 0.5 ** np.arange(1, 20):
        nearby = np.clip(np.log10(best.h) + np.array([-step, step]), _POWERS[0], _POWERS[-1])
        best = min([best, *(fit(float(10**power)) for power in nearby)], key=lambda f: f.criterion)
    return best
