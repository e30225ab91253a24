# Snapshot of format 1 (commit bf3a2e1): the names that wording may use.
anguilla-2020:
  charts: [accrued-payments, asset-cover, assets-fan, benefits-by-status, depletion-years,
    head-counts, income-and-expenditure, investment-change, joiner-ages, joiner-pay, liquid-assets,
    members-by-age, net-assets, offset-assets, offset-benefits, offset-replacement-1, offset-replacement-2,
    offset-steps, outlook-reserves, payg-rate, rates-and-cost, reserve-fan, reserve-ratios,
    solved-reserves, tornado]
  disclosures: &disclosures [accrued-benefits, assets, assumptions, data, funding, independence,
    later-events, limits, method, opinion, projection, provisions, purpose, reconciliation,
    risks, sensitivity]
  figures:
    .: [average_rate, average_return, checks_made, contribution_deficit_year, data_is_grouped,
      deferred_ages_moved, depletion_year, discount_rate, discount_varies, drivers, early_period,
      estimate_count, first_year, funded_ratio, general_average_premium, horizon, income_deficit_year,
      inconsistencies, investment_return, is_open, last_year, last_year_pensions, late_period,
      level_rate, meets_targets, opening_assets, overrides, payg_rate_early, payg_rate_late,
      peak_assets, peak_year, pension_share, previous, pv_administration, pv_benefits, pv_contributions,
      pv_earnings, pv_top_up, rate_at_valuation, rate_changes, rate_gap, return_varies, shortfall,
      valuation_date, valuation_year]
    accounts: &accounts-2
      '*': [administration, benefits, cash, contributions, contributions_receivable, expenditure,
        income, investment_income, investments, member_loans, net_assets, opening, other_assets,
        other_income, other_payables, payable_to_government, return, rolls_forward, surplus,
        unexplained, year]
    accrued:
      .: [actives, all_benefits, deferred, discount_rate, discount_varies, funded_ratio, higher_discount,
        liability, lower_discount, method, movement, non_vested, non_vested_count, non_vested_refunds,
        peak_payment, peak_year, retired, unfunded, vested, vested_actives]
      by_method: &by_method [entry-age-normal, projected-unit-credit, unit-credit]
      cost: &cost
        amortisation: [amount, debt_grows, first_payment, interest, rate, total_rate, years]
        normal: [amount, gap, gap_amount, paid, rate, with_administration]
      duration: [active, all, former]
      employers: [is_shared, largest, largest_liability, largest_share]
    basis: [active_growth, administration, age_basis, child_share, commutation_take_up, deferred_indexation,
      discount_rate, family.child_age, family.children, family.husband_older_by, family.in_education,
      family.married, family.remarriage, former_members.commuted, former_members.deferred_salary,
      former_members.gratuity_paid, former_members.pensioner_salary, former_members.retirement_age,
      former_members.years_since_leaving, horizon, illiquid_assets.Deposit Protection Trust.amount,
      illiquid_assets.Deposit Protection Trust.repaid, illiquid_assets.loans-to-members.amount,
      illiquid_assets.loans-to-members.repaid, illiquid_assets.owed-by-government.amount,
      illiquid_assets.owed-by-government.repaid, inflation, investment_return, joiners.male_share,
      joiners.pay_year, joiners.profile, mortality, pension_increase, refund_interest, retirement.early,
      retirement.normal_by_age, salary_increase, survivor_share, termination.by_age, uncertainty.confidence,
      uncertainty.correlation.inflation_and_salaries, uncertainty.correlation.return_and_inflation,
      uncertainty.correlation.return_and_salaries, uncertainty.indexation, uncertainty.paths,
      uncertainty.persistence, uncertainty.seed, uncertainty.volatility.inflation, uncertainty.volatility.investment_return,
      uncertainty.volatility.salary_increase]
    benefit_reforms: &benefit_reforms
      '*': &benefit_reforms-2
        .: [average_rate, contribution_deficit_year, depletion_year, funded_ratio, general_average_premium,
          group, horizon, id, income_deficit_year, level_rate, level_rate_change, meets_targets,
          only_return_differs, payg_rate_early, payg_rate_late, peak_assets, peak_year, pv_administration,
          pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_changes, rate_gap, same_horizon,
          saving, shortfall, title, varies, years_gained]
        first: &first [administration, benefits, contribution_rate, contributions, contributors,
          earnings, expenditure, investment_income, net_assets, payg_rate, pensioners, reserve_ratio,
          support_ratio, top_up, year]
        last: *first
        years: &years
          '*': *first
    discrepancies: &discrepancies
      '*': [first, id, is_withheld, second, subject, treatment]
    employers:
      '*': [count, name, share]
    expected: [joiners, leavers, retirements]
    first: *first
    fund: &fund
      .: [accrual, accrual_varies, averaging, commutes, employer_rate, gratuity_on_leaving,
        has_early_retirement, has_survivors, has_tiers, maximum, member_rate, normal_age,
        other_normal_ages, pensions_increase, reduces_early, vesting]
      social_security: [ceiling, highest, lowest, minimum]
    investments:
      '*': [amount, earlier_share, earlier_year, name, share, year]
    joiners: [age, salary, women]
    last: *first
    liabilities: &liabilities [actives, deferred, new_entrants, retired]
    life_expectancy: [age, female, male]
    liquidity: &liquidity
      .: [cash_out_year, illiquid, recommended_cash_out_year, share]
      assets:
        '*': [amount, left, name, repaid_by]
    mean_rates: &mean_rates [discount_rate, inflation, investment_return, pension_increase,
      salary_increase]
    members: &members
      .: [near_retirement, total]
      active: &active [age, average, count, service, total, women]
      deferred: *active
      pensioner: *active
      retired: *active
      survivor: *active
    mortality: [improves, notes, title]
    movements: [change, joiners, leavers, opening, retirements]
    offset: &offset
      .: [age, applied, careers_estimated, ceiling, charts, deferreds, first_saving, first_year,
        limit, on_full_pension, other_test_saving, pensioners, saving, saving_share, start]
      by_group:
        actives: [saving, share]
        deferred: [saving, share]
        new_entrants: [saving, share]
        retired: [saving, share]
        total: [saving, share]
      example: [combined_rate, fund, net, offset, salary, service, state]
      rates: [rate, text]
      with: &with
        .: [average_rate, contribution_deficit_year, depletion_year, funded_ratio, general_average_premium,
          income_deficit_year, level_rate, meets_targets, payg_rate_early, payg_rate_late,
          peak_assets, peak_year, pv_administration, pv_benefits, pv_contributions, pv_earnings,
          pv_top_up, rate_changes, rate_gap, shortfall]
        first: *first
        last: *first
        years: *years
      without: *with
    outlooks: &outlooks
      '*':
        .: [average_rate, contribution_deficit_year, depletion_year, funded_ratio, general_average_premium,
          group, horizon, id, income_deficit_year, level_rate, level_rate_change, meets_targets,
          only_return_differs, payg_rate_early, payg_rate_late, peak_assets, peak_year, pv_administration,
          pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_changes, rate_gap, same_horizon,
          saving, shortfall, title, varies, withdrawing, years_gained]
        first: *first
        last: *first
        years: *years
    plan: &plan
      .: [employer_share, highest_rate, largest_step, lump_sum, payroll_shrinks, replaces_changes,
        rounding, start, status, years_between_steps]
      afterwards: &afterwards
        .: [depletion_year, first_extra, first_year, obstacles, possible, rate, reached, reasons,
          rise, shape, start, text]
        steps:
          '*': &steps [employer, member, start, total]
      before: *steps
      lasting: *afterwards
      late: &late
        '*':
          .: [extra, forgone, rate, start, stepped_rate, years]
          level: *afterwards
      level: *afterwards
      recommended: *afterwards
      stepped: *afterwards
    policy: [adopted, employer_share]
    rate_schedules: &rate_schedules
      '*':
        .: [average_rate, changes_more, contribution_deficit_year, depletion_year, funded_ratio,
          general_average_premium, group, horizon, id, income_deficit_year, is_cut, lasts,
          level_rate, level_rate_change, meets_targets, only_return_differs, payg_rate_early,
          payg_rate_late, peak_assets, peak_year, pv_administration, pv_benefits, pv_contributions,
          pv_earnings, pv_top_up, rate_changes, rate_gap, same_horizon, saving, shortfall,
          title, varies, years_gained]
        first: *first
        last: *first
        years: *years
    real_rates: &real_rates [discount_rate, investment_return, pension_increase, salary_increase]
    reforms: *benefit_reforms
    review:
      .: [client, exhibits, format, kind, name, next_review, notice, prepared_by, previous,
        report_date, sections, signatories, smallest_cell, standard, status, title, valuation_date]
      chapters: [liabilities]
      currency: [name, scale, symbol]
      data:
        .: [as_at, census]
        accounts: &accounts [codes, columns, date_order, decimal_mark, encoding, file, header_row,
          ignore, latest_year, scale, separator, sheet]
        grouped:
          .: [deferred_ages]
          actives: *accounts
          employers: *accounts
          inactives: *accounts
          joined_before: *accounts
          summary: *accounts
        investments: *accounts
        movements: [joiners, leavers, opening, retirements]
      liabilities: [amortisation_years, method]
      offset_examples: [salaries, service]
      style: &style
        .: [attach, chapter_breaks, logo, paper]
        colours: [accent, primary, series]
        font: [bold, italic, name, regular]
    rules: &rules [accrual, commutation.factor, commutation.on_leaving, commutation.share,
      contributions.employer, contributions.member, early_retirement.reduction, early_retirement.years_before_normal,
      maximum_pension, normal_retirement_age, offset.applied, offset.limit, offset.social_security.age,
      offset.social_security.ceiling, offset.social_security.minimum, offset.social_security.pension_rate,
      offset.social_security.qualifying_years, offset.start, offset.tested_on, refund_on_death,
      salary_averaging, survivors.child_age, survivors.lifetime_from_age, survivors.student_age,
      survivors.temporary_years, tiers.joined-before-2004.members, tiers.joined-before-2004.normal_retirement_age,
      vesting_years]
    scenarios:
      accrual-1-percent: *benefit_reforms-2
      actives-high: *benefit_reforms-2
      actives-low: *benefit_reforms-2
      best-estimate: *benefit_reforms-2
      early-retirement-high: *benefit_reforms-2
      early-retirement-low: *benefit_reforms-2
      employer-withdraws: *benefit_reforms-2
      horizon-60: *benefit_reforms-2
      indexation-high: *benefit_reforms-2
      indexation-low: *benefit_reforms-2
      mortality-nistt2012: *benefit_reforms-2
      mortality-scale-aa: *benefit_reforms-2
      offset: *benefit_reforms-2
      offset-rates-10: *benefit_reforms-2
      offset-rates-14: *benefit_reforms-2
      offset-rates-two-step: *benefit_reforms-2
      optimistic: *benefit_reforms-2
      pessimistic: *benefit_reforms-2
      rates-10: *benefit_reforms-2
      rates-14: *benefit_reforms-2
      rates-two-step: *benefit_reforms-2
      retirement-67: *benefit_reforms-2
      return-plus-1: *benefit_reforms-2
      return-plus-2: *benefit_reforms-2
      salary-high: *benefit_reforms-2
      salary-low: *benefit_reforms-2
    sensitivities: *benefit_reforms
    simulation: &simulation
      .: [confidence, follow_prices, follow_salaries, indexed_by_rules, is_default, is_estimated,
        paths, persistence, safer_rate, sampling_error, seed]
      accuracy: [largest_error, mean_error, runs, years]
      correlation: [inflation_and_salaries, return_and_inflation, return_and_salaries]
      present: &present
        .: [all_met, lasts, targets, year]
        assets: [high, low, median]
        cash_out: [early, late]
        depletion: [early, late, median]
      recommended: *present
      return_share: [share, year]
      volatility: &volatility [inflation, investment_return, salary_increase]
    targets: &targets
      '*': [id, last_year, lowest_ratio, met, missed_in, number, reserve_ratio, text, years]
    years: *years
  glossary: &glossary [accrual, accrued-liability, active-member, best-estimate, deferred-member,
    depletion-year, discount-rate, expenditure, funding-target, general-average-premium, gratuity,
    lasting-rate, level-rate, liquid-assets, net-assets, normal-cost, normal-retirement-age,
    offset, open-group, payg-rate, point, present-value, reserve-ratio, shortfall, survivor,
    unfunded-liability, valuation-date, vested]
  recommendations: &recommendations [census, contributions, data, funding-policy, investment-powers,
    offset, pension-increases, reforms, top-up]
  risks: [contributions, government-debt, indexation, investment, liquidity, longevity, membership,
    offset]
  sections: [accrued-liability, active-members, after-the-assets, assets-and-investments,
    assumptions-appendix, basis-in-full, beyond-the-targets, cash, chances, chosen-assumptions,
    cost-as-share-of-pay, cost-of-service, data, data-checks, data-used, decrement-rates,
    delay, disclosures, employer-liabilities, experience, experience-and-assumptions, funding-objectives,
    funding-policy, funding-targets, future-members, glossary, income-and-assets, income-and-spending,
    later-events, liabilities, liability-duration, limits-on-use, measures, members, members-and-their-benefits,
    membership-appendix, method, movements, offset, offset-decisions, offset-for-a-member,
    offset-for-the-fund, offset-rule, open-group-balance-sheet, opinion, other-assumptions,
    other-members, other-rules, outlook, paying-off, position, projection, provisions-appendix,
    purpose, purpose-of-review, range-of-outcomes, rate-needed, rates-explained, real-terms,
    recommendations, resulting-movements, risks, rules-in-full, rules-in-outline, scenario-definitions,
    schedules-tested, scope, sensitivities, simulation-method, social-security-appendix, summary,
    summary-recommendations, uncertainty, valuation-method, vested-benefits, what-was-estimated]
  tables: [accounts, accrued-liabilities, actives-by-age-and-service, actives-by-retirement-age,
    actual-and-expected, amortisation, asset-statement, assumptions, balance-sheet, cash-flow,
    cost-of-delay, data-agreement, estimates, funded-position, inactives-by-age, investment-mix,
    key-results, last-year-movements, liabilities-by-employer, liability-sensitivity, liquidity,
    main-assumptions, members-and-benefits, members-by-employer, membership-summary, normal-cost,
    offset-examples, offset-results, offset-savings, outlook-results, projected-movements,
    provisions, rate-schedules, real-rates, reform-results, salaries-by-age-and-service, sample-rates,
    scenario-changes, sensitivity-results, simulated-assets, solved-rates, target-chances,
    targets, top-up]
