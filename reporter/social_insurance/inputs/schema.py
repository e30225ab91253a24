"""The four settings files of a national insurance scheme's review, as one type."""

from reporter.inputs.review import Review
from reporter.social_insurance.inputs.basis import Basis
from reporter.social_insurance.inputs.review_file import InsuranceReviewFile, InsuranceScenarios
from reporter.social_insurance.inputs.rules import Rules

InsuranceReview = Review[InsuranceReviewFile, Rules, Basis, InsuranceScenarios]
