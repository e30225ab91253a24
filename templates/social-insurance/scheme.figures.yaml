# What the figures about a national scheme's rules, people and past mean, for `reporter names`.

scheme:
  is: The rules in force at the valuation date.
  member_rate: The member's contributions, as a share of insurable earnings.
  employer_rate: The employer's contributions, as a share of insurable earnings.
  ceiling: The monthly ceiling on insurable earnings. None if there is none.
  pension_age: The age for an unreduced pension.
  qualifying_weeks: The weeks of contributions needed for a retirement pension.
  minimum: The minimum monthly retirement pension.
  grant_multiple: The retirement grant, as a multiple of the contributions paid.
  classes: The number of earnings classes; 0 if the pension is not by class.
  has_career_average: Whether there is a career-average formula.
  accrual: That formula's share of earnings for each year.
  has_labour: Whether the basis projects a labour market.
  coverage_passes_100: Whether coverage is above 100% at any age.
  has_invalidity: Whether there is an invalidity pension.
  survivors:
    is: The survivors who have a pension.
    each:
      share: This survivor's share of the deceased's pension.
      minimum: This survivor's minimum monthly pension.
  child_age: The age at which a child's pension ends. None if children have no pension.
  funeral_grant: The funeral grant. None if there is none.
  sickness, maternity, injury:
    is: The allowance of this name. None if there is none.
    share: The share of insurable earnings that it pays.
    weeks: The most weeks for which it is paid.
  administration_by_benefits: The part of administration that is shared among the branches by benefits paid.
best_years:
  is: The pension on the best years' earnings. None if the scheme has none.
  years: The number of best years that are averaged.
  of_last: The number of last years from which they are chosen.
  consecutive: Whether they must be consecutive.
  revaluation: The index with which past earnings are revalued.
  basic: The share of those earnings paid to anyone who qualifies.
  bands:
    is: The further percentages that longer records earn.
    each:
      rate: The share of earnings added for each block.
      block: The length of a block, in words.
      above: The record above which the band applies, in words.
  maximum: The highest pension, as a share of those earnings.
  flat: The flat monthly amount that is added.
  ratio: The best years' earnings, as assumed against those of a steady career.
  has_history: Whether the data gives past earnings.
  years_away: The years assumed since inactive people last paid. None if the data says.
claims:
  is: The terms of a retirement claim at the valuation date.
  qualifying: The contributions needed for a pension, in words.
  age_changes: Whether the pension age is due to change.
  early:
    is: Early retirement. None if there is none.
    age: The earliest age.
    most: The reduction at that age.
    per_month: The reduction for each month, if the rules give it so.
  late:
    is: The increase for late retirement. None if there is none.
    first_year: The increase for a claim one year late.
    until: The age after which no more is earned.
  grant:
    is: The grant to those who fall short. None if there is none.
    weeks: The weeks of earnings paid for each block.
    block: The length of a block, in words.
    share: The share of contributions returned, if it is less than all of them.
    needs: The contributions needed for a grant, in words.
    minimum: The least grant.
spouse:
  is: The conditions of a spouse's pension. None if there is no such pension.
  lifetime_from_age: The age at the death from which it is paid for life.
  temporary_years: The years for which a younger spouse is paid.
  with_child: Whether a younger spouse with a child is paid for life, or while-caring.
  married_years: The years of marriage needed.
  short_marriage: Whether a shorter marriage brings nothing, or a temporary pension.
  with_own_pension: The part that is kept beside a pension of one's own, as a fraction.
non_contributory:
  is: The non-contributory pension. None if the fund pays none.
  age: The age from which it is paid.
  amount: Its monthly amount.
sectors:
  is: Sectors with their own rates. None if there are none.
  mean_rate: The total contribution rate, averaged over all insurable earnings.
  some_fixed: Whether any sector's rate is fixed.
  some_follow: Whether any sector's rate is a set distance from the standard one.

insured:
  is: The insured people at the valuation date. None if there are none.
  active: The number who contributed in the last year.
  inactive: The number with a record who did not.
  women: The share of contributors who are women.
  age: Contributors' mean age, in years.
  years: Contributors' mean years of contributions.
  density: The mean part of the year for which a contributor pays.
  earnings: Contributors' mean monthly insurable earnings.
  covered_earnings: Insurable earnings as a share of their estimated full earnings.
  at_ceiling: The estimated share of contributors who earn the ceiling or more.
  short_of_weeks: Of those a year below pension age, the share with too few weeks for a pension.
  five_years_but_short: Of the same people, the share who fall short although they have paid for five years.
pensions:
  is: The pensions in payment at the valuation date. None if there are none.
  has_open_band: Whether some came in a band of age with no end, so that their ages are estimated.
  count: The number of pensions of every kind.
  long_term: The number paid by the long-term branch.
  retired: The number of retirement pensions.
  yearly: The yearly cost of them all.
  mean_retirement: The mean monthly retirement pension. None if there are too few to show.
records:
  is: The records of individuals. None if the data is tables by age.
  contributors: The contributors' records received.
  pensioners: The pensioners' records received.
  excluded: The records left out by a rule.
  already_retired: The contributors who are left out because they now draw a pension.
  earnings: The last year's insurable earnings in the contributors' records.
derived: Which of coverage, density, earnings and spread are taken from the data, and not given.

expected:
  is: The past accounts against what the last review expected. None without that table.
  first_year: The first year compared.
  last_year: The last year compared.
  net_assets: The net assets expected at the end of the last.
  actual_assets: The net assets in the accounts then.
  gap: Actual less expected net assets.
  gains:
    is: The sources of that gap, the largest first.
    each:
      title: The source.
      amount: The gain from it over those years, with no interest; negative for a loss.
  other: The part of the gap that those sources do not explain.
  actual_return: The compound yearly return earned.
  expected_return: The compound yearly return expected.
head_counts:
  is: Past numbers of people and claims against those expected. None without that table.
  year: The latest year given.
  count: The items that have an expected number in that year.
  close: Those of them that came within 10% of it.
  lowest:
    is: The item with the lowest ratio.
    item: What is counted.
    ratio: The number observed, as a share of that expected.
  highest: {is: The item with the highest ratio., like: head_counts.lowest}
quoted:
  is: The changes since the last review, as another report quotes them. None without that table.
  first_premium: The general average premium before the changes.
  first_depletion: The year in which the assets ran out, before the changes.
  last_premium: The general average premium after them.
  last_depletion: The year in which the assets run out, after them.
  largest: The step that moves the premium most.
  largest_change: The change that it makes.
  difference: This review's premium less the quoted result.
running_costs:
  is: Administration as a share of contributions.
  first: That share in the first year of the accounts shown.
  latest: That share in the latest year of the accounts.
  ahead: That share in running_costs.ahead_year.
  ahead_year: The fifth projected year.
portfolio:
  is: The mix of investments. None without that table.
  first_year: The first year shown.
  last_year: The latest year.
  assets: {is: Each kind of asset by name., each: {like: portfolio.largest}}
  largest:
    is: The largest holding in the latest year.
    name: The kind of asset.
    first: Its share of the portfolio in the first year shown.
    last: Its share in the latest year.
  most_changed: {is: The holding whose share has moved most., like: portfolio.largest}
rewritten: The ids of the appendices' accounts of the settings that the author has reworded or left out.
