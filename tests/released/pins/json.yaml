# Snapshot of format 1 (commit bf3a2e1): the keys that each command prints with --json.
value review:
  .: [format, kind, valuation_date]
  scenarios:
    best-estimate: &best-estimate
      indicators: &indicators [contribution_deficit_year, depletion_year, funded_ratio, general_average_premium,
        income_deficit_year, level_rate, payg_rate_early, payg_rate_late, pv_administration,
        pv_benefits, pv_contributions, pv_earnings, shortfall]
      targets: &targets
        reserve: [last_year, lowest_ratio, met, missed_in]
      years:
        '*': [administration, benefits, contributions, contributors, death_lump_sums, deferreds,
          earnings, employer_contributions, investment_income, joiners, leaving_gratuities,
          member_contributions, net_assets, offset_deductions, payg_rate, pensioners, pensions,
          refunds, reserve_ratio, retirement_gratuities, retirement_pensions, salaries, survivor_pensions,
          top_up, year]
    employer-12: *best-estimate
    lower-accrual: *best-estimate
    return-low: *best-estimate
    salary-high: *best-estimate
value ../../assumptions/starters/social-insurance:
  .: [format, kind, valuation_date]
  scenarios:
    best-estimate: &best-estimate-2
      indicators: *indicators
      targets: *targets
      years:
        '*': [administration, benefits, ceiling, contributions, contributors, earnings, injury_benefits,
          invalidity_pensioners, invalidity_pensions, investment_income, net_assets, payg_rate,
          pensioners, population, reserve_ratio, retirement_grants, retirement_pensioners,
          retirement_pensions, short_term_benefits, survivor_pensioners, survivor_pensions,
          top_up, year]
    pension-age-67: *best-estimate-2
    return-low: *best-estimate-2
    wages-low: *best-estimate-2
value ../../assumptions/starters/mortality-study:
  .: [format, kind, simulated, valuation_date]
  annuities:
    .: [age, interest, year]
    standards:
      gam94: &gam94
        female: [annuity, life_expectancy]
        male: [annuity, life_expectancy]
      gam94aa: *gam94
    study: *gam94
  experience:
    .: [ages]
    female: &female
      .: [deaths, exposure]
      actual_to_expected: [gam94, gam94aa]
      expected: [gam94, gam94aa]
    male: *female
  graduation:
    .: [method]
    female: &female-2 [ages, full_deaths, multiplier, ratio, weight]
    male: *female-2
  table: [female, first_age, male, name, year]
solve review:
  .: [format, kind, valuation_date]
  scenarios:
    best-estimate:
      .: [afterwards, depletion_year, late_starts, lump_sum, recommended, start, status, stepped,
        targets_given]
      lasting: &lasting
        .: &lasting-2 [impossible, rate, solved_for, start]
        schedule:
          .: &schedule [depletion_year, final_rate, unrounded_rate]
          set:
            scheme.contributions.employer: ['2027-01-01']
            scheme.contributions.member: ['2027-01-01']
          steps: &steps
            '*': [employer, from, member, total]
          targets: *targets
      level: *lasting
      targets: *targets
solve ../../assumptions/starters/pension-fund:
  .: [format, kind, valuation_date]
  scenarios:
    best-estimate:
      .: [depletion_year, lump_sum, recommended, start, status, targets_given]
      afterwards: &afterwards
        .: *lasting-2
        schedule:
          .: *schedule
          set:
            scheme.contributions.employer: ['2056-01-01']
            scheme.contributions.member: ['2056-01-01']
          steps: *steps
          targets: *targets
      lasting: *lasting
      late_starts:
        '*':
          .: [years]
          level: &level
            .: *lasting-2
            schedule:
              .: *schedule
              set:
                scheme.contributions.employer: &scheme-contributions-employer ['2028-01-01',
                  '2030-01-01', '2032-01-01']
                scheme.contributions.member: *scheme-contributions-employer
              steps: *steps
              targets: *targets
          stepped:
            .: *lasting-2
            schedule:
              .: *schedule
              set:
                scheme.contributions.employer: &scheme-contributions-employer-2 ['2028-01-01',
                  '2030-01-01', '2032-01-01', '2034-01-01']
                scheme.contributions.member: *scheme-contributions-employer-2
              steps: *steps
              targets: *targets
      level: *lasting
      stepped:
        .: *lasting-2
        schedule:
          .: *schedule
          set:
            scheme.contributions.employer: ['2027-01-01', '2029-01-01']
            scheme.contributions.member: ['2027-01-01', '2029-01-01']
          steps: *steps
          targets: *targets
      targets: *targets
solve ../../assumptions/starters/social-insurance:
  .: [format, kind, valuation_date]
  scenarios:
    best-estimate:
      .: [depletion_year, lump_sum, recommended, start, status, stepped, targets_given]
      afterwards: *afterwards
      lasting: *lasting
      late_starts:
        '*':
          .: [stepped, years]
          level: *level
      level: *lasting
      targets: *targets
explain review --member A03:
  .: [accrual, accrued_pension, age, count, final_salary, format, full_pension_estimated,
    member_id, normal_retirement_age, offset, offset_applied, offset_deduction, offset_from,
    pension, pv_benefits, refund_balance, salary, salary_estimated, scenario, service, service_estimated,
    sex, social_security, status, tiers, valuation_date, vested]
  accrued_liability: &accrued_liability [entry-age-normal, projected-unit-credit, unit-credit]
  in_service:
    '*': [accrual, age_reached, death, early_factor, final_salary, ill_health, ill_health_pension,
      in_service, leaving, offset, pension, refund, retirement, salary, service, staying,
      table_age, vested, year]
  normal_cost: *accrued_liability
  pensions: &pensions
    '*': [children, death, deferred, deferred_death, deferred_pension, ill_health_death, ill_health_pension,
      increase, offset_deducted, paid, pension, retired, spouses, table_age, year]
  steps: &steps-2
    '*': [heading, label, result, working]
  years: &years
    '*': [benefits, contributions, death_lump_sums, discount_factor, earnings, employer_contributions,
      leaving_gratuities, member_contributions, offset_deductions, present_value, refunds,
      retirement_gratuities, retirement_pensions, salaries, survivor_pensions, year]
explain review --member R03: &explain-review---member-R03
  .: &explain-review---member-R03-2 [accrual, accrued_pension, age, count, final_salary, format,
    full_pension_estimated, in_service, member_id, normal_retirement_age, offset, offset_applied,
    offset_deduction, offset_from, pension, pv_benefits, refund_balance, salary, salary_estimated,
    scenario, service, service_estimated, sex, social_security, status, tiers, valuation_date,
    vested]
  accrued_liability: *accrued_liability
  normal_cost: *accrued_liability
  pensions: *pensions
  steps: *steps-2
  years: *years
explain review --member D01: *explain-review---member-R03
explain review --member S01:
  .: *explain-review---member-R03-2
  accrued_liability: *accrued_liability
  normal_cost: *accrued_liability
  pensions:
    '*': [children, death, increase, spouses, table_age, year]
  steps: *steps-2
  years: *years
diff built ../../assumptions/starters/pension-fund:
  .: [equal, format, notes]
  changes:
    '*': [change, column, new, old, points, relative, row, table, unit]
  inputs:
    '*': [is_file, name, new, old]
  new: [kind, name, valuation_date]
  old: [kind, name, valuation_date]
  tables:
    '*': [cells_changed, cells_compared, columns_added, columns_not_typed, columns_removed,
      id, notes, problems, rows_added, rows_not_typed, rows_removed, status, title]
  tolerance: [amount, points, relative]
