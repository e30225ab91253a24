# Snapshot of format 1 (commit bf3a2e1): the settings of each kind; `=` marks a choice of value.
pension-fund:
  basis:
    .: [estimated, source]
    active_growth: ['*', estimated, source, value]
    active_mortality: &active_mortality
      .: ['*', estimated, source]
      age_shift: &age_shift
        .: ['*', estimated, source]
        both: [estimated, source, value]
        female: [estimated, source, value]
        male: [estimated, source, value]
        value: ['*']
      base_year: [estimated, source, value]
      fixed_year: [estimated, source, value]
      improvement: *age_shift
      multiplier: *age_shift
      table:
        .: ['*', estimated, source]
        codes: &codes-2
          .: [estimated, source, value]
          '*': &codes
            .: [estimated, source, value]
            '*': [estimated, source, value]
        columns: *codes
        date_order: &date_order
          .: [=day-first, =month-first, =year-first, estimated, source]
          value: [=day-first, =month-first, =year-first]
        decimal_mark: &decimal_mark
          .: [=comma, =point, estimated, source]
          value: [=comma, =point]
        encoding: [estimated, source, value]
        female: [estimated, source, value]
        file: [estimated, source, value]
        header_row: [estimated, source, value]
        ignore: &ignore
          .: [estimated, source]
          '*': [estimated, source, value]
          value:
            '*': [estimated, source, value]
        latest_year: [estimated, source, value]
        male: [estimated, source, value]
        scale: &scale
          .: [estimated, source]
          '*': [estimated, source, value]
          value: ['*']
        separator: &separator
          .: [=bar, =comma, =semicolon, =tab, estimated, source]
          value: [=bar, =comma, =semicolon, =tab]
        sheet: [estimated, source, value]
        value: ['*']
      title: [estimated, source, value]
      value: ['*']
    administration: &administration
      .: ['*', estimated, source]
      amount: [estimated, source, value]
      increase: ['*', estimated, source, value]
      value: ['*']
      year: [estimated, source, value]
    age_basis:
      .: [=last-birthday, =nearest-birthday, estimated, source]
      value: [=last-birthday, =nearest-birthday]
    child_share: [estimated, source, value]
    commutation_take_up: [estimated, source, value]
    deferred_indexation: [estimated, source, value]
    discount_rate: ['*', estimated, source, value]
    family:
      .: [estimated, source, value]
      child_age: [estimated, source, value]
      children: ['*', estimated, source, value]
      husband_older_by: [estimated, source, value]
      in_education: [estimated, source, value]
      married: ['*', estimated, source, value]
      remarriage: ['*', estimated, source, value]
    former_members:
      .: [estimated, source, value]
      commuted: [estimated, source, value]
      deferred_salary: [estimated, source, value]
      gratuity_paid: &gratuity_paid
        .: [=False, =True, =no, =yes, estimated, source]
        value: [=False, =True, =no, =yes]
      pensioner_salary: [estimated, source, value]
      retirement_age: [estimated, source, value]
      years_since_leaving: [estimated, source, value]
    horizon: [estimated, source, value]
    ill_health_mortality: *active_mortality
    illiquid_assets: &illiquid_assets
      .: [estimated, source, value]
      '*':
        .: ['*', estimated, source]
        amount: [estimated, source, value]
        repaid: ['*', estimated, source, value]
        value: ['*']
    inflation: ['*', estimated, source, value]
    investment_return: ['*', estimated, source, value]
    joiners:
      .: [estimated, source, value]
      male_share: [estimated, source, value]
      pay_year: [estimated, source, value]
      profile: &profile
        .: ['*', estimated, source]
        codes: *codes-2
        columns: *codes
        date_order: *date_order
        decimal_mark: *decimal_mark
        encoding: [estimated, source, value]
        file: [estimated, source, value]
        header_row: [estimated, source, value]
        ignore: *ignore
        latest_year: [estimated, source, value]
        scale: *scale
        separator: *separator
        sheet: [estimated, source, value]
        value: ['*']
    merit:
      .: [estimated, source, value]
      by_age: ['*', estimated, source, value]
      by_service: ['*', estimated, source, value]
    mortality: *active_mortality
    pension_increase: ['*', estimated, source, value]
    refund_interest: ['*', estimated, source, value]
    refund_take_up: ['*', estimated, source, value]
    retirement:
      .: [estimated, source, value]
      early: [estimated, source, value]
      early_by_age: ['*', estimated, source, value]
      ill_health_by_age: ['*', estimated, source, value]
      latest_age: [estimated, source, value]
      normal_by_age: ['*', estimated, source, value]
    salary_increase: ['*', estimated, source, value]
    survivor_mortality: *active_mortality
    survivor_share: [estimated, source, value]
    termination:
      .: [estimated, source, value]
      by_age: ['*', estimated, source, value]
      by_entry_age:
        .: [estimated, source, value]
        '*': ['*', estimated, source, value]
      by_service: ['*', estimated, source, value]
      by_years_to_retirement: ['*', estimated, source, value]
    uncertainty: &uncertainty
      .: [estimated, source, value]
      confidence: [estimated, source, value]
      correlation:
        .: [estimated, source, value]
        inflation_and_salaries: [estimated, source, value]
        return_and_inflation: [estimated, source, value]
        return_and_salaries: [estimated, source, value]
      follow_prices: *ignore
      follow_salaries: *ignore
      indexation: [estimated, source, value]
      paths: [estimated, source, value]
      persistence: [estimated, source, value]
      seed: [estimated, source, value]
      volatility:
        .: [estimated, source, value]
        inflation: [estimated, source, value]
        investment_return: [estimated, source, value]
        salary_increase: [estimated, source, value]
  review:
    .: [estimated, source]
    chapters: &chapters
      .: [estimated, source]
      '*': *gratuity_paid
      value:
        '*': [estimated, source, value]
    client: [estimated, source, value]
    currency: &currency
      .: ['*', estimated, source]
      name: [estimated, source, value]
      scale:
        .: [=billions, =millions, =thousands, =units, estimated, source]
        value: [=billions, =millions, =thousands, =units]
      symbol: [estimated, source, value]
      value: ['*']
    data:
      .: [estimated, source, value]
      accounts: *profile
      as_at: [estimated, source, value]
      census: &census
        .: ['*', estimated, source]
        codes: *codes-2
        columns: *codes
        date_order: *date_order
        decimal_mark: *decimal_mark
        encoding: [estimated, source, value]
        file: [estimated, source, value]
        header_row: [estimated, source, value]
        ignore: *ignore
        latest_year: [estimated, source, value]
        rules:
          .: [estimated, source, value]
          birth_date: [estimated, source, value]
          duplicates:
            .: [=exclude, =keep, =keep-first, =keep-last, estimated, source]
            value: [=exclude, =keep, =keep-first, =keep-last]
          hire_date: [estimated, source, value]
          member_id:
            .: [=exclude, =keep, estimated, source]
            value: [=exclude, =keep]
          monthly_amounts:
            .: [=exclude, =keep, =multiply, estimated, source]
            value: [=exclude, =keep, =multiply]
          other_columns:
            .: [=blank, =exclude, estimated, source]
            value: [=blank, =exclude]
          outliers:
            .: [=average, =exclude, =keep, estimated, source]
            value: [=average, =exclude, =keep]
          pension: [estimated, source, value]
          salary: [estimated, source, value]
          sex:
            .: [=exclude, =female, =male, estimated, source]
            value: [=exclude, =female, =male]
          status:
            .: [=active, =deferred, =exclude, =retired, =survivor, estimated, source]
            value: [=active, =deferred, =exclude, =retired, =survivor]
        scale: *scale
        separator: *separator
        sheet: [estimated, source, value]
        stand_in_dates: *ignore
        value: ['*']
      grouped:
        .: [estimated, source, value]
        actives: *profile
        deferred_ages:
          .: [=bands, =summary, estimated, source]
          value: [=bands, =summary]
        employers: *profile
        inactives: *profile
        joined_before: *profile
        summary: *profile
      investments: *profile
      movements:
        .: [estimated, source, value]
        joiners: [estimated, source, value]
        leavers: [estimated, source, value]
        opening: [estimated, source, value]
        retirements: [estimated, source, value]
    exhibits: &exhibits
      .: [estimated, source, value]
      '*': *gratuity_paid
    format: [estimated, source, value]
    kind: &kind
      .: [=mortality-study, =pension-fund, =social-insurance, estimated, source]
      value: [=mortality-study, =pension-fund, =social-insurance]
    liabilities:
      .: [estimated, source, value]
      amortisation_years: [estimated, source, value]
      method:
        .: [=entry-age-normal, =projected-unit-credit, =unit-credit, estimated, source]
        value: [=entry-age-normal, =projected-unit-credit, =unit-credit]
    name: [estimated, source, value]
    next_review: [estimated, source, value]
    notice: [estimated, source, value]
    offset_examples:
      .: [estimated, source, value]
      salaries: *ignore
      service: *ignore
    prepared_by: [estimated, source, value]
    previous:
      .: ['*', estimated, source]
      census: *census
      credibility:
        .: [estimated, source, value]
        exits: [estimated, source, value]
        years: [estimated, source, value]
      example: [estimated, source, value]
      exits: *profile
      folder: [estimated, source, value]
      head_counts: *profile
      recommendations: &recommendations
        .: [estimated, source, value]
        '*':
          .: [estimated, source, value]
          note: [estimated, source, value]
          outcome:
            .: [=adopted, =not-adopted, =overtaken, =partly-adopted, =under-way, estimated,
              source]
            value: [=adopted, =not-adopted, =overtaken, =partly-adopted, =under-way]
          title: [estimated, source, value]
      steps: &steps
        .: [estimated, source, value]
        '*':
          .: [estimated, source, value]
          settings: *ignore
          title: [estimated, source, value]
      tables: [estimated, source, value]
      unchanged_data: *ignore
      valuation_date: [estimated, source, value]
      value: ['*']
    report_date: [estimated, source, value]
    sections: *exhibits
    signatories: &signatories-2
      .: [estimated, source]
      '*': &signatories
        .: ['*', estimated, source]
        name: [estimated, source, value]
        role: [estimated, source, value]
        value: ['*']
      value:
        '*': *signatories
    smallest_cell: [estimated, source, value]
    standard: [estimated, source, value]
    status: &status
      .: [=draft, =final, estimated, source]
      value: [=draft, =final]
    style: &style
      .: [estimated, source, value]
      attach:
        .: [estimated, source]
        '*': &attach
          .: [=assumptions, =tables, estimated, source]
          value: [=assumptions, =tables]
        value:
          '*': *attach
      chapter_breaks: *gratuity_paid
      colours:
        .: ['*', estimated, source]
        accent: &accent
          .: ['*', estimated, source]
          value: ['*']
        primary: *accent
        series:
          .: [estimated, source]
          '*': *accent
          value:
            '*': *accent
        value: ['*']
      font:
        .: ['*', estimated, source]
        bold: [estimated, source, value]
        italic: [estimated, source, value]
        name:
          .: [=dejavu-sans, =dejavu-serif, =source-sans, estimated, source]
          value: [=dejavu-sans, =dejavu-serif, =source-sans]
        regular: [estimated, source, value]
        value: ['*']
      logo: [estimated, source, value]
      paper:
        .: [=A4, =Letter, estimated, source]
        value: [=A4, =Letter]
    title: [estimated, source, value]
    valuation_date: [estimated, source, value]
  scenarios:
    .: [estimated, source]
    policy: &policy
      .: [estimated, source, value]
      delays: *ignore
      employer_share: [estimated, source, value]
      highest_rate: [estimated, source, value]
      largest_step: [estimated, source, value]
      recommend:
        .: [=level, =stepped, estimated, source]
        value: [=level, =stepped]
      rounding: [estimated, source, value]
      start: [estimated, source, value]
      status:
        .: [=adopted, =proposed, estimated, source]
        value: [=adopted, =proposed]
      years_between_steps: [estimated, source, value]
    scenarios: &scenarios
      .: [estimated, source, value]
      '*':
        .: [estimated, source, value]
        extends: *ignore
        group: [estimated, source, value]
        label: [estimated, source, value]
        set: *codes
        title: [estimated, source, value]
        varies: [estimated, source, value]
    targets: &targets
      .: [estimated, source, value]
      '*':
        .: [estimated, source, value]
        reserve_ratio: [estimated, source, value]
        years: [estimated, source, value]
  scheme:
    .: [estimated, source]
    accrual: ['*', estimated, source, value]
    closed_from: [estimated, source, value]
    commutation: &commutation
      .: [estimated, source, value]
      factor: [estimated, source, value]
      on_leaving:
        .: [=at-retirement, =discounted, estimated, source]
        value: [=at-retirement, =discounted]
      share: [estimated, source, value]
    contributions: &contributions
      .: [estimated, source, value]
      ceiling: *administration
      employer: ['*', estimated, source, value]
      member: ['*', estimated, source, value]
    death_lump_sum: [estimated, source, value]
    early_retirement: &early_retirement
      .: [estimated, source, value]
      conditions: &conditions-2
        .: [estimated, source]
        '*': &conditions
          .: [estimated, source, value]
          age: [estimated, source, value]
          age_plus_service: [estimated, source, value]
          service: [estimated, source, value]
        value:
          '*': *conditions
      factors: ['*', estimated, source, value]
      reduction: [estimated, source, value]
      years_before_normal: [estimated, source, value]
    ill_health: &ill_health
      .: [estimated, source, value]
      least_service_counted: [estimated, source, value]
      service: [estimated, source, value]
    maximum_pension: [estimated, source, value]
    minimum_pension: *administration
    normal_retirement_age: [estimated, source, value]
    offset:
      .: [estimated, source, value]
      applied: *gratuity_paid
      limit: [estimated, source, value]
      social_security:
        .: [estimated, source, value]
        age: [estimated, source, value]
        ceiling: *administration
        minimum: *administration
        pension_rate: ['*', estimated, source, value]
        qualifying_years: [estimated, source, value]
      start: [estimated, source, value]
      tested_on:
        .: [=after-commutation, =full-pension, estimated, source]
        value: [=after-commutation, =full-pension]
    refund_on_death: *gratuity_paid
    salary_averaging: [estimated, source, value]
    survivors:
      .: [estimated, source, value]
      child_age: [estimated, source, value]
      lifetime_from_age: [estimated, source, value]
      student_age: [estimated, source, value]
      temporary_years: [estimated, source, value]
    tiers:
      .: [estimated, source, value]
      '*':
        .: [estimated, source, value]
        accrual: ['*', estimated, source, value]
        commutation: *commutation
        contributions: *contributions
        death_lump_sum: [estimated, source, value]
        early_retirement: *early_retirement
        ill_health: *ill_health
        maximum_pension: [estimated, source, value]
        members:
          .: [estimated, source, value]
          born_before: [estimated, source, value]
          born_from: [estimated, source, value]
          employers: *ignore
          groups: *ignore
          in_service_on: [estimated, source, value]
          joined_before: [estimated, source, value]
          joined_from: [estimated, source, value]
        minimum_pension: *administration
        normal_retirement_age: [estimated, source, value]
        salary_averaging: [estimated, source, value]
        unreduced_retirement: *conditions-2
        vesting_years: [estimated, source, value]
    unreduced_retirement: *conditions-2
    vesting_years: [estimated, source, value]
    withdrawals:
      .: [estimated, source, value]
      '*':
        .: [estimated, source, value]
        date: [estimated, source, value]
        employer: [estimated, source, value]
        vests_everyone: *gratuity_paid
