# Snapshot of format 1 (commit bf3a2e1): tables, columns and JSON keys of each build.
anguilla-2020:
  manifest.json:
    .: &manifest-json [currency, format, kind, overrides, title, valuation_date, warnings,
      written_by]
    files: [results.json, review.html, tables.xlsx, tables/accounts.csv, tables/accrued-liabilities.csv,
      tables/actives-by-age-and-service.csv, tables/actives-by-retirement-age.csv, tables/actual-and-expected.csv,
      tables/amortisation.csv, tables/asset-statement.csv, tables/assumptions.csv, tables/balance-sheet.csv,
      tables/cash-flow.csv, tables/cost-of-delay.csv, tables/data-agreement.csv, tables/estimates.csv,
      tables/funded-position.csv, tables/inactives-by-age.csv, tables/investment-mix.csv,
      tables/key-results.csv, tables/last-year-movements.csv, tables/liabilities-by-employer.csv,
      tables/liability-sensitivity.csv, tables/liquidity.csv, tables/main-assumptions.csv,
      tables/members-and-benefits.csv, tables/members-by-employer.csv, tables/membership-summary.csv,
      tables/normal-cost.csv, tables/offset-examples.csv, tables/offset-results.csv, tables/offset-savings.csv,
      tables/outlook-results.csv, tables/projected-movements.csv, tables/provisions.csv, tables/rate-schedules.csv,
      tables/real-rates.csv, tables/reform-results.csv, tables/salaries-by-age-and-service.csv,
      tables/sample-rates.csv, tables/scenario-changes.csv, tables/sensitivity-results.csv,
      tables/simulated-assets.csv, tables/solved-rates.csv, tables/target-chances.csv, tables/targets.csv,
      tables/top-up.csv]
    inputs: [(shipped) gam94-static.csv, (shipped) nistt2012.csv, (shipped) scale-aa.csv,
      basis.yaml, data/accounts.csv, data/actives.csv, data/employers.csv, data/inactives.csv,
      data/investments.csv, data/joined_before.csv, data/joiners.csv, data/summary.csv, review.yaml,
      scenarios.yaml, scheme.yaml, text/_offset-caution.md, text/assets-and-investments.md,
      text/brief.md, text/offset-rule.md, text/recommendations.yaml, text/risks.yaml, text/scope.md,
      text/social-security-appendix.md, text/summary.md]
    tables:
      '*':
        .: [key, labels, title]
        columns: &columns
          '*':
            .: [group, heading, key]
            unit: [digits, kind, scale]
        row_units:
          active-age: [digits, kind, scale]
          active-amount: [digits, kind, scale]
          active-count: [digits, kind, scale]
          administration: [digits, kind, scale]
          benefits: [digits, kind, scale]
          contribution_rate: [digits, kind, scale]
          contributions: [digits, kind, scale]
          deferred-age: [digits, kind, scale]
          deferred-amount: [digits, kind, scale]
          deferred-count: [digits, kind, scale]
          depletion_year: [digits, kind, scale]
          employers: [digits, kind, scale]
          funded_ratio: [digits, kind, scale]
          general_average_premium: [digits, kind, scale]
          investments: [digits, kind, scale]
          joiners: [digits, kind, scale]
          leavers: [digits, kind, scale]
          level_rate: [digits, kind, scale]
          net-assets-parts-2020: [digits, kind, scale]
          net-assets-roll-forward-2019: [digits, kind, scale]
          net-assets-roll-forward-2020: [digits, kind, scale]
          net_assets: [digits, kind, scale]
          payg_rate_early: [digits, kind, scale]
          payg_rate_late: [digits, kind, scale]
          pensions: [digits, kind, scale]
          retired-age: [digits, kind, scale]
          retired-amount: [digits, kind, scale]
          retired-count: [digits, kind, scale]
          retirements: [digits, kind, scale]
          return: [digits, kind, scale]
          shortfall: [digits, kind, scale]
          survivors-age: [digits, kind, scale]
          survivors-amount: [digits, kind, scale]
          survivors-count: [digits, kind, scale]
    tie_outs:
      '*': [difference, name, passed]
    versions: [reporter]
  results.json:
    .: [format, kind, valuation_date]
    scenarios:
      accrual-1-percent: &accrual-1-percent
        indicators: &indicators [contribution_deficit_year, depletion_year, funded_ratio,
          general_average_premium, income_deficit_year, level_rate, payg_rate_early, payg_rate_late,
          pv_administration, pv_benefits, pv_contributions, pv_earnings, shortfall]
        targets: &targets-2
          fund-lasts: &fund-lasts [last_year, lowest_ratio, met, missed_in]
          reserve: *fund-lasts
        years:
          '*': [administration, benefits, contributions, contributors, death_lump_sums, deferreds,
            earnings, employer_contributions, investment_income, joiners, leaving_gratuities,
            member_contributions, net_assets, offset_deductions, payg_rate, pensioners, pensions,
            refunds, reserve_ratio, retirement_gratuities, retirement_pensions, salaries,
            survivor_pensions, top_up, year]
      actives-high: *accrual-1-percent
      actives-low: *accrual-1-percent
      best-estimate: *accrual-1-percent
      early-retirement-high: *accrual-1-percent
      early-retirement-low: *accrual-1-percent
      employer-withdraws: *accrual-1-percent
      horizon-60: *accrual-1-percent
      indexation-high: *accrual-1-percent
      indexation-low: *accrual-1-percent
      mortality-nistt2012: *accrual-1-percent
      mortality-scale-aa: *accrual-1-percent
      offset: *accrual-1-percent
      offset-rates-10: *accrual-1-percent
      offset-rates-14: *accrual-1-percent
      offset-rates-two-step: *accrual-1-percent
      optimistic: *accrual-1-percent
      pessimistic: *accrual-1-percent
      rates-10: *accrual-1-percent
      rates-14: *accrual-1-percent
      rates-two-step: *accrual-1-percent
      retirement-67: *accrual-1-percent
      return-plus-1: *accrual-1-percent
      return-plus-2: *accrual-1-percent
      salary-high: *accrual-1-percent
      salary-low: *accrual-1-percent
  tables:
    accounts: ['2018', '2019', '2020', id, item]
    accrued-liabilities: &accrued-liabilities [all_benefits, entry_age_normal, group, id,
      members, projected_unit_credit, unit_credit]
    actives-by-age-and-service: &actives-by-age-and-service [age, service_0, service_10, service_15,
      service_20, service_25, service_30, service_35, service_5, total]
    actives-by-retirement-age: &actives-by-retirement-age [age, normal_age_60, normal_age_65,
      total]
    actual-and-expected: [actual, expected, id, item]
    amortisation: &amortisation [amortisation_rate, amount, id, ongoing_rate, total_rate,
      years]
    asset-statement: ['2018', '2019', '2020', id, item]
    assumptions: [id, setting, source, value]
    balance-sheet: [id, item, value]
    cash-flow: &cash-flow [administration, benefits, contributions, investment_income, net_assets,
      reserve_ratio, surplus, year]
    cost-of-delay: [delay, extra, forgone, id, rate, start, stepped_rate]
    data-agreement: &data-agreement [check, difference, finding, first, id, second]
    estimates: [id, reason, setting, value]
    funded-position: &funded-position [funded_ratio, id, liability, method, net_assets, unfunded]
    inactives-by-age: &inactives-by-age [age, deferred_count, deferred_pension, retired_count,
      retired_pension, survivor_count, survivor_pension]
    investment-mix: [amount_2017, amount_2020, category, share_2017, share_2020]
    key-results: [id, result, value]
    last-year-movements: [id, members, movement]
    liabilities-by-employer: [active_liability, actives, employer, id, normal_cost, share]
    liability-sensitivity: &liability-sensitivity [change, discount_rate, funded_ratio, id,
      liability, normal_cost_rate]
    liquidity: [illiquid_deposit-protection-trust, illiquid_loans-to-members, illiquid_owed-by-government,
      liquid_assets, net_assets, year]
    main-assumptions: [id, setting, value]
    members-and-benefits: &members-and-benefits [actives, benefits, benefits_to_salaries,
      gratuities, other, pensioners, pensions, salaries, year]
    members-by-employer: [count, employer, share]
    membership-summary: &membership-summary [average_age, average_amount, average_service,
      count, group, id, total_amount]
    normal-cost: &normal-cost [administration_rate, contribution_rate, gap, id, method, normal_cost,
      normal_cost_rate]
    offset-examples: &offset-examples [combined_monthly_pension, combined_rate, fund_monthly_pension,
      fund_rate, monthly_salary, net_fund_rate, offset_rate, service, social_security_rate]
    offset-results: &offset-results [depletion_year, id, level_rate, pv_benefits, saving,
      variant]
    offset-savings: &offset-savings [group, id, saving, saving_share, with, without]
    outlook-results: &outlook-results [depletion_year, id, level_rate, level_rate_change,
      payg_rate_early, payg_rate_late, scenario, shortfall]
    projected-movements: &projected-movements [closing, deaths, joiners, leavers, opening,
      retirements, year]
    provisions: [id, setting, source, value]
    rate-schedules: &rate-schedules [depletion_year, fund_lasts_lowest_ratio, fund_lasts_outcome,
      id, reserve_lowest_ratio, reserve_outcome, scenario]
    real-rates: [assumption, id, nominal, real]
    reform-results: *outlook-results
    salaries-by-age-and-service: &salaries-by-age-and-service [age, service_0, service_10,
      service_15, service_20, service_25, service_30, service_35, service_5]
    sample-rates: &sample-rates [age, female_mortality, male_mortality, termination]
    scenario-changes: [changes, id, scenario]
    sensitivity-results: *outlook-results
    simulated-assets: &simulated-assets [lasts, percentile_25, percentile_5, percentile_50,
      percentile_75, percentile_95, year]
    solved-rates: &solved-rates [depletion_year, employer, id, member, schedule, start, total]
    target-chances: &target-chances [depletion_5, depletion_50, depletion_95, fund_lasts_met,
      id, lasts, reserve_met, schedule]
    targets: &targets [id, lowest_ratio, outcome, target]
    top-up: &top-up [contributions, expenditure, top_up, top_up_rate, total_rate, year]