anguilla-2023-illustration:
  charts: [accrued-payments, asset-cover, assets-compared, assets-fan, benefits-by-status,
    depletion-years, head-counts, income-and-expenditure, joiner-ages, joiner-pay, liquid-assets,
    members-by-age, net-assets, obligation-steps, offset-assets, offset-benefits, offset-replacement-1,
    offset-replacement-2, offset-steps, outlook-reserves, payg-rate, rates-and-cost, reconciliation-steps,
    reserve-fan, reserve-ratios, solved-reserves, tornado]
  disclosures: *disclosures
  figures:
    .: [average_rate, average_return, checks_made, contribution_deficit_year, data_is_grouped,
      deferred_ages_moved, depletion_year, discount_rate, discount_varies, discrepancies,
      drivers, early_period, employers, estimate_count, expected, first_year, funded_ratio,
      general_average_premium, horizon, income_deficit_year, inconsistencies, investment_return,
      investments, is_open, last_year, last_year_pensions, late_period, level_rate, meets_targets,
      movements, opening_assets, overrides, payg_rate_early, payg_rate_late, peak_assets,
      peak_year, pension_share, pv_administration, pv_benefits, pv_contributions, pv_earnings,
      pv_top_up, rate_at_valuation, rate_changes, rate_gap, return_varies, shortfall, valuation_date,
      valuation_year]
    accounts: *accounts-2
    accrued:
      .: [actives, all_benefits, deferred, discount_rate, discount_varies, employers, funded_ratio,
        higher_discount, liability, lower_discount, method, non_vested, non_vested_count,
        non_vested_refunds, peak_payment, peak_year, retired, unfunded, vested, vested_actives]
      by_method: *by_method
      cost: *cost
      duration: [active, all, former]
      movement:
        .: [benefits_paid, change_count, changes, date, expected, experience, interest, is_matched,
          opening, other, pay, pensions, service_cost]
        largest: [amount, title]
    basis: [active_growth, administration, age_basis, child_share, commutation_take_up, deferred_indexation,
      discount_rate, family.child_age, family.children, family.husband_older_by, family.in_education,
      family.married, family.remarriage, former_members.commuted, former_members.deferred_salary,
      former_members.gratuity_paid, former_members.pensioner_salary, former_members.retirement_age,
      former_members.years_since_leaving, horizon, illiquid_assets.loans-to-members.amount,
      illiquid_assets.loans-to-members.repaid, inflation, investment_return, joiners.male_share,
      joiners.pay_year, joiners.profile, mortality, pension_increase, refund_interest, retirement.early,
      retirement.normal_by_age, salary_increase, survivor_share, termination.by_age, uncertainty.confidence,
      uncertainty.correlation.inflation_and_salaries, uncertainty.correlation.return_and_inflation,
      uncertainty.correlation.return_and_salaries, uncertainty.indexation, uncertainty.paths,
      uncertainty.persistence, uncertainty.seed, uncertainty.volatility.inflation, uncertainty.volatility.investment_return,
      uncertainty.volatility.salary_increase]
    benefit_reforms: *benefit_reforms
    census:
      .: [checks, doubtful, excluded, excluded_share, filled, reasons, records, valued]
      last: [date, matched, odd_totals]
    first: *first
    fund: *fund
    joiners: [age, salary, women]
    last: *first
    liabilities: *liabilities
    life_expectancy: [age, female, male]
    liquidity: *liquidity
    mean_rates: *mean_rates
    members: *members
    mortality: [improves, notes, title]
    offset: *offset
    outlooks: *outlooks
    plan: *plan
    policy: [adopted, employer_share]
    previous:
      .: [contribution_rate, depletion_year, general_average_premium, is_typed, last_year,
        lasts, level_rate, net_assets, payg_rate_early, payg_rate_late, shortfall, valuation_date,
        valuation_year, years]
      changes:
        basis:
          '*': [name, now, was]
        scheme:
          '*': [name, now, was]
      expected:
        .: [is_whole]
        administration: &administration [actual, difference, expected, share]
        benefits: *administration
        contributions: *administration
        contributors: *administration
        gains: [actual, administration, benefits, contributions, expected, investment, other_cash_flows,
          other_income, unexplained]
        investment_income: *administration
        net_assets: *administration
        pensioners: *administration
        return: *administration
      members:
        .: [appeared, closing, corrected, is_explained, is_matched, missing, opening]
        exits:
          active_deaths: [actual, direction, expected]
          early_retirement: [actual, direction, expected]
          ill_health: [actual, direction, expected]
          leaving: [actual, direction, expected]
          normal_retirement: [actual, direction, expected]
          pensioner_deaths: [actual, direction, expected]
        moved: [deferred, died, ended, joined, left, new_survivors, rejoined, retired, unexplained_in,
          unexplained_out]
        pay: [actual, count, expected]
        pensions: [actual, count, expected]
        proposal: [covers, depletion_year, level_rate, settings]
      recommendations: [adopted, count, not_adopted, overtaken, partly_adopted, unanswered,
        under_way]
      walk:
        .: [accounts_differ, is_rate, measure, movement]
        by_kind:
          assumption: &assumption [amount, change, direction, size]
          experience: *assumption
          mixed: *assumption
          rerun: *assumption
          rule: *assumption
          time: *assumption
          unexplained: *assumption
          update: *assumption
        largest: &largest-2
          '*': &largest [amount, change, direction, id, kind, of_contributions, of_return,
            ran_out, runs_out, shifts, shortfall, size, title]
        main:
          '*': [amount, change, direction, kind, size]
        step:
          cash-flows: *largest
          horizon: *largest
          investment: *largest
          membership: *largest
          pay: *largest
          pensions: *largest
          records: *largest
          step.mortality: *largest
          step.pay: *largest
          step.rate: *largest
          time: *largest
          unexplained: *largest
        steps: *largest-2
    rate_schedules: *rate_schedules
    real_rates: *real_rates
    reforms: *benefit_reforms
    review:
      .: [client, exhibits, format, kind, name, next_review, notice, prepared_by, report_date,
        sections, signatories, smallest_cell, standard, status, title, valuation_date]
      chapters: [liabilities]
      currency: [name, scale, symbol]
      data: &data
        .: [as_at, grouped, investments, movements]
        accounts: *accounts
        census: &census
          .: [codes, columns, date_order, decimal_mark, encoding, file, header_row, ignore,
            latest_year, scale, separator, sheet, stand_in_dates]
          rules: [birth_date, duplicates, hire_date, member_id, monthly_amounts, other_columns,
            outliers, pension, salary, sex, status]
      liabilities: [amortisation_years, method]
      offset_examples: [salaries, service]
      previous:
        .: [example, folder, tables, unchanged_data, valuation_date]
        census: *census
        credibility: [exits, years]
        exits: *accounts
        head_counts: *accounts
        recommendations:
          census: [note, outcome, title]
          contributions: [note, outcome, title]
          data: [note, outcome, title]
          funding-policy: [note, outcome, title]
          investment-powers: [note, outcome, title]
          offset: [note, outcome, title]
          pension-increases: [note, outcome, title]
          reforms: [note, outcome, title]
          top-up: [note, outcome, title]
        steps:
          mortality: [settings, title]
          pay: [settings, title]
          rate: [settings, title]
      style: *style
    rules: *rules
    scenarios:
      accrual-1-percent: *benefit_reforms-2
      actives-high: *benefit_reforms-2
      actives-low: *benefit_reforms-2
      best-estimate: *benefit_reforms-2
      early-retirement-high: *benefit_reforms-2
      early-retirement-low: *benefit_reforms-2
      horizon-60: *benefit_reforms-2
      indexation-high: *benefit_reforms-2
      indexation-low: *benefit_reforms-2
      offset: *benefit_reforms-2
      offset-rates-10: *benefit_reforms-2
      offset-rates-14: *benefit_reforms-2
      offset-rates-two-step: *benefit_reforms-2
      optimistic: *benefit_reforms-2
      pessimistic: *benefit_reforms-2
      rates-10: *benefit_reforms-2
      rates-14: *benefit_reforms-2
      rates-two-step: *benefit_reforms-2
      retirement-67: *benefit_reforms-2
      return-plus-1: *benefit_reforms-2
      return-plus-2: *benefit_reforms-2
      salary-high: *benefit_reforms-2
      salary-low: *benefit_reforms-2
    sensitivities: *benefit_reforms
    simulation: *simulation
    targets: *targets
    years: *years
  glossary: *glossary
  recommendations: *recommendations
  risks: &risks [contributions, indexation, investment, liquidity, longevity, membership,
    offset]
  sections: [accrued-liability, active-members, after-the-assets, assets-and-investments,
    assumptions-appendix, basis-in-full, beyond-the-targets, cash, census-checks, chances,
    chosen-assumptions, cost-as-share-of-pay, cost-of-service, data, data-checks, data-used,
    decrement-rates, delay, disclosures, experience, experience-and-assumptions, funding-objectives,
    funding-policy, funding-targets, future-members, glossary, income-and-assets, income-and-spending,
    later-events, liabilities, liability-duration, liability-movement, limits-on-use, measures,
    members, members-and-their-benefits, membership-appendix, method, offset, offset-decisions,
    offset-for-a-member, offset-for-the-fund, offset-rule, open-group-balance-sheet, opinion,
    other-assumptions, other-members, other-rules, outlook, paying-off, position, projection,
    provisions-appendix, purpose, purpose-of-review, range-of-outcomes, rate-needed, rates-explained,
    real-terms, recommendations, reconciliation, reconciliation-changes, reconciliation-expected,
    reconciliation-members, reconciliation-proposal, reconciliation-recommendations, reconciliation-results,
    resulting-movements, risks, rules-in-full, rules-in-outline, scenario-definitions, schedules-tested,
    scope, sensitivities, simulation-method, social-security-appendix, summary, summary-recommendations,
    uncertainty, valuation-method, vested-benefits, what-was-estimated]
  tables: [accounts, accrued-liabilities, actives-by-age-and-service, actives-by-retirement-age,
    actual-and-expected, amortisation, asset-gains, assumptions, balance-sheet, cash-flow,
    census-change, census-records, changed-assumptions, changed-rules, cost-of-delay, data-agreement,
    estimates, exits-compared, expected-and-actual, funded-position, inactives-by-age, key-results,
    liability-sensitivity, liquidity, main-assumptions, members-and-benefits, membership-movement,
    membership-summary, normal-cost, numbers-compared, obligation-movement, offset-examples,
    offset-results, offset-savings, outlook-results, past-recommendations, projected-movements,
    proposed-basis, proposed-overlay, provisions, rate-schedules, real-rates, reconciliation,
    reform-results, salaries-by-age-and-service, sample-rates, scenario-changes, sensitivity-results,
    simulated-assets, solved-rates, target-chances, targets, top-up]
