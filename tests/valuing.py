"""Valuing a scheme's review with the engine of its kind."""

from reporter.kinds import kind_of
from reporter.scheme.analysis import valuation
from reporter.scheme.analysis.reconciliation import bridge


def value(review):
    return valuation.value(kind_of(review).engine, review)


def value_scenarios(review, *more):
    return valuation.value_scenarios(kind_of(review).engine, review, *more)


def bridge_of(review):
    return bridge.bridge_of(kind_of(review).engine, review)