anguilla-2023-illustration:
  manifest.json:
    .: *manifest-json
    files: [results.json, review.html, tables.xlsx, tables/accounts.csv, tables/accrued-liabilities.csv,
      tables/actives-by-age-and-service.csv, tables/actives-by-retirement-age.csv, tables/actual-and-expected.csv,
      tables/amortisation.csv, tables/asset-gains.csv, tables/assumptions.csv, tables/balance-sheet.csv,
      tables/cash-flow.csv, tables/census-change.csv, tables/census-records.csv, tables/changed-assumptions.csv,
      tables/changed-rules.csv, tables/cost-of-delay.csv, tables/data-agreement.csv, tables/estimates.csv,
      tables/exits-compared.csv, tables/expected-and-actual.csv, tables/funded-position.csv,
      tables/inactives-by-age.csv, tables/key-results.csv, tables/liability-sensitivity.csv,
      tables/liquidity.csv, tables/main-assumptions.csv, tables/members-and-benefits.csv,
      tables/membership-movement.csv, tables/membership-summary.csv, tables/normal-cost.csv,
      tables/numbers-compared.csv, tables/obligation-movement.csv, tables/offset-examples.csv,
      tables/offset-results.csv, tables/offset-savings.csv, tables/outlook-results.csv, tables/past-recommendations.csv,
      tables/projected-movements.csv, tables/proposed-basis.csv, tables/proposed-overlay.csv,
      tables/provisions.csv, tables/rate-schedules.csv, tables/real-rates.csv, tables/reconciliation.csv,
      tables/reform-results.csv, tables/salaries-by-age-and-service.csv, tables/sample-rates.csv,
      tables/scenario-changes.csv, tables/sensitivity-results.csv, tables/simulated-assets.csv,
      tables/solved-rates.csv, tables/target-chances.csv, tables/targets.csv, tables/top-up.csv]
    inputs: [(previous)/(shipped) gam94-static.csv, (previous)/basis.yaml, (previous)/data/accounts.csv,
      (previous)/data/actives.csv, (previous)/data/employers.csv, (previous)/data/inactives.csv,
      (previous)/data/investments.csv, (previous)/data/joined_before.csv, (previous)/data/joiners.csv,
      (previous)/data/summary.csv, (previous)/review.yaml, (previous)/scenarios.yaml, (previous)/scheme.yaml,
      (shipped) gam94-static.csv, (shipped) scale-aa.csv, basis.yaml, data/accounts.csv, data/census-2020.csv,
      data/census-2023.csv, data/exits.csv, data/head-counts.csv, data/joiners.csv, review.yaml,
      scenarios.yaml, scheme.yaml, text/data.md, text/offset-rule.md, text/recommendations.yaml,
      text/scope.md, text/social-security-appendix.md]
    tables:
      '*':
        .: [key, labels, title]
        columns: *columns
        row_units:
          administration: [digits, kind, scale]
          administration.actual: [digits, kind, scale]
          administration.difference: [digits, kind, scale]
          administration.expected: [digits, kind, scale]
          benefits: [digits, kind, scale]
          benefits.actual: [digits, kind, scale]
          benefits.difference: [digits, kind, scale]
          benefits.expected: [digits, kind, scale]
          contribution_rate: [digits, kind, scale]
          contributions: [digits, kind, scale]
          contributions.actual: [digits, kind, scale]
          contributions.difference: [digits, kind, scale]
          contributions.expected: [digits, kind, scale]
          depletion_year: [digits, kind, scale]
          funded_ratio: [digits, kind, scale]
          general_average_premium: [digits, kind, scale]
          investment_income.actual: [digits, kind, scale]
          investment_income.difference: [digits, kind, scale]
          investment_income.expected: [digits, kind, scale]
          level_rate: [digits, kind, scale]
          net-assets-roll-forward-2022: [digits, kind, scale]
          net-assets-roll-forward-2023: [digits, kind, scale]
          net_assets: [digits, kind, scale]
          net_assets.actual: [digits, kind, scale]
          net_assets.difference: [digits, kind, scale]
          net_assets.expected: [digits, kind, scale]
          payg_rate_early: [digits, kind, scale]
          payg_rate_late: [digits, kind, scale]
          pensions: [digits, kind, scale]
          return: [digits, kind, scale]
          return.actual: [digits, kind, scale]
          return.expected: [digits, kind, scale]
          shortfall: [digits, kind, scale]
    tie_outs:
      '*': [difference, name, passed]
    versions: [reporter]
  results.json:
    .: [format, kind, valuation_date]
    scenarios:
      accrual-1-percent: *accrual-1-percent
      actives-high: *accrual-1-percent
      actives-low: *accrual-1-percent
      best-estimate: *accrual-1-percent
      early-retirement-high: *accrual-1-percent
      early-retirement-low: *accrual-1-percent
      horizon-60: *accrual-1-percent
      indexation-high: *accrual-1-percent
      indexation-low: *accrual-1-percent
      offset: *accrual-1-percent
      offset-rates-10: *accrual-1-percent
      offset-rates-14: *accrual-1-percent
      offset-rates-two-step: *accrual-1-percent
      optimistic: *accrual-1-percent
      pessimistic: *accrual-1-percent
      rates-10: *accrual-1-percent
      rates-14: *accrual-1-percent
      rates-two-step: *accrual-1-percent
      retirement-67: *accrual-1-percent
      return-plus-1: *accrual-1-percent
      return-plus-2: *accrual-1-percent
      salary-high: *accrual-1-percent
      salary-low: *accrual-1-percent
  tables:
    accounts: ['2021', '2022', '2023', id, item]
    accrued-liabilities: *accrued-liabilities
    actives-by-age-and-service: *actives-by-age-and-service
    actives-by-retirement-age: *actives-by-retirement-age
    actual-and-expected: [actual, expected, id, item]
    amortisation: *amortisation
    asset-gains: [gain, id, source]
    assumptions: [id, setting, source, value]
    balance-sheet: [id, item, value]
    cash-flow: *cash-flow
    census-change: [amount, amount_before, amount_change, id, people, people_before, people_change,
      status]
    census-records: [excluded, id, received, status, valued]
    changed-assumptions: [id, previous, setting, value]
    changed-rules: [id, previous, setting, value]
    cost-of-delay: &cost-of-delay [delay, extra, forgone, id, rate, start]
    data-agreement: *data-agreement
    estimates: [id, reason, setting, value]
    exits-compared: [actual, cause, expected, id, ratio]
    expected-and-actual: ['2021', '2022', '2023', all_years, id, item]
    funded-position: *funded-position
    inactives-by-age: *inactives-by-age
    key-results: [id, previous, result, value]
    liability-sensitivity: *liability-sensitivity
    liquidity: [illiquid_loans-to-members, liquid_assets, net_assets, year]
    main-assumptions: [id, setting, value]
    members-and-benefits: *members-and-benefits
    membership-movement: [active, deferred, id, movement, retired, survivor, total]
    membership-summary: *membership-summary
    normal-cost: *normal-cost
    numbers-compared: ['2021', '2022', '2023', id, item]
    obligation-movement: [amount, id, item]
    offset-examples: *offset-examples
    offset-results: *offset-results
    offset-savings: *offset-savings
    outlook-results: *outlook-results
    past-recommendations: [id, note, outcome, recommendation]
    projected-movements: *projected-movements
    proposed-basis: [assumed, assumption, id, observed, proposed, weight]
    proposed-overlay: [key, value]
    provisions: [id, setting, source, value]
    rate-schedules: *rate-schedules
    real-rates: [assumption, id, nominal, real]
    reconciliation: [depletion_year, general_average_premium, id, level_rate, payg_rate_early,
      payg_rate_late, shortfall, step]
    reform-results: *outlook-results
    salaries-by-age-and-service: *salaries-by-age-and-service
    sample-rates: *sample-rates
    scenario-changes: [changes, id, scenario]
    sensitivity-results: *outlook-results
    simulated-assets: *simulated-assets
    solved-rates: *solved-rates
    target-chances: *target-chances
    targets: *targets
    top-up: *top-up