social-insurance:
  basis:
    .: [estimated, source]
    administration:
      .: [estimated, source, value]
      amount: [estimated, source, value]
      share_of_earnings: ['*', estimated, source, value]
      wage_weight: [estimated, source, value]
      year: [estimated, source, value]
    discount_rate: ['*', estimated, source, value]
    earnings_spread:
      .: [estimated, source, value]
      female: [estimated, source, value]
      male: [estimated, source, value]
    employment_injury:
      .: [estimated, source, value]
      allowances: &allowances
        .: [estimated, source, value]
        incidence: &incidence
          .: ['*', estimated, source]
          female: ['*', estimated, source, value]
          male: ['*', estimated, source, value]
          value: ['*']
        weeks: [estimated, source, value]
      deaths: *incidence
      grants:
        .: [estimated, source, value]
        degree: [estimated, source, value]
        incidence: *incidence
        weeks: [estimated, source, value]
      medical:
        .: [estimated, source, value]
        amount: [estimated, source, value]
        claims: [estimated, source, value]
        year: [estimated, source, value]
      pensions:
        .: [estimated, source, value]
        degree: [estimated, source, value]
        incidence: *incidence
    funeral_claims: [estimated, source, value]
    gdp: &gdp
      .: [estimated, source, value]
      amount: [estimated, source, value]
      year: [estimated, source, value]
    grant_claims: [estimated, source, value]
    horizon: [estimated, source, value]
    illiquid_assets: *illiquid_assets
    inflation: ['*', estimated, source, value]
    insured:
      .: [estimated, source, value]
      coverage: *incidence
      credits_spread: [estimated, source, value]
      density: *incidence
      group:
        .: [=employed, =employees, =labour-force, =self-employed, estimated, source]
        value: [=employed, =employees, =labour-force, =self-employed]
      leaving: ['*', estimated, source, value]
      returning: [estimated, source, value]
      take_up: ['*', estimated, source, value]
    invalidity:
      .: [estimated, source, value]
      incidence: *incidence
      mortality: ['*', estimated, source, value]
      recovery: [estimated, source, value]
    investment_return: ['*', estimated, source, value]
    labour:
      .: ['*', estimated, source]
      rates: *profile
      unemployment: ['*', estimated, source, value]
      value: ['*']
    maternity:
      .: [estimated, source, value]
      claims: [estimated, source, value]
      special_grants: [estimated, source, value]
      weeks_taken: [estimated, source, value]
    mortality: *active_mortality
    national_wage: *gdp
    pension_spread: [estimated, source, value]
    population:
      .: [estimated, source, value]
      boys_per_girl: [estimated, source, value]
      fertility: ['*', estimated, source, value]
      fertility_by_age: ['*', estimated, source, value]
      migration: ['*', estimated, source, value]
      migration_by_age: *profile
    productivity: ['*', estimated, source, value]
    retirement: *incidence
    salary_increase: ['*', estimated, source, value]
    sickness: *allowances
    survivors:
      .: [estimated, source, value]
      family: *profile
      orphans: [estimated, source, value]
      parents: [estimated, source, value]
      parents_alone: [estimated, source, value]
      parents_older_by: [estimated, source, value]
      remarriage: ['*', estimated, source, value]
      spouses_claiming: [estimated, source, value]
    uncertainty: *uncertainty
  review:
    .: [estimated, source]
    chapters: *chapters
    client: [estimated, source, value]
    currency: *currency
    data:
      .: [estimated, source, value]
      accounts: *profile
      as_at: [estimated, source, value]
      branch_accounts: *profile
      earnings: *profile
      expected: *profile
      head_counts: *profile
      insured: *profile
      pensions: *profile
      population: *profile
      portfolio: *profile
      quoted_changes: *profile
    exhibits: *exhibits
    format: [estimated, source, value]
    kind: *kind
    name: [estimated, source, value]
    next_review: [estimated, source, value]
    notice: [estimated, source, value]
    prepared_by: [estimated, source, value]
    previous:
      .: ['*', estimated, source]
      example: [estimated, source, value]
      folder: [estimated, source, value]
      head_counts: *profile
      recommendations: *recommendations
      steps: *steps
      tables: [estimated, source, value]
      unchanged_data: *ignore
      valuation_date: [estimated, source, value]
      value: ['*']
    report_date: [estimated, source, value]
    sections: *exhibits
    signatories: *signatories-2
    smallest_cell: [estimated, source, value]
    standard: [estimated, source, value]
    status: *status
    style: *style
    title: [estimated, source, value]
    valuation_date: [estimated, source, value]
  scenarios:
    .: [estimated, source]
    policy: *policy
    proposal:
      .: [estimated, source, value]
      scenario: [estimated, source, value]
      takes_effect: [estimated, source, value]
    scaled_premium:
      .: [estimated, source, value]
      '*':
        .: [=level-premium, =no-depletion, =pay-as-you-go, estimated, source]
        value: [=level-premium, =no-depletion, =pay-as-you-go]
    scenarios: *scenarios
    targets: *targets
    worked_example:
      .: [estimated, source, value]
      earnings_growth: [estimated, source, value]
      final_earnings: [estimated, source, value]
      revaluation: [estimated, source, value]
      scenario: [estimated, source, value]
      years: [estimated, source, value]
  scheme:
    .: [estimated, source]
    amounts_at: [estimated, source, value]
    career_average:
      .: [estimated, source, value]
      accrual: [estimated, source, value]
      first_years: [estimated, source, value]
      floor: *gratuity_paid
      later_accrual: [estimated, source, value]
      revaluation:
        .: [=benefits, =ceiling, =prices, =wages, estimated, source]
        value: [=benefits, =ceiling, =prices, =wages]
      starts: [estimated, source, value]
      threshold: [estimated, source, value]
      upper_accrual: [estimated, source, value]
    ceiling:
      .: ['*', estimated, source]
      amount: ['*', estimated, source, value]
      indexation: &indexation
        .: [estimated, source, value]
        every: [estimated, source, value]
        first: [estimated, source, value]
        follows:
          .: [=nothing, =prices, =wages, estimated, source]
          value: [=nothing, =prices, =wages]
        increases: *codes
        lag: [estimated, source, value]
      value: ['*']
      wage_multiple: [estimated, source, value]
    classes:
      .: [estimated, source, value]
      basic_weeks: [estimated, source, value]
      increment_weeks: [estimated, source, value]
      indexation: *indexation
      injury_only_rate: [estimated, source, value]
      rounding: [estimated, source, value]
      table: *profile
    contributions:
      .: [estimated, source, value]
      employer: ['*', estimated, source, value]
      member: ['*', estimated, source, value]
    employment_injury:
      .: [estimated, source, value]
      allowance: &allowance
        .: [estimated, source, value]
        share: ['*', estimated, source, value]
        waiting_days: [estimated, source, value]
        weeks: ['*', estimated, source, value]
      grant_share: ['*', estimated, source, value]
      tariff: *profile
    funds:
      .: [estimated, source, value]
      administration_by_benefits: [estimated, source, value]
      employment_injury: &employment_injury
        .: [estimated, source, value]
        reserve: [estimated, source, value]
        share: [estimated, source, value]
      short_term: *employment_injury
    indexation: *indexation
    invalidity:
      .: [estimated, source, value]
      least_weeks: [estimated, source, value]
      minimum: ['*', estimated, source, value]
      qualifying_weeks: ['*', estimated, source, value]
    new_scheme:
      .: ['*', estimated, source]
      age_credits:
        .: [estimated, source, value]
        above_age: [estimated, source, value]
        most_years: [estimated, source, value]
      starts: [estimated, source, value]
      value: ['*']
    retirement:
      .: [estimated, source, value]
      age: ['*', estimated, source, value]
      grant:
        .: [estimated, source, value]
        minimum: ['*', estimated, source, value]
        multiple: [estimated, source, value]
      minimum: ['*', estimated, source, value]
      minimum_scale: ['*', estimated, source, value]
      qualifying_weeks: ['*', estimated, source, value]
    short_term:
      .: [estimated, source, value]
      cover_weeks: [estimated, source, value]
      funeral_grant: ['*', estimated, source, value]
      maternity:
        .: [estimated, source, value]
        grant: ['*', estimated, source, value]
        share: ['*', estimated, source, value]
        special_grant: ['*', estimated, source, value]
        weeks: ['*', estimated, source, value]
      sickness: *allowance
    survivors:
      .: [estimated, source, value]
      child: &child
        .: ['*', estimated, source]
        minimum: ['*', estimated, source, value]
        share: ['*', estimated, source, value]
        value: ['*']
      child_age: [estimated, source, value]
      family_maximum: [estimated, source, value]
      least_weeks: [estimated, source, value]
      minimum_counts_from: [estimated, source, value]
      orphan: *child
      parent:
        .: ['*', estimated, source]
        minimum: ['*', estimated, source, value]
        minimum_alone: ['*', estimated, source, value]
        share: ['*', estimated, source, value]
        value: ['*']
      qualifying_weeks: ['*', estimated, source, value]
      remarriage_weeks: [estimated, source, value]
      spouse: *child
    weeks_a_year: [estimated, source, value]
