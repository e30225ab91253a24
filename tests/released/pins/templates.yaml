# Snapshot of format 1 (commit bf3a2e1): the files under templates/.
comparison: [comparison.css, comparison.html]
layout: [base.css, brief.css, brief.html, contents.html, cover.html, house.css, navigation.html,
  print.css, review.html, screen.css, word-numbering.xml, word-settings.xml, word-styles.xml]
mortality-study:
  .: [abridged-tables.md, adjustments.md, basis-appendix.md, brief.md, comparison-appendix.md,
    comparison.md, completion.md, conclusions.md, cost.md, data.md, experience-appendix.md,
    experience.md, exposure-appendix.md, financial-effect.md, fit.md, forecast-appendix.md,
    forecast.md, glossary.md, glossary.yaml, graduation.md, improvement-appendix.md, improvement.md,
    lee-carter.md, population.md, purpose.md, rates-appendix.md, recommendations.yaml, summary.md]
  parts: [annuity-change.md, findings.md, headline.md]
pension-fund:
  .: [assumptions-appendix.md, data.md, experience.md, glossary.yaml, liabilities.md, membership-appendix.md,
    method.md, offset.md, projection.md, provisions-appendix.md, recommendations.yaml, risks.yaml,
    social-security-appendix.md, summary.md]
  parts: [census-checks.md, members-since-last-review.md]
shared:
  .: [brief.md, disclosures.md, disclosures.yaml, funding-policy.md, glossary.md, glossary.yaml,
    opinion.md, purpose.md, recommendations.md, recommendations.yaml, reconciliation.md, risks.md,
    risks.yaml, sensitivities.md, uncertainty.md]
  parts: [advice.md, contributions-advice.md, delay.md, discrepancies.md, estimates.md, headline.md,
    liquidity.md, outlook.md, position.md, rate-needed.md, rates-compared.md, real-terms.md,
    schedules-tested.md, since-last-review.md, target-verdict.md]
social-insurance:
  .: [assumptions-appendix.md, data-appendix.md, data.md, demography.md, disclosures.yaml,
    experience.md, formula-appendix.md, glossary.yaml, last-review.md, liabilities.md, method.md,
    operations.md, options.md, projection.md, provisions-appendix.md, recommendations.yaml,
    risks.yaml, schedules-appendix.md, self-employed.md, sensitivities.md, summary.md]
  parts: [effect.md, range.md]
