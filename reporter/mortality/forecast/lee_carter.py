"""The Lee-Carter model: ln m(x, t) = alpha(x) + beta(x) kappa(t), Σ beta = 1, Σ kappa = 0.

Matrices are ages by years, and exposure is central.
"""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.mortality.graduation.whittaker_henderson import deviances


@dataclass(frozen=True)
class LeeCarter:
    alpha: Floats
    beta: Floats
    kappa: Floats

    @property
    def rates(self) -> Floats:
        return np.exp(self.alpha[:, None] + np.outer(self.beta, self.kappa))


def fit_approximate(m: Floats) -> LeeCarter:
    """kappa is each year's sum of ln m − alpha; beta is each age's regression on it."""
    alpha, z = _centred(m)
    kappa = z.sum(axis=0)
    return _normalised(alpha, ratio(z @ kappa, kappa @ kappa), kappa)


def fit_svd(m: Floats) -> LeeCarter:
    """Least squares on ln m, by the leading singular vectors."""
    alpha, z = _centred(m)
    u, s, v = np.linalg.svd(z, full_matrices=False)
    return _normalised(alpha, u[:, 0], s[0] * v[0])


def fit_poisson(deaths: Floats, exposure: Floats, shape: Floats | None = None) -> LeeCarter:
    """Greatest Poisson likelihood, by Newton steps on alpha, kappa and beta in turn.

    Every age and every year needs some exposure. See `steadied` for cells without deaths.
    """
    deaths = steadied(deaths, exposure, np.ones(len(deaths)) if shape is None else shape)
    alpha = np.log(deaths.sum(axis=1) / exposure.sum(axis=1))
    beta, kappa = np.ones(len(alpha)), np.zeros(deaths.shape[1])

    def expected() -> Floats:
        return np.asarray(exposure * LeeCarter(alpha, beta, kappa).rates)

    def step(score: Floats, information: Floats, reach: float) -> Floats:
        """No cell's ln m moves by more than 1, which keeps sparse data from overshooting."""
        change = ratio(score, information)
        return change / np.maximum(1, np.abs(change) * reach)

    for _ in range(5000):
        before = fitted = expected()
        kappa = kappa + step(beta @ (deaths - fitted), beta**2 @ fitted, np.abs(beta).max())
        alpha, kappa = alpha + beta * kappa.mean(), kappa - kappa.mean()
        if np.abs(kappa).max() < 1e-12:
            break
        fitted = expected()
        beta = beta + step((deaths - fitted) @ kappa, fitted @ kappa**2, np.abs(kappa).max())
        alpha = alpha + np.log(deaths.sum(axis=1) / expected().sum(axis=1))
        if np.abs(ratio(expected() - before, before)).max() < 1e-12:
            break
    return _normalised(alpha, beta, kappa)


def steadied(deaths: Floats, exposure: Floats, shape: Floats) -> Floats:
    """Spread half a death, by exposure, over each age that has a cell without deaths.

    Without it the likelihood may have no maximum. The age's total is then restored. An age with
    no deaths at all keeps 1 / (2 + 1 / expected) of one, where the deaths expected follow
    `shape`, a typical curve by age, at the level of the data.
    """
    sparse = ((deaths == 0) & (exposure > 0)).any(axis=1, keepdims=True)
    total, lived = deaths.sum(axis=1, keepdims=True), exposure.sum(axis=1, keepdims=True)
    expected = lived * shape[:, None] * deaths.sum() / (shape @ lived)
    kept = np.where(total > 0, total, expected / (2 * expected + 1))
    return np.where(sparse, (deaths + 0.5 * exposure / lived) * kept / (total + 0.5), deaths)


def match_deaths(model: LeeCarter, deaths: Floats, exposure: Floats) -> LeeCarter:
    """Solve each year's kappa again, so that the model gives that year's deaths."""
    for _ in range(100):
        fitted = exposure * model.rates
        gap = ratio(deaths.sum(axis=0), fitted.sum(axis=0)) - 1
        if np.abs(gap).max() < 1e-12:
            return model
        change = ratio(gap * fitted.sum(axis=0), model.beta @ fitted)
        reach = 1 / np.abs(model.beta).max()
        model = replace(model, kappa=model.kappa + np.clip(change, -reach, reach))
    raise ValueError("No value of kappa gives the deaths of every year.")


def moving_average(m: Floats) -> Floats:
    """Centred over three years. The first and last years are unchanged."""
    smoothed = m.copy()
    smoothed[:, 1:-1] = (m[:, :-2] + m[:, 1:-1] + m[:, 2:]) / 3
    return smoothed


def linear_trend(m: Floats) -> Floats:
    """Each age's least-squares line through time."""
    t = np.arange(m.shape[1]) - (m.shape[1] - 1) / 2
    return np.asarray(m.mean(axis=1, keepdims=True) + np.outer(m @ t / (t @ t), t))


def log_residuals(model: LeeCarter, m: Floats) -> Floats:
    return np.asarray(np.log(m / model.rates))


def deviance_residuals(model: LeeCarter, deaths: Floats, exposure: Floats) -> Floats:
    expected = exposure * model.rates
    return np.asarray(np.sign(deaths - expected) * np.sqrt(deviances(deaths, expected)))


def standardised(residuals: Floats) -> Floats:
    """Divided by √(Σ e² / ν), where ν = (ages − 1)(years − 2)."""
    ages, years = residuals.shape
    return ratio(residuals, np.sqrt(np.sum(residuals**2) / ((ages - 1) * (years - 2))))


def variance_explained(model: LeeCarter, m: Floats) -> float:
    """The share of the variation in ln m about each age's mean that the model accounts for."""
    total = np.sum(_centred(m)[1] ** 2)
    return float(1 - np.sum(log_residuals(model, m) ** 2) / total) if total > 1e-20 else 1.0


def _centred(m: Floats) -> tuple[Floats, Floats]:
    alpha = np.log(m).mean(axis=1)
    return alpha, np.log(m) - alpha[:, None]


def _normalised(alpha: Floats, beta: Floats, kappa: Floats) -> LeeCarter:
    if np.abs(np.outer(beta, kappa)).max() < 1e-11:  # rates that never change
        return LeeCarter(alpha, np.full(len(alpha), 1 / len(alpha)), np.zeros(len(kappa)))
    if abs(beta.sum()) < 1e-9 * np.abs(beta).sum():
        raise ValueError("Rises at some ages cancel the falls at others, so there is no trend.")
    return LeeCarter(alpha, beta / beta.sum(), kappa * beta.sum())