simulated-member-mortality:
  charts: [ages-after-cleaning, annuity-values, bridge-female, bridge-male, deaths-by-band,
    expanded-curves, finished-table, graduation-female, graduation-male, ratio-to-standards-female,
    ratio-to-standards-male, ratios-female, ratios-male, recovery-errors, residuals]
  figures:
    .: [cost, evidence, forecast, improvement, model, population, unusual_years]
    abridged:
      '*': [by_cubic, error, groups, last_age, lives, title]
    cleaning: [censored, commonest, faulty, faulty_share, lives, oldest_after, oldest_age,
      read, silent_from_age, silent_years, suspected]
    comparison: &comparison
      .: [ages, meanings, standard, standards]
      sexes:
        '*':
          .: [level, nearest, people, sex]
          high: [age, ratio]
          low: [age, ratio]
    credibility: &credibility
      .: [confidence, full, tolerance]
      sexes:
        '*': [multiplier, people, weight]
    data:
      .: [ages, bands, busiest, deadliest, deaths, deaths_outside, exposure, from_records,
        given, kind, start, thin]
      generator: [faults, lives, seed, table]
      sexes:
        '*': [deaths, exposure, people]
      years: [count, first_rate, last_rate]
    ends:
      .: &ends [bridge, cubic, old_given, old_standard, young_given, young_standard]
      sexes:
        '*':
          .: [dips, last, old, people, sex]
          young: [age, at_join, factor]
    experience:
      .: &experience [confidence, has_improved_standard, standard, year]
      others:
        '*': [id, title]
      sexes:
        '*':
          .: &sexes [deaths, expected, high, low, people, ratio, sex, slope, verdict]
          nearest: [ratio, title]
          old: [ages, ratio]
          ratios: [gam94, jamaica, study, trinidad]
          young: [ages, ratio]
    financial: &financial
      .: [age, basis, improves, interest, margin, standard, year]
      sexes:
        '*':
          .: [annuity, at_birth, change, improvement, life, life_gap, margin, people]
          changes:
            '*': [change, table]
    graduation:
      .: &graduation [fit, method, order, standard, weighted]
      sexes:
        '*':
          .: &sexes-2 [ages, chosen, failed, fitted, methods, others_passing, outliers, parameters,
            passed, people, sex, spread, untested, used]
          details: [smoothing]
          worst: [age, more, size]
    recovery:
      '*': [error, life, people, ratio, true_life, within]
    review:
      .: &review [chapters, client, exhibits, format, kind, lives, notice, prepared_by, report_date,
        sections, signatories, status, title, valuation_date]
      currency: [name, scale, symbol]
      data:
        .: [estimates, experience, experience_by_year, improvement, migration, population,
          records, simulated]
        abridged:
          jamaica: &jamaica [codes, columns, date_order, decimal_mark, encoding, file, header_row,
            ignore, latest_year, scale, separator, sheet, title, year]
          trinidad: *jamaica
        generator:
          .: [faults, lives, seed]
          table:
            .: [age_shift, base_year, fixed_year, improvement, multiplier, title]
            table: [codes, columns, date_order, decimal_mark, encoding, female, file, header_row,
              ignore, latest_year, male, scale, separator, sheet]
      style: *style
    study: &study [data_sources, end, estimated, extension, first_age, last_age, lives, name,
      named, overrides, people, simulated, table_sources, warnings, year]
  glossary: &glossary-2 [abridged, actual-expected, annuity, central-rate, credibility, crude-rate,
    curtate, dependency-ratio, exposure, graduation, improvement, kappa, p-value, payg, qx,
    standard-table]
  recommendations: &recommendations-2 [adopt-table, allow-for-improvement, blend-table, doubt-forecast,
    mend-records, plan-for-cost, repeat-study, review-fit, use-forecast]
  sections: [abridged-tables, adjustments, basis-appendix, comparison, comparison-appendix,
    completing, completion, conclusions, credibility-blending, data, expanded-tables, experience,
    experience-appendix, exposure, exposure-appendix, financial-effect, findings, glossary,
    graduated-curves, graduation, graduation-method, heligman-pollard, life-expectancy, limits-on-use,
    margins, old-ages, other-methods, overall-level, pattern-by-age, pattern-by-year, purpose,
    purpose-of-study, rates-appendix, recommendations, records, recovery, reliance, sources,
    study-settings, summary, summary-recommendations, tests-of-fit, unreported-deaths, value-of-a-pension,
    what-the-study-shows, young-ages]
  tables: [actual-expected, actual-expected-by-age, actual-expected-by-year, actual-expected-total,
    annuities, annuities-by-age, assumptions, cleaning, comparison-female, comparison-male,
    construction, credibility, credibility-weights, crude-rates, expanded-parameters, expanded-rates,
    expanded-table-1, expanded-table-2, exposure-and-deaths, exposure-by-band, exposure-by-year,
    goodness-of-fit, graduated-rates, life-expectancies, methods-compared, oldest-ages, rates-by-age,
    sample-rates]
