# Six Caribbean schemes as their boards describe them, and pensions worked separately.
# Where a board's pages leave a rule out, the comment says what was put in its place.
#
# The valuation is at 31 December 2025, with no growth in pay or prices and no increases.
# A person is `born`, has `weeks` or `months` on the record, and `earned` so much in each year,
# the latest first. `pension` (monthly) or `grant` is what a claim on 1 January 2026 brings,
# unless `claims` names a later month, up to which the person goes on paying.

anguilla:
  rules:
    weeks_a_year: 50
    contributions: {employer: 5%, member: 5%}
    ceiling: 7000
    best_years:     # the bands are those that give the published 40, 50 and 60% at 20, 30 and 40 years
      {years: 3, of_last: 15, basic: 30%, accrual: [{rate: 1%, per_weeks: 50}], maximum: 60%}
    retirement: {age: 65, qualifying_weeks: 500, minimum: 165 a week}
  people:
    # The next six are the national pensions behind table 5.1 of the review of Anguilla's public
    # service fund at 2020. `staff` is that table's pension: 1.25% of pay for each year, cut so that
    # the two together are at most 80% of pay.
    # 20 years on 4000.
    - {born: 1961-01-01, weeks: 1000, earned: [48000, 48000, 48000], pension: 1600, staff: 1000}
    # 30 years on 4000.
    - {born: 1961-01-01, weeks: 1500, earned: [48000, 48000, 48000], pension: 2000, staff: 1200}
    # 40 years on 4000.
    - {born: 1961-01-01, weeks: 2000, earned: [48000, 48000, 48000], pension: 2400, staff: 800}
    # 20 years on 8400.
    - {born: 1961-01-01, weeks: 1000, earned: [100800], pension: 2800, staff: 2100}
    # 30 years on 8400.
    - {born: 1961-01-01, weeks: 1500, earned: [100800], pension: 3500, staff: 3150}
    # 40 years on 8400.
    - {born: 1961-01-01, weeks: 2000, earned: [100800], pension: 4200, staff: 2520}
    # 30% of 1,500 is raised to 165 × 52 / 12.
    - {born: 1961-01-01, weeks: 520, earned: [18000, 18000, 18000], pension: 715}
    # The best year was the sixteenth, so does not count; 40% × (36 + 30 + 24) / 36 × 1,000.
    - {born: 1961-01-01, weeks: 1049, pension: 1000,
       earned: [24000, 36000, 12000, 12000, 12000, 12000, 12000, 12000, 12000, 12000, 12000, 12000, 12000, 12000, 30000, 80000]}

st-kitts:
  rules:
    weeks_a_year: 52
    contributions: {employer: 5%, member: 5%}
    ceiling: 6500
    best_years:
      years: 3
      of_last: 15
      basic: 30%
      accrual:
        - {above_weeks: 500, rate: 2%, per_weeks: 50}
        - {above_weeks: 750, rate: 1%, per_weeks: 50}
      maximum: 60%
    retirement:
      age: 62
      qualifying_weeks: 500
      minimum: 430
      grant: {weeks_of_earnings: 6, per_weeks: 50, qualifying_weeks: 50}
    survivors:
      qualifying_weeks: 150     # not found
      spouse: {share: 50%, lifetime_from_age: 45, temporary_years: 1, married_years: 3}
    non_contributory: {age: 62, amount: 255}
  basis:
    survivors: {family: data/family.csv, married_long_enough: 95%}
    non_contributory: {take_up: 30%}
  people:
    # 30 + 5 × 2 + 9 × 1 = 49% of (42 + 40 + 38) / 36 × 1,000.
    - {born: 1964-01-01, weeks: 1234, earned: [38000, 42000, 20000, 40000], pension: 1633.33}
    # 30 + 3 × 2 = 36% of 3,000.
    - {born: 1964-01-01, weeks: 699, earned: [36000, 36000, 36000], pension: 1080}
    # 30 + 10 + 27 is held to 60% of 5,000.
    - {born: 1964-01-01, weeks: 2100, earned: [60000, 60000, 60000], pension: 3000}
    # 6 × 8 weeks at 26,000 / 52.
    - {born: 1964-01-01, weeks: 449, earned: [26000, 26000, 26000], grant: 24000}
    # Under 50 weeks there is no grant.
    - {born: 1964-01-01, weeks: 49, earned: [26000], grant: 0}