mortality-study:
  basis:
    .: [estimated, source]
    annuities:
      .: [estimated, source, value]
      age: [estimated, source, value]
      interest: [estimated, source, value]
      year: [estimated, source, value]
    cleaning:
      .: [estimated, source, value]
      oldest_age: [estimated, source, value]
      silent_from_age: [estimated, source, value]
      silent_years: [estimated, source, value]
      unreported_deaths:
        .: [=censor, =drop, estimated, source]
        value: [=censor, =drop]
    cost:
      .: [estimated, source, value]
      benchmarks: *codes
      earnings: *administration
      employed: [estimated, source, value]
      later_ages: *ignore
      pension: *administration
      pension_age: [estimated, source, value]
      workers:
        .: [=all-adults, =below-pension-age, estimated, source]
        value: [=all-adults, =below-pension-age]
      working_from: [estimated, source, value]
    credibility:
      .: [estimated, source, value]
      confidence: [estimated, source, value]
      tolerance: [estimated, source, value]
    experience:
      .: [estimated, source, value]
      ages: *accent
      bands: &bands
        .: ['*', estimated, source]
        starts: *ignore
        value: ['*']
        width: [estimated, source, value]
      confidence: [estimated, source, value]
    forecast:
      .: ['*', estimated, source]
      ages: *accent
      confidence: [estimated, source, value]
      fit:
        .: [=approximate, =poisson, =svd, estimated, source]
        value: [=approximate, =poisson, =svd]
      groups: *bands
      jump_off:
        .: [=fitted, =observed, estimated, source]
        value: [=fitted, =observed]
      match_deaths: *gratuity_paid
      method:
        .: [=linear, =random-walk, estimated, source]
        value: [=linear, =random-walk]
      smoothing:
        .: [=linear, =moving-average, =none, estimated, source]
        value: [=linear, =moving-average, =none]
      value: ['*']
      years: [estimated, source, value]
    graduation:
      .: ['*', estimated, source]
      ages: &ages
        .: ['*', estimated, source]
        both: *accent
        female: *accent
        male: *accent
        value: ['*']
      heligman_pollard:
        .: [estimated, source, value]
        fit:
          .: [=deaths, =log-rates, estimated, source]
          value: [=deaths, =log-rates]
      method:
        .: [=credibility, =heligman-pollard, =regression, =whittaker-henderson, estimated,
          source]
        value: [=credibility, =heligman-pollard, =regression, =whittaker-henderson]
      regression:
        .: [estimated, source, value]
        weights:
          .: [=equal, =expected-deaths, estimated, source]
          value: [=equal, =expected-deaths]
      standard: [estimated, source, value]
      used: *ages
      value: ['*']
      whittaker_henderson:
        .: [estimated, source, value]
        fit:
          .: [=deaths, =log-rates, =rates, estimated, source]
          value: [=deaths, =log-rates, =rates]
        order: [estimated, source, value]
        smoothing: *age_shift
    improvement:
      .: ['*', estimated, source]
      alternative: [estimated, source, value]
      example_age: [estimated, source, value]
      example_year: [estimated, source, value]
      rate: *age_shift
      value: ['*']
    old_ages:
      .: ['*', estimated, source]
      factor: *age_shift
      last_age: [estimated, source, value]
      method:
        .: [=cubic, =standard, estimated, source]
        value: [=cubic, =standard]
      standard: [estimated, source, value]
      value: ['*']
    projection:
      .: [estimated, source, value]
      births:
        .: [estimated, source, value]
        female: ['*', estimated, source, value]
        male: ['*', estimated, source, value]
      years: [estimated, source, value]
    standards:
      .: [estimated, source, value]
      '*': *active_mortality
    start: [estimated, source, value]
    table:
      .: ['*', estimated, source]
      name: [estimated, source, value]
      value: ['*']
      year: [estimated, source, value]
    young_ages:
      .: [estimated, source, value]
      bridge: [estimated, source, value]
      factor: *age_shift
      first_age: [estimated, source, value]
      standard: [estimated, source, value]
  review:
    .: [estimated, source]
    chapters: *chapters
    client: [estimated, source, value]
    currency: *currency
    data:
      .: [estimated, source, value]
      abridged:
        .: [estimated, source, value]
        '*':
          .: ['*', estimated, source]
          codes: *codes-2
          columns: *codes
          date_order: *date_order
          decimal_mark: *decimal_mark
          encoding: [estimated, source, value]
          file: [estimated, source, value]
          header_row: [estimated, source, value]
          ignore: *ignore
          latest_year: [estimated, source, value]
          scale: *scale
          separator: *separator
          sheet: [estimated, source, value]
          title: [estimated, source, value]
          value: ['*']
          year: [estimated, source, value]
      estimates: *profile
      experience:
        .: ['*', estimated, source]
        codes: *codes-2
        columns: *codes
        date_order: *date_order
        decimal_mark: *decimal_mark
        encoding: [estimated, source, value]
        exposure:
          .: [=central, =initial, estimated, source]
          value: [=central, =initial]
        file: [estimated, source, value]
        header_row: [estimated, source, value]
        ignore: *ignore
        latest_year: [estimated, source, value]
        scale: *scale
        separator: *separator
        sheet: [estimated, source, value]
        value: ['*']
      experience_by_year: *profile
      generator:
        .: [estimated, source, value]
        faults: [estimated, source, value]
        lives: [estimated, source, value]
        seed: [estimated, source, value]
        table: *active_mortality
      improvement: *profile
      migration: *profile
      population: *profile
      records: *profile
      simulated: *gratuity_paid
    exhibits: *exhibits
    format: [estimated, source, value]
    kind: *kind
    lives: [estimated, source, value]
    notice: [estimated, source, value]
    prepared_by: [estimated, source, value]
    report_date: [estimated, source, value]
    sections: *exhibits
    signatories: *signatories-2
    status: *status
    style: *style
    title: [estimated, source, value]
    valuation_date: [estimated, source, value]