simulated-member-mortality:
  manifest.json:
    .: *manifest-json
    files: [results.json, review.html, tables.xlsx, tables/actual-expected-by-age.csv, tables/actual-expected-by-year.csv,
      tables/actual-expected-total.csv, tables/actual-expected.csv, tables/annuities-by-age.csv,
      tables/annuities.csv, tables/assumptions.csv, tables/cleaning.csv, tables/comparison-female.csv,
      tables/comparison-male.csv, tables/construction.csv, tables/credibility-weights.csv,
      tables/credibility.csv, tables/crude-rates.csv, tables/expanded-parameters.csv, tables/expanded-rates.csv,
      tables/expanded-table-1.csv, tables/expanded-table-2.csv, tables/exposure-and-deaths.csv,
      tables/exposure-by-band.csv, tables/exposure-by-year.csv, tables/goodness-of-fit.csv,
      tables/graduated-rates.csv, tables/life-expectancies.csv, tables/methods-compared.csv,
      tables/oldest-ages.csv, tables/rates-by-age.csv, tables/sample-rates.csv]
    inputs: [(shipped) gam94-static.csv, (shipped) uwi-nibtt14.csv, basis.yaml, data/jamaica-abridged-2011.csv,
      data/trinidad-abridged-2011.csv, review.yaml]
    tables:
      '*':
        .: [key, labels, title]
        columns: *columns
        row_units:
          a: [digits, kind, scale]
          b: [digits, kind, scale]
          c: [digits, kind, scale]
          d: [digits, kind, scale]
          e: [digits, kind, scale]
          f: [digits, kind, scale]
          g: [digits, kind, scale]
          h: [digits, kind, scale]
    tie_outs:
      '*': [difference, name, passed]
    versions: [reporter]
  results.json:
    .: &results-json [format, kind, simulated, valuation_date]
    annuities:
      .: [age, interest, year]
      standards:
        gam94: &gam94
          female: [annuity, life_expectancy]
          male: [annuity, life_expectancy]
        jamaica: *gam94
        trinidad: *gam94
      study: *gam94
    cleaning:
      .: [censored, lives, records]
      removed: [conflicting, duplicates, impossible-dates, incomplete, merged, outside-period,
        silent, too-old, unreadable]
    experience:
      .: [ages]
      female: &female
        .: [deaths, exposure]
        actual_to_expected: [gam94, jamaica, trinidad]
        expected: [gam94, jamaica, trinidad]
      male: *female
    graduation:
      .: [method]
      female: [ages, smoothing]
      male: [ages, smoothing]
    table: &table [female, first_age, male, name, year]
  tables:
    actual-expected: [ages, deaths, expected_gam94, expected_jamaica, expected_study, expected_trinidad,
      id, ratio_gam94, ratio_jamaica, ratio_study, ratio_trinidad]
    actual-expected-by-age: [age, female_deaths, female_expected_study, female_expected_trinidad,
      female_ratio_study, female_ratio_trinidad, male_deaths, male_expected_study, male_expected_trinidad,
      male_ratio_study, male_ratio_trinidad]
    actual-expected-by-year: &actual-expected-by-year [female_deaths, female_lower, female_ratio,
      female_upper, male_deaths, male_lower, male_ratio, male_upper, year]
    actual-expected-total: &actual-expected-total [female_expected, female_lower, female_ratio,
      female_upper, id, male_expected, male_lower, male_ratio, male_upper, table]
    annuities: &annuities [basis, female_annuity, female_difference, id, male_annuity, male_difference]
    annuities-by-age: &annuities-by-age [age, female_annuity, female_change, female_standard,
      male_annuity, male_change, male_standard]
    assumptions: [id, setting, source, value]
    cleaning: [id, records, rule, share]
    comparison-female: &comparison-female [age, qx_gam94, qx_jamaica, qx_trinidad, ratio_gam94,
      ratio_jamaica, ratio_trinidad, study]
    comparison-male: *comparison-female
    construction: [ages, id, rule]
    credibility: &credibility [deaths, multiplier, ratio, sex, weight]
    credibility-weights: &credibility-weights [deaths, multiplier_120, multiplier_80, weight]
    crude-rates: &crude-rates [age, female_crude_qx, female_deaths, female_exposure, male_crude_qx,
      male_deaths, male_exposure]
    expanded-parameters: [id, jamaica_female, jamaica_male, parameter, trinidad_female, trinidad_male]
    expanded-rates: [age, jamaica_female, jamaica_male, trinidad_female, trinidad_male]
    expanded-table-1: &expanded-table-1 [age_1, age_2, age_3, age_4, female_1, female_2, female_3,
      female_4, male_1, male_2, male_3, male_4]
    expanded-table-2: *expanded-table-1
    exposure-and-deaths: &exposure-and-deaths [age, deaths, exposure, sex, year]
    exposure-by-band: &exposure-by-band [ages, female_deaths, female_deaths_per_1000, female_exposure,
      male_deaths, male_deaths_per_1000, male_exposure]
    exposure-by-year: &exposure-by-year [female_deaths, female_deaths_per_1000, female_exposure,
      male_deaths, male_deaths_per_1000, male_exposure, year]
    goodness-of-fit: &goodness-of-fit [id, p_value, result, test, verdict]
    graduated-rates: [age, qx, sex]
    life-expectancies: &life-expectancies [basis, female_at_birth, female_difference, female_life_expectancy,
      id, male_at_birth, male_difference, male_life_expectancy]
    methods-compared: &methods-compared [chi_square, id, life_expectancy, method, p_value,
      parameters]
    oldest-ages: [after, ages, before]
    rates-by-age: *expanded-table-1
    sample-rates: [age, female_gam94, female_jamaica, female_study, female_trinidad, male_gam94,
      male_jamaica, male_study, male_trinidad]