simulated-mortality-forecast:
  charts: [alpha-curves, annuity-values, beta-curves, deaths-by-band, dependency-elsewhere,
    dependency-ratio, kappa-curves, kappa-forecast-female, kappa-forecast-male, kappa-forecast-total,
    life-expectancy-female, life-expectancy-male, past-rates, payg-rate, projection-steps,
    pyramids, rates-forecast-female, rates-forecast-male, rates-forecast-total, ratio-to-standards-female,
    ratio-to-standards-male, residuals-female, residuals-male]
  figures:
    .: [abridged, cleaning, credibility, ends, evidence, experience, graduation, improvement,
      recovery]
    comparison: *comparison
    cost:
      .: [all_adults, employed, first, high, last, low, pension_age, pensioner_growth, pensioners,
        worker_growth, working_from]
      benchmarks: [below, count]
      later:
        '*': [age, holds, rate]
      payg: [first, held, last, replacement]
    data: &data-2
      .: [ages, bands, busiest, deadliest, deaths, deaths_outside, exposure, from_records,
        generator, given, kind, start, thin]
      sexes:
        '*': [deaths, exposure, people]
      years: [count, first_rate, last_rate]
    financial: *financial
    forecast:
      .: [age, confidence, first_age, jump_off, last_year, method, years]
      backtest:
        .: [years]
        sexes:
          '*': [people, ratio, within]
      sexes:
        '*':
          .: [people, sex, slope]
          first: [end, gain, high, low, now]
          pension: [end, gain, high, low, now]
    model:
      .: [doubts, empty_cells, first_year, fit, groups, has_total, last_year, match_deaths,
        oldest, single, smoothing, years, youngest]
      sexes:
        '*':
          .: [explained, large, patterned, people, sex, worsening]
          fastest: [ages, rate]
          slowest: [ages, rate]
    population:
      .: [first, first_year, grouped, growth, has_migration, last, last_year, migrants, old_first,
        old_last, total_gap, years]
      estimates: [total, worst, worst_ages, years]
    review:
      .: *review
      currency: [name, scale, symbol]
      data:
        .: [abridged, experience_by_year, generator, improvement, migration, records, simulated]
        estimates: *accounts
        experience: &experience-2 [codes, columns, date_order, decimal_mark, encoding, exposure,
          file, header_row, ignore, latest_year, scale, separator, sheet]
        population: *accounts
      style: *style
    study: *study
  glossary: *glossary-2
  recommendations: *recommendations-2
  sections: [backtest, basis-appendix, comparison, conclusions, cost, data, data-by-year,
    dependency-section, exposure, financial-effect, findings, fit, fitting, forecast, forecast-appendix,
    forecast-death-rates, forecast-index, forecast-life-expectancy, forecast-rates-detail,
    forecasting, glossary, lee-carter, life-expectancy, limits-on-use, model, model-fit, model-parameters,
    options, parameters, past-death-rates, pension-cost, population, population-checks, population-method,
    population-projection, purpose, purpose-of-study, rates-appendix, recommendations, reliance,
    sources, strengths-and-weaknesses, study-settings, summary, summary-recommendations, value-of-a-pension,
    what-the-study-shows]
  tables: [alpha-beta, annuities, annuities-by-age, assumptions, comparison-female, comparison-male,
    dependency, exposure-and-deaths, exposure-by-band, exposure-by-year, fits-compared, forecast-rates,
    forecast-sample, graduated-rates, kappa, kappa-trends, life-expectancies, life-expectancy-first-age,
    life-expectancy-pension-age, pension-ages, population-by-age, population-check, population-movement,
    rates-by-age, sample-rates]