grenada:
  rules:
    weeks_a_year: 52
    contributions:              # half a point a year, from 12% to 16%; the split is not given
      employer: {earlier: 7.25%, 2026: 7.5%, 2027: 7.75%, 2028: 8%, 2029: 8.25%, 2030: 8.5%, 2031: 8.75%}
      member: {earlier: 5.75%, 2026: 6%, 2027: 6.25%, 2028: 6.5%, 2029: 6.75%, 2030: 7%, 2031: 7.25%}
    ceiling: 5200
    best_years:
      {years: 5, basic: 27%, accrual: [{above_weeks: 500, rate: 1%, per_weeks: 50}], maximum: 60%}
    retirement:                 # the dates of the steps are not published
      age: {earlier: 63, 2028: 64, 2030: 65}
      qualifying_weeks: {earlier: 575, 2028: 650, 2030: 750}
      grant: {weeks_of_earnings: 5, per_weeks: 50}
  people:
    # 27 + 10 = 37% of (50 + 48 + 46 + 44 + 22) / 60 × 1,000, from anywhere in the career.
    - {born: 1963-01-01, weeks: 1000, pension: 1295,
       earned: [22000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 44000, 46000, 48000, 50000]}
    # 574 weeks are one too few; 5 × 11 weeks at 600.
    - {born: 1963-01-01, weeks: 574, earned: [31200, 31200, 31200, 31200, 31200], grant: 33000}
    # 63 in 2028, when the age is 64; 540 + 3 × 52 weeks pass 650 and earn 30% of 3,000.
    - {born: 1965-03-01, weeks: 540, earned: [36000, 36000, 36000], claims: 2029-03, pension: 900}
    # 64 in 2030, when the age is 65; 480 + 5 × 52 weeks miss 750, so 5 × 14 weeks at 600.
    - {born: 1966-03-01, weeks: 480, earned: [31200], claims: 2031-03, grant: 42000}

antigua:
  rules:
    weeks_a_year: 52
    contributions: {employer: 8.75%, member: 6.75%}
    sectors: {public: {difference: -1%}}
    ceiling: 6500
    best_years:
      {years: 5, of_last: 10, basic: 25%, accrual: [{rate: 1%, per_weeks: 50}], maximum: 50%}
    retirement:
      age: {earlier: 60, 2017: 61, 2019: 62, 2021: 63, 2023: 64, 2025: 65}
      qualifying_weeks: {earlier: 500, 2025: 750}       # the present number was not found
      minimum: 350
      early: {age: 60, per_month: 0.5%}
      grant: {multiple: 75%, qualifying_weeks: 52, minimum: 1200}
  basis:
    early_retirement: 10%
    sector_shares: {public: 30%}
  people:
    # 25 + 11 = 36% of 4,000, counted above the qualifying 750.
    - {born: 1961-01-01, weeks: 1300, earned: [48000, 48000, 48000, 48000, 48000, 1000], pension: 1440}
    # The same at 62 and a half, less 30 × 0.5%.
    - {born: 1963-07-01, weeks: 1300, earned: [48000, 48000, 48000, 48000, 48000], pension: 1224}
    # 75% of what was paid.
    - {born: 1961-01-01, weeks: 300, earned: [20000], paid: 14000, grant: 10500}
    # The minimum grant.
    - {born: 1961-01-01, weeks: 60, earned: [9000], paid: 1400, grant: 1200}