simulated-mortality-forecast:
  manifest.json:
    .: *manifest-json
    files: [results.json, review.html, tables.xlsx, tables/alpha-beta.csv, tables/annuities-by-age.csv,
      tables/annuities.csv, tables/assumptions.csv, tables/comparison-female.csv, tables/comparison-male.csv,
      tables/dependency.csv, tables/exposure-and-deaths.csv, tables/exposure-by-band.csv,
      tables/exposure-by-year.csv, tables/fits-compared.csv, tables/forecast-rates.csv, tables/forecast-sample.csv,
      tables/graduated-rates.csv, tables/kappa-trends.csv, tables/kappa.csv, tables/life-expectancies.csv,
      tables/life-expectancy-first-age.csv, tables/life-expectancy-pension-age.csv, tables/pension-ages.csv,
      tables/population-by-age.csv, tables/population-check.csv, tables/population-movement.csv,
      tables/rates-by-age.csv, tables/sample-rates.csv]
    inputs: [(shipped) gam94-static.csv, (shipped) scale-aa.csv, basis.yaml, data/deaths.csv,
      data/estimates.csv, data/population.csv, review.yaml]
    tables: &tables
      '*':
        .: [key, labels, row_units, title]
        columns: *columns
    tie_outs:
      '*': [difference, name, passed]
    versions: [reporter]
  results.json:
    .: *results-json
    annuities:
      .: [age, interest, year]
      standards:
        gam94aa: *gam94
      study: *gam94
    forecast:
      female: [sigma, slope]
      male: [sigma, slope]
      total: [sigma, slope]
    projection:
      '*': [dependency_ratio, payg_rate, pensioners, population, workers, year]
    table: *table
  tables:
    alpha-beta: [ages, female_alpha, female_beta, male_alpha, male_beta, total_alpha, total_beta]
    annuities: *annuities
    annuities-by-age: *annuities-by-age
    assumptions: [id, setting, source, value]
    comparison-female: &comparison-female-2 [age, qx_gam94aa, ratio_gam94aa, study]
    comparison-male: *comparison-female-2
    dependency: [dependency_ratio, payg_rate, pensioners, replacement, workers, year]
    exposure-and-deaths: *exposure-and-deaths
    exposure-by-band: *exposure-by-band
    exposure-by-year: *exposure-by-year
    fits-compared: [female_explained, female_slope, fit, id, male_explained, male_slope]
    forecast-rates: [age, lower, mx, sex, upper, year]
    forecast-sample: [ages, female_2019, female_2031, female_2044, male_2019, male_2031, male_2044]
    graduated-rates: [age, qx, sex]
    kappa: [female, male, total, year]
    kappa-trends: [id, lives, sigma, slope, start]
    life-expectancies: *life-expectancies
    life-expectancy-first-age: &life-expectancy-first-age [female_life_expectancy, female_lower,
      female_upper, male_life_expectancy, male_lower, male_upper, year]
    life-expectancy-pension-age: *life-expectancy-first-age
    pension-ages: [dependency_ratio, payg_rate, pension_age, pensioners, workers]
    population-by-age: ['2019', '2024', '2029', ages, change]
    population-check: [ages, difference, estimated, id, projected]
    population-movement: [births, closing, deaths, migrants, opening, year]
    rates-by-age: *expanded-table-1
    sample-rates: [age, female_gam94aa, female_study, male_gam94aa, male_study]