starters/mortality-study:
  charts: [annuity-values, deaths-by-band, finished-table, graduation-female, graduation-male,
    ratio-to-standards-female, ratio-to-standards-male, ratios-female, ratios-male, residuals]
  figures:
    .: [abridged, cleaning, cost, evidence, forecast, model, population, recovery]
    comparison: *comparison
    credibility: *credibility
    data:
      .: [ages, bands, busiest, deadliest, deaths, deaths_outside, exposure, from_records,
        generator, given, kind, start, thin, years]
      sexes:
        '*': [deaths, exposure, people]
    ends: &ends-2
      .: *ends
      sexes:
        '*':
          .: [dips, last, people, sex]
          old: [age, at_join, factor]
          young: [age, at_join, factor]
    experience: &experience-3
      .: *experience
      others:
        '*': [id, title]
      sexes:
        '*':
          .: *sexes
          nearest: [ratio, title]
          old: [ages, ratio]
          ratios: [gam94, gam94aa, study]
          young: [ages, ratio]
    financial: *financial
    graduation:
      .: *graduation
      sexes:
        '*':
          .: *sexes-2
          details: [full_deaths, multiplier, ratio, weight]
          worst: [age, more, size]
    improvement: &improvement
      .: [alternative, assumed]
      example: [age, base, improved, person, year]
    review:
      .: *review
      currency: [name, scale, symbol]
      data:
        .: [abridged, estimates, experience_by_year, generator, improvement, migration, population,
          records, simulated]
        experience: *experience-2
      style: *style
    study: *study
  glossary: *glossary-2
  recommendations: *recommendations-2
  sections: [adjustments, basis-appendix, comparison, comparison-appendix, completing, completion,
    conclusions, credibility-blending, data, experience, experience-appendix, exposure, exposure-appendix,
    financial-effect, findings, glossary, graduated-curves, graduation, graduation-method,
    improvement, improvement-allowance, life-expectancy, limits-on-use, margins, old-ages,
    other-methods, overall-level, pattern-by-age, purpose, purpose-of-study, rates-appendix,
    recommendations, reliance, sources, study-settings, summary, summary-recommendations,
    tests-of-fit, value-of-a-pension, what-the-study-shows, young-ages]
  tables: [actual-expected, actual-expected-by-age, actual-expected-ten-year, actual-expected-total,
    annuities, annuities-by-age, assumptions, comparison-female, comparison-male, construction,
    credibility, credibility-weights, crude-rates, exposure-by-band, goodness-of-fit, graduated-rates,
    life-expectancies, methods-compared, rates-by-age, sample-rates]
starters/pension-fund:
  charts: [benefits-by-status, head-counts, income-and-expenditure, joiner-ages, joiner-pay,
    members-by-age, net-assets, payg-rate, rates-and-cost, reserve-ratios, solved-reserves,
    tornado]
  disclosures: *disclosures
  figures:
    .: [accrued, average_rate, average_return, checks_made, contribution_deficit_year, data_is_grouped,
      deferred_ages_moved, depletion_year, discount_rate, discount_varies, discrepancies,
      drivers, early_period, employers, estimate_count, expected, first_year, funded_ratio,
      general_average_premium, horizon, income_deficit_year, inconsistencies, investment_return,
      investments, is_open, last_year, last_year_pensions, late_period, level_rate, liquidity,
      meets_targets, movements, offset, opening_assets, outlooks, overrides, payg_rate_early,
      payg_rate_late, peak_assets, peak_year, pension_share, previous, pv_administration,
      pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_at_valuation, rate_changes,
      rate_gap, real_rates, return_varies, shortfall, simulation, valuation_date, valuation_year]
    accounts: *accounts-2
    basis: [active_growth, administration, age_basis, child_share, commutation_take_up, deferred_indexation,
      family.husband_older_by, family.in_education, family.married, former_members.retirement_age,
      former_members.years_since_leaving, horizon, investment_return, joiners.male_share,
      joiners.pay_year, joiners.profile, mortality, pension_increase, refund_interest, retirement.normal_by_age,
      salary_increase, survivor_share, termination.by_age]
    benefit_reforms: *benefit_reforms
    census: [checks, doubtful, excluded, excluded_share, filled, last, reasons, records, valued]
    first: *first
    fund: [accrual, accrual_varies, averaging, commutes, employer_rate, gratuity_on_leaving,
      has_early_retirement, has_survivors, has_tiers, maximum, member_rate, normal_age, other_normal_ages,
      pensions_increase, reduces_early, social_security, vesting]
    joiners: [age, salary, women]
    last: *first
    liabilities: *liabilities
    life_expectancy: [age, female, male]
    mean_rates: [investment_return, pension_increase, salary_increase]
    members: *members
    mortality: [improves, notes, title]
    plan: *plan
    policy: [adopted, employer_share]
    rate_schedules: *rate_schedules
    reforms: *benefit_reforms
    review:
      .: &review-2 [chapters, client, exhibits, format, kind, name, next_review, notice, prepared_by,
        previous, report_date, sections, signatories, smallest_cell, standard, status, title,
        valuation_date]
      currency: [name, scale, symbol]
      data: *data
      liabilities: [amortisation_years, method]
      offset_examples: [salaries, service]
      style: *style
    rules: [accrual, contributions.employer, contributions.member, maximum_pension, normal_retirement_age,
      refund_on_death, salary_averaging, survivors.lifetime_from_age, survivors.student_age,
      vesting_years]
    scenarios:
      best-estimate: *benefit_reforms-2
      employer-12: *benefit_reforms-2
      lower-accrual: *benefit_reforms-2
      return-low: *benefit_reforms-2
      salary-high: *benefit_reforms-2
    sensitivities: *benefit_reforms
    targets: *targets
    years: *years
  glossary: *glossary
  recommendations: [census, contributions, data, funding-policy, offset, reforms, top-up]
  risks: *risks
  sections: [active-members, after-the-assets, assets-and-investments, assumptions-appendix,
    basis-in-full, beyond-the-targets, census-checks, chosen-assumptions, cost-as-share-of-pay,
    data, data-checks, data-used, decrement-rates, delay, disclosures, experience, experience-and-assumptions,
    funding-objectives, funding-policy, funding-targets, future-members, glossary, income-and-assets,
    income-and-spending, later-events, limits-on-use, measures, members, members-and-their-benefits,
    membership-appendix, method, open-group-balance-sheet, opinion, other-assumptions, other-members,
    other-rules, position, projection, provisions-appendix, purpose, purpose-of-review, rate-needed,
    rates-explained, real-terms, recommendations, resulting-movements, risks, rules-in-full,
    rules-in-outline, scenario-definitions, schedules-tested, scope, sensitivities, summary,
    summary-recommendations, valuation-method, what-was-estimated]
  tables: [accounts, actives-by-age-and-service, actual-and-expected, assumptions, balance-sheet,
    cash-flow, census-records, cost-of-delay, data-agreement, estimates, inactives-by-age,
    key-results, main-assumptions, members-and-benefits, membership-summary, projected-movements,
    provisions, rate-schedules, reform-results, salaries-by-age-and-service, sample-rates,
    scenario-changes, sensitivity-results, solved-rates, targets, top-up]
