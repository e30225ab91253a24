comparison:
  title: Rates for {{ people }} beside the other tables
  note: Each ratio is {{ study.name }} over the other table.
