"""Faults that show only against the other records."""

import re
from collections import Counter

import numpy as np

from reporter.arrays import Flags, Floats
from reporter.inputs.tables.converted import distinct, matching
from reporter.scheme.inputs.census.columns import ACTIVE, RETIRED
from reporter.scheme.inputs.census.records import Records

ILL_HEALTH = re.compile(r"(?i)ill[-_ ]?health.*|disab.*|invalid.*|medical.*")
DEATH = re.compile(r"(?i)(deceased|died|dead|death)\b(?! of).*")
_FEWEST_TO_COMPARE, _ENOUGH_TO_COMPARE = 5, 50_000


def repeated_ids(records: Records) -> Flags:
    """Every record, not yet excluded, that shares its id with another."""
    ids = records["member_id"]
    hashes = np.fromiter(map(hash, ids), dtype=np.int64, count=len(ids))
    rows = np.flatnonzero(_shared(hashes, ~records.excluded & ~records.table.empty["member_id"]))
    counts, flags = Counter(ids[rows]), np.zeros(len(ids), dtype=bool)
    flags[rows] = [counts[name] > 1 for name in ids[rows]]
    return flags


def twins(records: Records) -> Flags:
    """Records alike in status, sex, both dates and amount, which may be one person twice."""
    key = np.zeros(len(records.table), dtype=np.int64)
    for name in ("status", "sex", "birth_date", "hire_date", "salary", "pension"):
        key = (key ^ (key >> 29)) * 0x2545F4914F6CDD1D + records[name].view(np.int64)
    among = ~records.excluded & np.isnan(records["count"]) & ~records.has_assumed_birthday
    return _shared(key, among)


def _shared(keys: np.ndarray, among: Flags) -> Flags:
    ordered = np.sort(keys[among])
    repeats = ordered[1:][ordered[1:] == ordered[:-1]]
    if not repeats.size:
        return np.zeros(len(keys), dtype=bool)
    return np.asarray(among & (repeats.take(np.searchsorted(repeats, keys), mode="clip") == keys))


def heaped_births(records: Records) -> Flags:
    """Born on a day that far more members share than chance would give."""
    born = records["birth_date"]
    known = ~np.isnat(born) & np.isnan(records["count"]) & ~records.has_assumed_birthday
    flags = np.zeros(len(born), dtype=bool)
    if known.any():
        day = born[known].view(np.int64)
        counts = np.bincount(day - day.min())
        usual = np.median(counts[counts > 0])
        flags[known] = (counts > 4 * usual + 6 * np.sqrt(counts.mean()))[day - day.min()]
        if usual == 1:  # the zero of computers' clocks; in a large scheme it is many a birthday
            flags |= born == np.datetime64("1970-01-01")
    return flags


def monthly(records: Records, name: str) -> Flags:
    """Under a fifth of the median and far from the rest, but usual if multiplied by twelve."""
    distance, spread = _distance(records, name)
    low = distance < -max(np.log(5), 3 * spread)
    return np.asarray(low & (np.abs(distance + np.log(12)) < max(np.log(2.5), 2 * spread)))


def yearly(records: Records, name: str) -> Flags:
    """In a column that was made yearly: far above the rest, but usual as the file gave it."""
    if (factors := records.table.factors.get(name)) is None:
        return np.zeros(len(records.table), dtype=bool)
    distance, spread = _distance(records, name)
    high = (distance > max(np.log(5), 3 * spread)) & np.isin(factors, (12, 13, 24, 26, 52))
    return np.asarray(high & (np.abs(distance - np.log(factors)) < max(np.log(2.5), 2 * spread)))


def left_through(records: Records, cause: re.Pattern[str]) -> Flags:
    if "exit_cause" not in records.table.present:
        return np.zeros(len(records.table), dtype=bool)
    causes, codes = distinct(records["exit_cause"])
    return np.asarray(matching(cause, causes)[codes])


def outliers(records: Records, name: str) -> Flags:
    """Beyond five times or a fifth of the median, and far from the rest. Small pensions are
    common, so only large ones count."""
    distance, spread = _distance(records, name)
    size = np.abs(distance) if name == "salary" else distance
    far: Flags = size > max(np.log(5), 4.5 * spread)
    return far & ~monthly(records, name) & ~yearly(records, name) if far.any() else far


def _distance(records: Records, name: str) -> tuple[Floats, float]:
    """log(amount / median), and its spread: 1.4826 times the median absolute deviation."""
    amounts = records[name]
    among = records.are(ACTIVE if name == "salary" else RETIRED) & (amounts > 0)
    distance = np.full(len(amounts), np.nan)
    if among.sum() < _FEWEST_TO_COMPARE:
        return distance, 0.0
    logs = np.log(amounts[among])
    sample = slice(None, None, len(logs) // _ENOUGH_TO_COMPARE + 1)
    logs -= np.median(logs[sample])
    distance[among] = logs
    return distance, 1.4826 * float(np.median(np.abs(logs[sample])))


def other_spellings(records: Records, name: str) -> Flags:
    """Labels that differ from a commoner one only in case, spaces or punctuation."""
    usual: dict[str, str] = {}
    counts = Counter(records[name])
    for label, _ in counts.most_common():
        usual.setdefault("".join(filter(str.isalnum, label.casefold())), label)
    odd = counts.keys() - set(usual.values())
    return np.fromiter(map(odd.__contains__, records[name]), dtype=bool)
