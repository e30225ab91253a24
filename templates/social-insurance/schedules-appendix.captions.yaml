class-contributions:
  title: Earnings classes and contributions
  note: "{% for each in charged %}{{ each.payer }}: {{ (each.rate * 100) | round(4) }}%. {% endfor %}"

class-pensions:
  title: Retirement and invalidity pensions, before any minimum

class-survivors-basic:
  title: Survivors' basic pensions, before any minimum

class-survivors-increment:
  title: Increments to survivors' pensions

class-allowances:
  title: Benefits in place of earnings

class-injury-deaths:
  title: Pensions after a death at work, before any minimum

medical-tariff:
  title: Medical tariff