starters/social-insurance:
  charts: [cost-rates, head-counts, income-and-expenditure, insured-pyramid, model-chain,
    net-assets, participation, past-cash-flow, payg-rate, population-by-age, population-pyramids,
    prices-wages-returns, rates-and-cost, real-assets, reserve-ratio, solved-reserves, support-ratio,
    tornado]
  disclosures: *disclosures
  figures:
    .: [average_rate, average_return, checks_made, contribution_deficit_year, depletion_year,
      discount_rate, discount_varies, discrepancies, drivers, early_period, estimate_count,
      example, expected, first_year, formula_comparisons, funded_ratio, general_average_premium,
      head_counts, horizon, income_deficit_year, inconsistencies, investment_return, last_year,
      late_period, level_rate, liquidity, meets_targets, opening_assets, outlooks, overrides,
      payg_rate_early, payg_rate_late, peak_assets, peak_year, pension_premium, portfolio,
      previous, proposal, pv_administration, pv_benefits, pv_contributions, pv_earnings, pv_top_up,
      quoted, rate_at_valuation, rate_changes, rate_gap, rate_schedules, return_varies, scaled,
      shortfall, simulation, valuation_date, valuation_year]
    accounts: *accounts-2
    basis: [administration.amount, administration.share_of_earnings, administration.wage_weight,
      administration.year, earnings_spread.female, earnings_spread.male, funeral_claims, grant_claims,
      horizon, inflation, insured.coverage.female, insured.coverage.male, insured.credits_spread,
      insured.density.female, insured.density.male, insured.group, insured.leaving, insured.returning,
      insured.take_up, investment_return, labour.rates, mortality, pension_spread, population.boys_per_girl,
      population.fertility, population.fertility_by_age, population.migration, retirement.female,
      retirement.male, salary_increase]
    branches: &branches
      '*': [depletion_year, id, opening_assets, paid, premium, reserve, share, title, transfers]
    costs: &costs
      .: [lasting_deficit_year, minimum_premium]
      first: &first-2 [minimum, minimum_share, of_gdp, retirement_share]
      last: *first-2
    economy: &economy
      first: &first-3 [employment, gdp, inflation, investment_return, productivity, real_gdp,
        real_return, real_wages, wages]
      last: *first-3
    first: *first
    indexation: [erosion, every, first, follows, last_value, next, past_inflation]
    insured: &insured [active, age, at_ceiling, covered_earnings, density, earnings, five_years_but_short,
      inactive, short_of_weeks, women, years]
    labour: &labour
      .: [covers_unemployed, peak, peak_year]
      first: &first-4 [employed, employees, female, labour_force, male, self_employed, unemployed,
        unemployment]
      last: *first-4
    last: *first
    liabilities:
      long_term: &long_term [accrued, accrued_cover, accrued_multiple, fund, fund_multiple,
        in_payment, in_payment_cover, in_payment_multiple]
      total: *long_term
    mean_rates: *volatility
    mortality: [notes, title]
    options: [ceiling, formula, package, self_employed, survivors]
    pensions: &pensions [count, long_term, mean_retirement, retired, yearly]
    people:
      first: &first-5 [at_minimum, of_older_people, replacement, retirement, survivors, unqualified]
      last: *first-5
    plan:
      .: [employer_share, highest_rate, largest_step, lump_sum, payroll_shrinks, recommended,
        replaces_changes, rounding, start, status, stepped, years_between_steps]
      afterwards: *afterwards
      before: *steps
      lasting: *afterwards
      late: *late
      level: *afterwards
    policy: [adopted, employer_share]
    population: &population
      .: [below_replacement, fertility, migrants, peak, peak_year, pension_age]
      first: &first-6
        .: [children, pension_age, support_ratio, total, working_age]
        lives: [female_birth, female_pension_age, male_birth, male_pension_age]
      last: *first-6
    real_rates: &real_rates-2 [investment_return, salary_increase]
    reforms: &reforms-2
      '*': &reforms
        .: [average_rate, contribution_deficit_year, covered_earnings, depletion_year, employment_injury_premium,
          funded_ratio, general_average_premium, group, horizon, id, income_deficit_year,
          level_rate, level_rate_change, long_term_premium, meets_targets, only_return_differs,
          payg_rate_early, payg_rate_late, peak_assets, peak_year, premium, premium_change,
          pv_administration, pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_changes,
          rate_gap, same_horizon, saving, short_term_premium, shortfall, title, varies, years_gained]
        first: *first
        last: *first
        years: *years
    review:
      .: *review-2
      currency: [name, scale, symbol]
      data:
        .: [as_at, branch_accounts, expected, head_counts, portfolio, quoted_changes]
        accounts: *accounts
        earnings: *accounts
        insured: *accounts
        pensions: *accounts
        population: *accounts
      style: *style
    rules: [amounts_at, career_average.accrual, career_average.floor, career_average.revaluation,
      ceiling.amount, ceiling.indexation.every, ceiling.indexation.first, ceiling.indexation.follows,
      ceiling.indexation.lag, contributions.employer, contributions.member, indexation.every,
      indexation.first, indexation.follows, indexation.lag, retirement.age, retirement.grant.minimum,
      retirement.grant.multiple, retirement.minimum, retirement.qualifying_weeks, short_term.cover_weeks,
      weeks_a_year]
    running_costs: &running_costs [ahead, ahead_year, first, latest]
    scenarios:
      best-estimate: *reforms
      pension-age-67: *reforms
      return-low: *reforms
      wages-low: *reforms
    scheme: [accrual, administration_by_benefits, ceiling, classes, employer_rate, funeral_grant,
      grant_multiple, has_invalidity, injury, maternity, member_rate, minimum, pension_age,
      qualifying_weeks, sickness, survivors]
    sensitivities: *reforms-2
    targets: *targets
    years: *years
  glossary: &glossary-3 [actuarial-liability, best-estimate, branch, career-average, ceiling,
    contributor, coverage, density, depletion-year, discount-rate, earnings-class, expenditure,
    funding-target, gdp, general-average-premium, inactive, insurable-earnings, lasting-rate,
    level-rate, liquid-assets, net-assets, open-group, payg-rate, point, present-value, replacement-ratio,
    reserve-ratio, scaled-premium, shortfall, support-ratio, total-fertility, valuation-date]
  recommendations: [administration-shares, branch-reserves, contributions, data, funding-policy,
    investment-policy, long-term-plan, top-up, uprating, yearly-indexation]
  risks: &risks-2 [ageing, contributions, investment, liquidity, longevity, minimum-pension,
    wages]
  sections: [administration-costs, assumptions-appendix, basis-in-full, beyond-the-targets,
    data, data-appendix, data-checks, data-used, decrement-rates, delay, demography, disclosures,
    economic-outlook, experience, funding-objectives, funding-policy, funding-targets, future-increases,
    glossary, income-and-expenditure-to-date, insured-data, investment-policy-review, labour-outlook,
    later-events, liabilities, liability-meaning, liability-measures, limits-on-use, long-run-cost,
    measures, members, method, operations, opinion, other-assumptions, other-rules, pension-data,
    pension-levels, pensioners, population-assumptions, population-outlook, position, premiums-compared,
    projected-expenditure, projected-fund, projected-people, projection, provisions-appendix,
    purpose, purpose-of-review, rate-needed, rates-explained, real-terms, recommendations,
    resulting-movements, risks, rules-in-full, rules-in-outline, scenario-definitions, scope,
    sensitivities, summary, summary-causes, summary-recommendations, valuation-method, what-was-estimated]
  tables: [accounts, administration-ratios, assumptions, births-and-deaths, cash-flow, contributors-and-pensioners,
    cost-of-delay, critical-years, data-agreement, economic-rates, expenditure, insured-by-age,
    insured-movements, key-results, labour-market, liabilities, pensions-in-payment, population,
    premiums, provisions, real-rates, reform-results, replacement-ratios, retirement-by-age,
    sample-mortality, sample-rates, scenario-changes, scenario-premiums, sensitivity-results,
    solved-rates, targets, top-up]