trinidad-nis-2010:
  manifest.json:
    .: *manifest-json
    files: [results.json, review.html, tables.xlsx, tables/accounts-employment-injury.csv,
      tables/accounts-long-term.csv, tables/accounts-short-term.csv, tables/accounts.csv,
      tables/actual-and-expected.csv, tables/administration-ratios.csv, tables/administration-shares.csv,
      tables/assets-and-returns.csv, tables/assumptions.csv, tables/births-and-deaths.csv,
      tables/branch-funds.csv, tables/cash-flow.csv, tables/ceiling-paths.csv, tables/ceiling-results.csv,
      tables/child-by-age.csv, tables/class-allowances.csv, tables/class-contributions.csv,
      tables/class-injury-deaths.csv, tables/class-pensions.csv, tables/class-survivors-basic.csv,
      tables/class-survivors-increment.csv, tables/classes.csv, tables/contributors-and-pensioners.csv,
      tables/cost-of-delay.csv, tables/critical-years.csv, tables/data-agreement.csv, tables/economic-rates.csv,
      tables/estimates.csv, tables/expenditure.csv, tables/families.csv, tables/formula-comparison-15.csv,
      tables/formula-comparison-25.csv, tables/formula-comparison-35.csv, tables/formula-results.csv,
      tables/injury-claims.csv, tables/insured-by-age.csv, tables/insured-movements.csv, tables/invalidity-by-age.csv,
      tables/key-results.csv, tables/labour-market.csv, tables/liabilities.csv, tables/medical-tariff.csv,
      tables/outlook-results.csv, tables/package-results.csv, tables/parent-by-age.csv, tables/past-head-counts.csv,
      tables/past-inflation.csv, tables/pensions-in-payment.csv, tables/phased-reform-cash-flow.csv,
      tables/population.csv, tables/portfolio.csv, tables/premiums.csv, tables/provisions.csv,
      tables/quoted-changes.csv, tables/rate-schedules.csv, tables/real-rates.csv, tables/reform-results.csv,
      tables/replacement-ratios.csv, tables/retirement-by-age.csv, tables/sample-mortality.csv,
      tables/sample-rates.csv, tables/scaled-premium.csv, tables/scenario-changes.csv, tables/scenario-premiums.csv,
      tables/self-employed-by-age.csv, tables/self-employed-cash-flow.csv, tables/self-employed-expenditure.csv,
      tables/self-employed-people.csv, tables/sensitivity-results.csv, tables/short-term-claims.csv,
      tables/simulated-assets.csv, tables/solved-rates.csv, tables/spouse-by-age.csv, tables/survivors-results.csv,
      tables/target-chances.csv, tables/targets.csv, tables/top-up.csv, tables/worked-example.csv]
    inputs: [(shipped) gam94-static.csv, basis.yaml, data/accounts.csv, data/branch-accounts.csv,
      data/classes.csv, data/earnings.csv, data/expected.csv, data/family.csv, data/head-counts.csv,
      data/insured.csv, data/labour.csv, data/medical-tariff.csv, data/mortality-improvement.csv,
      data/mortality.csv, data/pensions.csv, data/population.csv, data/portfolio.csv, data/quoted-changes.csv,
      data/self-employed-earnings.csv, review.yaml, scenarios.yaml, scheme.yaml, text/administration-costs.md,
      text/administration-sharing.md, text/amendments.md, text/branch-accounts.md, text/double-compensation.md,
      text/economic-outlook.md, text/formula-design.md, text/funding-targets.md, text/future-increases.md,
      text/investment-policy-review.md, text/labour-outlook.md, text/later-events.md, text/liability-meaning.md,
      text/other-schedules.md, text/packages.md, text/population-assumptions.md, text/premiums-compared.md,
      text/quoted-steps.md, text/recommendations.yaml, text/scope.md, text/self-employed-design.md,
      text/self-employed-fund.md, text/survivor-options.md, text/voluntary-savings.md]
    tables:
      '*':
        .: [key, labels, title]
        columns: *columns
        row_units:
          average: [digits, kind, scale]
          branches-benefits: [digits, kind, scale]
          branches-net-assets: [digits, kind, scale]
          contribution_rate: [digits, kind, scale]
          contributions: [digits, kind, scale]
          contributors: [digits, kind, scale]
          depletion_year: [digits, kind, scale]
          final_earnings: [digits, kind, scale]
          general_average_premium: [digits, kind, scale]
          level_rate: [digits, kind, scale]
          lower: [digits, kind, scale]
          net-assets-roll-forward-2007: [digits, kind, scale]
          net-assets-roll-forward-2008: [digits, kind, scale]
          net-assets-roll-forward-2009: [digits, kind, scale]
          net-assets-roll-forward-2010: [digits, kind, scale]
          net_assets: [digits, kind, scale]
          on_lower: [digits, kind, scale]
          on_upper: [digits, kind, scale]
          payg_rate_early: [digits, kind, scale]
          payg_rate_late: [digits, kind, scale]
          pension: [digits, kind, scale]
          pensions: [digits, kind, scale]
          return: [digits, kind, scale]
          shortfall: [digits, kind, scale]
          years: [digits, kind, scale]
    tie_outs:
      '*': [difference, name, passed]
    versions: [reporter]
  results.json:
    .: [format, kind, valuation_date]
    scenarios:
      annual-indexation: &annual-indexation
        indicators: *indicators
        targets: *targets-2
        years:
          '*': [administration, benefits, ceiling, contributions, contributors, earnings,
            gdp, injury_benefits, invalidity_pensioners, invalidity_pensions, investment_income,
            net_assets, payg_rate, pensioners, population, reserve_ratio, retirement_grants,
            retirement_pensioners, retirement_pensions, short_term_benefits, survivor_pensioners,
            survivor_pensions, top_up, year]
      best-estimate: *annual-indexation
      ceiling-1: *annual-indexation
      ceiling-2: *annual-indexation
      ceiling-3: *annual-indexation
      classes-follow-wages: *annual-indexation
      fertility-high: *annual-indexation
      fertility-low: *annual-indexation
      formula-1: *annual-indexation
      formula-1-floor: *annual-indexation
      formula-1-no-minimum: *annual-indexation
      formula-1-same-index: *annual-indexation
      formula-2: *annual-indexation
      formula-2-floor: *annual-indexation
      formula-2-no-minimum: *annual-indexation
      formula-2-same-index: *annual-indexation
      formula-3: *annual-indexation
      formula-3-floor: *annual-indexation
      formula-3-no-minimum: *annual-indexation
      formula-3-same-index: *annual-indexation
      horizon-75: *annual-indexation
      maternity-14-weeks: *annual-indexation
      mortality-low: *annual-indexation
      no-minimum: *annual-indexation
      optimistic: *annual-indexation
      pessimistic: *annual-indexation
      phased-reform: *annual-indexation
      qualifying-260-weeks: *annual-indexation
      rate-schedule: *annual-indexation
      real-wage-high: *annual-indexation
      real-wage-low: *annual-indexation
      retirement-plus-2: *annual-indexation
      self-employed: *annual-indexation
      survivors-1: *annual-indexation
      survivors-1-as-worded: *annual-indexation
      survivors-2: *annual-indexation
      survivors-3: *annual-indexation
      survivors-3-as-worded: *annual-indexation
      survivors-4: *annual-indexation
      yield-high: *annual-indexation
      yield-low: *annual-indexation
  tables:
    accounts: &accounts ['2006', '2007', '2008', '2009', '2010', id, item]
    accounts-employment-injury: *accounts
    accounts-long-term: *accounts
    accounts-short-term: *accounts
    actual-and-expected: ['2006', '2007', '2008', '2009', '2010', id, item, total]
    administration-ratios: [administration, of_benefits, of_contributions, year]
    administration-shares: [branch, by_benefits, by_contributions, half_and_half, id]
    assets-and-returns: [actual, actual_return, expected, expected_return, ratio, year]
    assumptions: [id, setting, source, value]
    births-and-deaths: [births, deaths, female_birth, female_pension_age, male_birth, male_pension_age,
      migrants, year]
    branch-funds: [employment_injury, long_term, short_term, total, transfers, year]
    cash-flow: *cash-flow
    ceiling-paths: [best_estimate, calendar_year, ceiling_1, ceiling_2, ceiling_3]
    ceiling-results: &ceiling-results [change, depletion_year, general_average_premium, id,
      payg_rate_late, pension_premium, scenario]
    child-by-age: [age, pension, pensioners]
    class-allowances: [class, injury_monthly, injury_weekly, maternity_monthly, maternity_weekly,
      sickness_monthly, sickness_weekly]
    class-contributions: [assumed, class, employer, injury_only, member, monthly_from, monthly_to,
      weekly_from, weekly_to]
    class-injury-deaths: &class-injury-deaths [child_monthly, child_weekly, class, orphan_monthly,
      orphan_weekly, parent_monthly, parent_weekly, spouse_monthly, spouse_weekly]
    class-pensions: [basic_monthly, basic_weekly, class, increment_monthly, increment_weekly]
    class-survivors-basic: *class-injury-deaths
    class-survivors-increment: *class-injury-deaths
    classes: [assumed, basic, class, contribution, increment, weekly_from]
    contributors-and-pensioners: &contributors-and-pensioners [contributors, invalidity, pensioners,
      retirement, support_ratio, survivors, year]
    cost-of-delay: *cost-of-delay
    critical-years: [event, id, year]
    data-agreement: *data-agreement
    economic-rates: [employment, inflation, investment_return, productivity, real_gdp, wages,
      year]
    estimates: [id, reason, setting, value]
    expenditure: [administration, employment_injury, invalidity, payg_rate, retirement, share_of_gdp,
      short_term, survivors, total, year]
    families: [age, female_children, female_spouse_age, female_spouses, male_children, male_spouse_age,
      male_spouses]
    formula-comparison-15: &formula-comparison-15 [class, classes, classes_rate, formula_1,
      formula_1_rate, formula_2, formula_2_rate, formula_3, formula_3_rate, with_minimum]
    formula-comparison-25: *formula-comparison-15
    formula-comparison-35: *formula-comparison-15
    formula-results: *ceiling-results
    injury-claims: [allowances, death_pensions, disablement_pensions, grants, medical, year]
    insured-by-age: [age, female_active, female_earnings, female_inactive, female_years, male_active,
      male_earnings, male_inactive, male_years]
    insured-movements: [closing, deaths, entrants, invalidity, no_pension, opening, pension,
      year]
    invalidity-by-age: &invalidity-by-age [age, female_pension, female_pensioners, male_pension,
      male_pensioners]
    key-results: [id, result, value]
    labour-market: [employed, employees, labour_force, self_employed, unemployed, unemployment_rate,
      year]
    liabilities: [accrued, accrued_multiple, benefits, branch, fund, id, in_payment, in_payment_multiple]
    medical-tariff: [item, present, proposed]
    outlook-results: *outlook-results
    package-results: *ceiling-results
    parent-by-age: [age, pension, pensioners]
    past-head-counts: ['2006', '2007', '2008', '2009', '2010', expected, id, item, ratio]
    past-inflation: ['2006', '2007', '2008', '2009', '2010', id, measure]
    pensions-in-payment: [age, benefit, id, mean, pensioners, yearly]
    phased-reform-cash-flow: *cash-flow
    population: [children, pension_age, support_ratio, total, working_age, year]
    portfolio: ['2006', '2007', '2008', '2009', '2010', asset]
    premiums: [administration, benefits, branch, contributions, general_average_premium, id,
      level_rate]
    provisions: [id, setting, source, value]
    quoted-changes: [change, depletion_year, premium, step]
    rate-schedules: *rate-schedules
    real-rates: [assumption, id, nominal, real]
    reform-results: *outlook-results
    replacement-ratios: [invalidity_female, invalidity_male, retirement_female, retirement_male,
      widowers, widows, year]
    retirement-by-age: *invalidity-by-age
    sample-mortality: [age, female_first, female_last, male_first, male_last]
    sample-rates: [age, female_coverage, female_density, female_invalidity, female_participation,
      male_coverage, male_density, male_invalidity, male_participation]
    scaled-premium: [aim, rate, reserve_ratio, start, year]
    scenario-changes: [changes, id, scenario]
    scenario-premiums: *ceiling-results
    self-employed-by-age: [age, female_earnings, female_people, male_earnings, male_people]
    self-employed-cash-flow: *cash-flow
    self-employed-expenditure: [administration, invalidity, payg_rate, retirement, share_of_gdp,
      short_term, survivors, total, year]
    self-employed-people: *contributors-and-pensioners
    sensitivity-results: *outlook-results
    short-term-claims: [funeral_grants, maternity, sickness, special_grants, year]
    simulated-assets: *simulated-assets
    solved-rates: *solved-rates
    spouse-by-age: *invalidity-by-age
    survivors-results: *ceiling-results
    target-chances: *target-chances
    targets: *targets
    top-up: *top-up
    worked-example: [id, step, value]
