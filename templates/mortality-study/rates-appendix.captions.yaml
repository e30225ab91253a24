# Also for each expanded table.
rates-by-age:
  title: "{{ name | sentence }}: probability of dying within a year"

graduated-rates:
  title: "{{ study.name | sentence }}: probability of dying within a year"