trinidad-nis-2010:
  charts: [assets-fan, contributors-by-class, cost-rates, covered-earnings, depletion-years,
    gains-by-source, head-counts, income-and-expenditure, insured-pyramid, model-chain, net-assets,
    observed-to-expected, outlook-reserves, package-reserves, participation, past-cash-flow,
    payg-rate, population-by-age, population-pyramids, prices-wages-returns, quoted-walk,
    rates-and-cost, real-assets, real-values, reserve-fan, reserve-ratio, reserve-ratios,
    revalued-earnings, scaled-rates, self-employed-reserves, solved-reserves, support-ratio,
    tornado]
  disclosures: *disclosures
  figures:
    .: [average_rate, average_return, checks_made, contribution_deficit_year, depletion_year,
      discount_rate, discount_varies, drivers, early_period, estimate_count, first_year, funded_ratio,
      general_average_premium, horizon, income_deficit_year, inconsistencies, investment_return,
      last_year, late_period, level_rate, liquidity, meets_targets, opening_assets, overrides,
      payg_rate_early, payg_rate_late, peak_assets, peak_year, pension_premium, previous,
      pv_administration, pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_at_valuation,
      rate_changes, rate_gap, return_varies, shortfall, valuation_date, valuation_year]
    accounts: *accounts-2
    basis: [administration.amount, administration.share_of_earnings, administration.wage_weight,
      administration.year, earnings_spread.female, earnings_spread.male, employment_injury.allowances.incidence.female,
      employment_injury.allowances.incidence.male, employment_injury.allowances.weeks, employment_injury.deaths.female,
      employment_injury.deaths.male, employment_injury.grants.degree, employment_injury.grants.incidence.female,
      employment_injury.grants.incidence.male, employment_injury.grants.weeks, employment_injury.medical.amount,
      employment_injury.medical.claims, employment_injury.medical.year, employment_injury.pensions.degree,
      employment_injury.pensions.incidence.female, employment_injury.pensions.incidence.male,
      funeral_claims, gdp.amount, gdp.year, grant_claims, horizon, inflation, insured.coverage.female,
      insured.coverage.male, insured.credits_spread, insured.density.female, insured.density.male,
      insured.group, insured.leaving, insured.returning, insured.take_up, invalidity.incidence.female,
      invalidity.incidence.male, invalidity.mortality, invalidity.recovery, investment_return,
      labour.rates, labour.unemployment, maternity.claims, maternity.special_grants, maternity.weeks_taken,
      mortality, national_wage.amount, national_wage.year, pension_spread, population.boys_per_girl,
      population.fertility, population.fertility_by_age, population.migration, productivity,
      retirement.female, retirement.male, salary_increase, sickness.incidence.female, sickness.incidence.male,
      sickness.weeks, survivors.family, survivors.orphans, survivors.parents, survivors.parents_alone,
      survivors.parents_older_by, survivors.remarriage, survivors.spouses_claiming, uncertainty.confidence,
      uncertainty.correlation.inflation_and_salaries, uncertainty.correlation.return_and_inflation,
      uncertainty.correlation.return_and_salaries, uncertainty.paths, uncertainty.persistence,
      uncertainty.seed, uncertainty.volatility.inflation, uncertainty.volatility.investment_return,
      uncertainty.volatility.salary_increase]
    branches: *branches
    costs: *costs
    discrepancies: *discrepancies
    economy: *economy
    example: [average, earnings_growth, final_earnings, label, pension, revaluation, years]
    expected:
      .: [actual_assets, actual_return, expected_return, first_year, gap, last_year, net_assets,
        other]
      gains:
        '*': [amount, title]
    first: *first
    formula_comparisons:
      '*':
        .: [below_minimum, classes, table, top, years]
        formulas:
          '*': [bottom, label, top]
    head_counts:
      .: [close, count, year]
      highest: [item, ratio]
      lowest: [item, ratio]
    indexation:
      .: [erosion, every, first, follows, last_value, past_inflation]
      next: [ceiling, covered_earnings, date, minimum, minimum_before, rise, wage_multiple]
    insured: *insured
    labour: *labour
    last: *first
    liabilities:
      employment_injury: *long_term
      long_term: *long_term
      short_term: *long_term
      total: *long_term
    mean_rates: *volatility
    mortality: [notes, title]
    options:
      ceiling: *reforms-2
      formula: *reforms-2
      package: *reforms-2
      self_employed:
        '*': &self_employed
          .: [average_rate, contribution_deficit_year, covered_earnings, depletion_year, employment_injury_premium,
            funded_ratio, general_average_premium, group, horizon, id, income_deficit_year,
            level_rate, level_rate_change, long_term_premium, meets_targets, only_return_differs,
            payg_rate_early, payg_rate_late, peak_assets, peak_year, premium, premium_change,
            pv_administration, pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_changes,
            rate_gap, same_horizon, saving, short_term_premium, shortfall, starts, title,
            varies, years_gained]
          first: *first
          last: *first
          years: *years
      survivors: *reforms-2
    outlooks:
      '*':
        .: [average_rate, contribution_deficit_year, covered_earnings, depletion_year, employment_injury_premium,
          funded_ratio, general_average_premium, group, horizon, id, income_deficit_year,
          level_rate, level_rate_change, long_term_premium, meets_targets, only_return_differs,
          payg_rate_early, payg_rate_late, peak_assets, peak_year, premium, premium_change,
          pv_administration, pv_benefits, pv_contributions, pv_earnings, pv_top_up, rate_changes,
          rate_gap, same_horizon, saving, short_term_premium, shortfall, title, varies, withdrawing,
          years_gained]
        first: *first
        last: *first
        years: *years
    pensions: *pensions
    people:
      first: &first-7 [allowances, at_minimum, death_pensions, disablement_pensions, funeral_grants,
        grants, maternity, medical, of_older_people, replacement, retirement, sickness, special_grants,
        survivors, unqualified]
      last: *first-7
    plan: *plan
    policy: [adopted, employer_share]
    population: *population
    portfolio:
      .: [first_year, last_year]
      assets:
        Deposits: [first, last, name]
        Government securities: [first, last, name]
        Local equities and funds: [first, last, name]
        Other local bonds: [first, last, name]
        Overseas: [first, last, name]
        Property and mortgages: [first, last, name]
        Subsidiaries: [first, last, name]
      largest: [first, last, name]
      most_changed: [first, last, name]
    proposal: [classes, date, minimum, rate, rise, tables, top_class]
    quoted: [difference, first_depletion, first_premium, largest, largest_change, last_depletion,
      last_premium]
    rate_schedules:
      '*':
        .: [average_rate, changes_more, contribution_deficit_year, covered_earnings, depletion_year,
          employment_injury_premium, funded_ratio, general_average_premium, group, horizon,
          id, income_deficit_year, is_cut, lasts, level_rate, level_rate_change, long_term_premium,
          meets_targets, only_return_differs, payg_rate_early, payg_rate_late, peak_assets,
          peak_year, premium, premium_change, pv_administration, pv_benefits, pv_contributions,
          pv_earnings, pv_top_up, rate_changes, rate_gap, same_horizon, saving, short_term_premium,
          shortfall, title, varies, years_gained]
        first: *first
        last: *first
        years: *years
    real_rates: *real_rates-2
    reforms: *reforms-2
    review:
      .: *review-2
      currency: [name, scale, symbol]
      data:
        .: [as_at]
        accounts: *accounts
        branch_accounts: *accounts
        earnings: *accounts
        expected: *accounts
        head_counts: *accounts
        insured: *accounts
        pensions: *accounts
        population: *accounts
        portfolio: *accounts
        quoted_changes: *accounts
      style: *style
    rules: [amounts_at, ceiling.amount, ceiling.indexation.every, ceiling.indexation.first,
      ceiling.indexation.follows, ceiling.indexation.lag, ceiling.wage_multiple, classes.basic_weeks,
      classes.increment_weeks, classes.injury_only_rate, classes.rounding, classes.table,
      contributions.employer, contributions.member, employment_injury.allowance.share, employment_injury.allowance.waiting_days,
      employment_injury.allowance.weeks, employment_injury.grant_share, employment_injury.tariff,
      funds.administration_by_benefits, funds.employment_injury.reserve, funds.employment_injury.share,
      funds.short_term.reserve, funds.short_term.share, indexation.every, indexation.first,
      indexation.follows, indexation.increases.2013-01-01, indexation.lag, invalidity.least_weeks,
      invalidity.minimum, invalidity.qualifying_weeks, retirement.age, retirement.grant.minimum,
      retirement.grant.multiple, retirement.minimum, retirement.qualifying_weeks, short_term.cover_weeks,
      short_term.funeral_grant, short_term.maternity.grant, short_term.maternity.share, short_term.maternity.special_grant,
      short_term.maternity.weeks, short_term.sickness.share, short_term.sickness.waiting_days,
      short_term.sickness.weeks, survivors.child.minimum, survivors.child.share, survivors.child_age,
      survivors.family_maximum, survivors.least_weeks, survivors.orphan.minimum, survivors.orphan.share,
      survivors.parent.minimum, survivors.parent.share, survivors.qualifying_weeks, survivors.remarriage_weeks,
      survivors.spouse.minimum, survivors.spouse.share, weeks_a_year]
    running_costs: *running_costs
    scaled:
      .: [depletion_year, last_ratio]
      steps:
        '*': [rate, start]
    scenarios:
      annual-indexation: *reforms
      best-estimate: *reforms
      ceiling-1: *reforms
      ceiling-2: *reforms
      ceiling-3: *reforms
      classes-follow-wages: *reforms
      fertility-high: *reforms
      fertility-low: *reforms
      formula-1: *reforms
      formula-1-floor: *reforms
      formula-1-no-minimum: *reforms
      formula-1-same-index: *reforms
      formula-2: *reforms
      formula-2-floor: *reforms
      formula-2-no-minimum: *reforms
      formula-2-same-index: *reforms
      formula-3: *reforms
      formula-3-floor: *reforms
      formula-3-no-minimum: *reforms
      formula-3-same-index: *reforms
      horizon-75: *reforms
      maternity-14-weeks: *reforms
      mortality-low: *reforms
      no-minimum: *reforms
      optimistic: *reforms
      pessimistic: *reforms
      phased-reform: *reforms
      qualifying-260-weeks: *reforms
      rate-schedule: *reforms
      real-wage-high: *reforms
      real-wage-low: *reforms
      retirement-plus-2: *reforms
      self-employed: *self_employed
      survivors-1: *reforms
      survivors-1-as-worded: *reforms
      survivors-2: *reforms
      survivors-3: *reforms
      survivors-3-as-worded: *reforms
      survivors-4: *reforms
      yield-high: *reforms
      yield-low: *reforms
    scheme:
      .: [accrual, administration_by_benefits, ceiling, classes, employer_rate, funeral_grant,
        grant_multiple, has_invalidity, member_rate, minimum, pension_age, qualifying_weeks]
      injury: [share, weeks]
      maternity: [share, weeks]
      sickness: [share, weeks]
      survivors:
        child: [minimum, share]
        orphan: [minimum, share]
        parent: [minimum, share]
        spouse: [minimum, share]
    sensitivities: *reforms-2
    simulation: *simulation
    targets: *targets
    years: *years
  glossary: *glossary-3
  recommendations: [administration-shares, branch-reserves, career-average, contributions,
    data, funding-policy, investment-policy, maternity, qualifying-period, self-employed,
    survivor-minimums, top-up, uprating, voluntary-savings, work-injury, yearly-indexation]
  risks: *risks-2
  sections: [administration-costs, administration-sharing, against-expected, amendments, assumptions-appendix,
    basis-in-full, beyond-the-targets, branch-accounts, branch-positions, ceiling-options,
    chances, data, data-appendix, data-checks, data-used, decrement-rates, delay, demography,
    disclosures, double-compensation, economic-outlook, experience, formula-appendix, formula-design,
    formula-options, funding-objectives, funding-policy, funding-targets, future-increases,
    glossary, income-and-expenditure-to-date, insured-data, investment-policy-review, labour-outlook,
    last-review, later-events, liabilities, liability-meaning, liability-measures, limits-on-use,
    long-run-cost, long-term-schedules, measures, members, method, operations, opinion, options,
    other-assumptions, other-rules, other-schedules, outlook, packages, past-numbers, pension-data,
    pension-levels, pensioners, population-assumptions, population-outlook, position, premiums-compared,
    projected-claims, projected-expenditure, projected-fund, projected-people, projection,
    provisions-appendix, purpose, purpose-of-review, quoted-steps, range-of-outcomes, rate-needed,
    rates-explained, real-terms, recommendations, resulting-movements, risks, rules-in-full,
    rules-in-outline, scaled-schedule, scenario-definitions, schedules-appendix, schedules-tested,
    scope, self-employed, self-employed-design, self-employed-fund, self-employed-workers,
    sensitivities, simulation-method, summary, summary-causes, summary-recommendations, survivor-options,
    uncertainty, valuation-method, voluntary-savings, what-was-estimated]
  tables: [accounts, accounts-employment-injury, accounts-long-term, accounts-short-term,
    actual-and-expected, administration-ratios, administration-shares, assets-and-returns,
    assumptions, births-and-deaths, branch-funds, cash-flow, ceiling-paths, ceiling-results,
    child-by-age, class-allowances, class-contributions, class-injury-deaths, class-pensions,
    class-survivors-basic, class-survivors-increment, classes, contributors-and-pensioners,
    cost-of-delay, critical-years, data-agreement, economic-rates, estimates, expenditure,
    families, formula-comparison-15, formula-comparison-25, formula-comparison-35, formula-results,
    injury-claims, insured-by-age, insured-movements, invalidity-by-age, key-results, labour-market,
    liabilities, medical-tariff, outlook-results, package-results, parent-by-age, past-head-counts,
    past-inflation, pensions-in-payment, phased-reform-cash-flow, population, portfolio, premiums,
    provisions, quoted-changes, rate-schedules, real-rates, reform-results, replacement-ratios,
    retirement-by-age, sample-mortality, sample-rates, scaled-premium, scenario-changes, scenario-premiums,
    self-employed-by-age, self-employed-cash-flow, self-employed-expenditure, self-employed-people,
    sensitivity-results, short-term-claims, simulated-assets, solved-rates, spouse-by-age,
    survivors-results, target-chances, targets, top-up, worked-example]
