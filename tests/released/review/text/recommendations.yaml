order: [fees]
fees:
  when: opening_assets > 0
  title: Review the fees
  text: They are paid from assets of {{ opening_assets }}.
  evidence: [cash-flow]