trinidad-pensioner-mortality-2012:
  manifest.json:
    .: *manifest-json
    files: [results.json, review.html, tables.xlsx, tables/actual-expected-by-age.csv, tables/actual-expected-by-year.csv,
      tables/actual-expected-ten-year.csv, tables/actual-expected-total.csv, tables/actual-expected.csv,
      tables/annuities-by-age.csv, tables/annuities.csv, tables/assumptions.csv, tables/comparison-female.csv,
      tables/comparison-male.csv, tables/construction.csv, tables/credibility-weights.csv,
      tables/credibility.csv, tables/crude-rates.csv, tables/exposure-and-deaths.csv, tables/exposure-by-age-female.csv,
      tables/exposure-by-age-male.csv, tables/exposure-by-band.csv, tables/exposure-by-year.csv,
      tables/goodness-of-fit.csv, tables/graduated-rates.csv, tables/improvement-evidence.csv,
      tables/life-expectancies.csv, tables/methods-compared.csv, tables/rates-by-age.csv,
      tables/sample-rates.csv]
    inputs: [(shipped) gam94-static.csv, (shipped) scale-aa.csv, basis.yaml, data/experience-by-year.csv,
      data/experience.csv, data/who-life-tables.csv, review.yaml, text/exposure.md, text/improvement-allowance.md,
      text/published-study.md]
    tables: *tables
    tie_outs:
      '*': [difference, name, passed]
    versions: [reporter]
  results.json:
    .: *results-json
    annuities:
      .: [age, interest, year]
      standards:
        gam94: *gam94
        gam94aa: *gam94
      study: *gam94
    experience:
      .: [ages]
      female: &female-2
        .: [deaths, exposure]
        actual_to_expected: [gam94, gam94aa]
        expected: [gam94, gam94aa]
      male: *female-2
    graduation:
      .: [method]
      female: [ages, intercept, slope]
      male: [ages, intercept, slope]
    table: *table
  tables:
    actual-expected: &actual-expected [ages, deaths, expected_gam94, expected_gam94aa, expected_study,
      id, ratio_gam94, ratio_gam94aa, ratio_study]
    actual-expected-by-age: [age, female_deaths, female_expected_gam94aa, female_expected_study,
      female_ratio_gam94aa, female_ratio_study, male_deaths, male_expected_gam94aa, male_expected_study,
      male_ratio_gam94aa, male_ratio_study]
    actual-expected-by-year: *actual-expected-by-year
    actual-expected-ten-year: *actual-expected
    actual-expected-total: *actual-expected-total
    annuities: *annuities
    annuities-by-age: *annuities-by-age
    assumptions: [id, setting, source, value]
    comparison-female: &comparison-female-3 [age, qx_gam94, qx_gam94aa, ratio_gam94, ratio_gam94aa,
      study]
    comparison-male: *comparison-female-3
    construction: [ages, id, rule]
    credibility: *credibility
    credibility-weights: *credibility-weights
    crude-rates: *crude-rates
    exposure-and-deaths: *exposure-and-deaths
    exposure-by-age-female: &exposure-by-age-female [age, deaths_2011, deaths_2012, deaths_2013,
      exposure_2011, exposure_2012, exposure_2013]
    exposure-by-age-male: *exposure-by-age-female
    exposure-by-band: *exposure-by-band
    exposure-by-year: *exposure-by-year
    goodness-of-fit: *goodness-of-fit
    graduated-rates: [age, qx, sex]
    improvement-evidence: [ages, female_first, female_improvement, female_last, id, improvement,
      male_first, male_improvement, male_last]
    life-expectancies: [basis, female_difference, female_life_expectancy, id, male_difference,
      male_life_expectancy]
    methods-compared: *methods-compared
    rates-by-age: [age_1, age_2, age_3, female_1, female_2, female_3, male_1, male_2, male_3]
    sample-rates: [age, female_gam94, female_gam94aa, female_study, male_gam94, male_gam94aa,
      male_study]