british-virgin-islands:
  rules:
    weeks_a_year: 52
    contributions: {employer: 3.25%, member: 3.25%}
    ceiling: 37,944 a year
    best_years: {years: 3, consecutive: yes, basic: 30%, accrual: [{rate: 1%, per_weeks: 50}]}
    retirement: {age: 65, qualifying_weeks: 500, grant: {weeks_of_earnings: 6, per_weeks: 50}}
    survivors:
      qualifying_weeks: 150     # not found
      spouse: {share: 2/3, lifetime_from_age: 40, temporary_years: 0, with_child: while-caring, with_own_pension: 50%}
  basis:
    survivors: {family: data/family.csv, own_pension: {60: 0%, 65: 60%}}
  people:
    # 45% of (30 + 31 + 29) / 36 × 1,000, though 36,000 was earned in another year.
    - {born: 1961-01-01, weeks: 1275, earned: [36000, 10000, 30000, 31000, 29000, 8000], pension: 1125}
    # 30% of the ceiling of 3,162.
    - {born: 1961-01-01, weeks: 549, earned: [50000], pension: 948.60}

barbados:
  rules:
    weeks_a_year: 52
    contributions: {employer: 6.75%, member: 6.75%}
    ceiling: 5200
    best_years:                 # the old basis; the date of the move to ten years is not given
      {years: {earlier: 5, 2028: 10}, basic: 40%, accrual: [{above_weeks: 500, rate: 1%, per_weeks: 50}]}
    retirement:
      age: {earlier: 67, 2028: 67 years 6 months, 2034: 68}
      qualifying_weeks: {earlier: 500, 2031: 750}
      minimum: 254 a week
      early: {age: {earlier: 60, 2031: 63}, per_month: 0.5%}
      late: {per_month: 0.5%, until: 70}
      grant: {weeks_of_earnings: 6, per_weeks: 50, earnings: career}
    non_contributory: {age: 67, amount: 230 a week}
  basis:
    early_retirement: 5%
    retirement: {0: 80%, 3: 100%}
    non_contributory: {take_up: 40%, share_paid: 90%}
  people:
    # 60% of 4,000 at 69, plus 24 × 0.5%.
    - {born: 1957-01-01, weeks: 1500, earned: [48000, 48000, 48000, 48000, 48000], pension: 2688}
    # At 72, nothing more is added after 70.
    - {born: 1954-01-01, weeks: 1500, earned: [48000, 48000, 48000, 48000, 48000], pension: 2832}
    # At 60, less 84 × 0.5%.
    - {born: 1966-01-01, weeks: 1500, earned: [48000, 48000, 48000, 48000, 48000], pension: 1392}
    # 6 × 4 weeks of the career's mean, 20,800 / 52, and not of the best five years'.
    - {born: 1959-01-01, weeks: 230, earned: [26000, 26000, 26000, 26000, 15600, 5200], grant: 9600}
    # In September 2028, 1,604 weeks earn 62% of ten years, (5 × 48 + 5 × 24) / 120 × 1,000.
    - {born: 1961-03-01, weeks: 1500, claims: 2028-09, pension: 1860,
       earned: [48000, 48000, 48000, 24000, 24000, 24000, 24000, 24000, 1000]}

st-lucia:
  rules:
    weeks_a_year: 52
    contributions: {employer: 5%, member: 5%}
    ceiling: 60,000 a year
    best_years: {years: 5, basic: 40%, accrual: [{above_months: 180, rate: 0.1%, per_months: 1}]}
    retirement: {age: 65, qualifying_months: 180, minimum: 300, grant: {multiple: 50%}}
  people:
    # 40 + 127 × 0.1 = 52.7% of 3,500.
    - {born: 1961-01-01, months: 307, earned: [42000, 42000, 42000, 42000, 42000], pension: 1844.50}
    # Exactly 180 months.
    - {born: 1961-01-01, months: 180, earned: [24000], pension: 800}
    # Half of what was paid.
    - {born: 1961-01-01, months: 179, earned: [24000], paid: 30000, grant: 15000}
