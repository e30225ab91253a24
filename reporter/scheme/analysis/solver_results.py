"""What `solve --json` prints."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from reporter.inputs.review_file import FORMAT
from reporter.scheme.analysis import special_solver
from reporter.scheme.analysis.solver import Solution, meets, verdicts
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.inputs.schema import SchemeReview


def as_results(review: SchemeReview, plans: Mapping[str, Plan]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "kind": review.about.kind,
        "valuation_date": review.about.valuation_date.isoformat(),
        "scenarios": {name: _plan(plan) for name, plan in plans.items()},
    }


def _plan(plan: Plan) -> dict[str, Any]:
    return {
        "status": plan.status,
        "targets_given": bool(plan.base.review.scenarios.targets),
        "start": plan.start.isoformat(),
        **_outcome(plan, plan.base),
        "lump_sum": plan.lump_sum,
        "special_contribution": special_solver.as_results(plan.base, plan.targets),
        "recommended": plan.recommended and plan.recommended.shape,
        "level": _solution(plan, plan.level),
        "stepped": _solution(plan, plan.stepped),
        "lasting": _solution(plan, plan.lasting),
        "afterwards": _solution(plan, plan.afterwards),
        **({"given": _solution(plan, plan.given)} if plan.given else {}),
        "late_starts": [
            {
                "years": years,
                "level": _solution(plan, late.level),
                "stepped": _solution(plan, late.stepped),
            }
            for years, late in plan.late.items()
        ],
    }


def _solution(plan: Plan, solution: Solution | None) -> dict[str, Any] | None:
    """`rate` is given only if the schedule meets every target that it was solved for."""
    if solution is None:
        return None
    answer, complete = solution.answer, solution.complete
    if complete and solution is plan.given and not meets(plan.targets, complete.valuation):
        complete = None
    return {
        "start": solution.before.start.isoformat(),
        "solved_for": list(solution.targets),
        "impossible": {name: asdict(why) for name, why in solution.impossible.items()},
        "rate": complete and complete.rate,
        "schedule": answer
        and {
            "final_rate": answer.rate,
            "unrounded_rate": answer.unrounded,
            "steps": [
                {"from": str(s.start), "employer": s.employer, "member": s.member, "total": s.total}
                for s in answer.steps
            ],
            "set": answer.overlay,
            **_outcome(plan, answer.valuation),
        },
    }


def _outcome(plan: Plan, valuation: Valuation) -> dict[str, Any]:
    found = verdicts(plan.targets, valuation)
    return {
        "depletion_year": valuation.indicators.depletion_year,
        "targets": {name: {"met": v.met, **asdict(v)} for name, v in found.items()},
    }