trinidad-pensioner-mortality-2012:
  charts: [annuity-values, deaths-by-band, finished-table, graduation-female, graduation-male,
    improvement-by-age, ratio-to-standards-female, ratio-to-standards-male, ratios-female,
    ratios-male, regression-female, regression-male, residuals]
  figures:
    .: [abridged, cleaning, cost, forecast, model, population, recovery, unusual_years]
    comparison: *comparison
    credibility: *credibility
    data: *data-2
    ends: *ends-2
    evidence:
      '*':
        .: [from_age, population, years]
        fastest: [ages, rate]
        sexes:
          '*': [people, rate]
        slowest: [ages, rate]
    experience: *experience-3
    financial: *financial
    graduation:
      .: *graduation
      sexes:
        '*':
          .: *sexes-2
          details: [intercept, slope]
          worst: [age, more, size]
    improvement: *improvement
    review:
      .: *review
      currency: [name, scale, symbol]
      data:
        .: [abridged, estimates, generator, migration, population, records, simulated]
        experience: *experience-2
        experience_by_year: *accounts
        improvement: *accounts
      style: *style
    study: *study
  glossary: *glossary-2
  recommendations: *recommendations-2
  sections: [adjustments, basis-appendix, comparison, comparison-appendix, completing, completion,
    conclusions, credibility-blending, data, experience, experience-appendix, exposure, exposure-appendix,
    financial-effect, findings, glossary, graduated-curves, graduation, graduation-method,
    improvement, improvement-allowance, improvement-appendix, life-expectancy, limits-on-use,
    margins, old-ages, other-methods, overall-level, past-improvement, pattern-by-age, pattern-by-year,
    published-study, purpose, purpose-of-study, rates-appendix, recommendations, reliance,
    sources, study-settings, summary, summary-recommendations, tests-of-fit, value-of-a-pension,
    what-the-study-shows, young-ages]
  tables: [actual-expected, actual-expected-by-age, actual-expected-by-year, actual-expected-ten-year,
    actual-expected-total, annuities, annuities-by-age, assumptions, comparison-female, comparison-male,
    construction, credibility, credibility-weights, crude-rates, exposure-and-deaths, exposure-by-age-female,
    exposure-by-age-male, exposure-by-band, exposure-by-year, goodness-of-fit, graduated-rates,
    improvement-evidence, life-expectancies, methods-compared, rates-by-age, sample-rates]
