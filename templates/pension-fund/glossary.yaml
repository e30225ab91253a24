accrual:
  term: Accrual rate
  text: The share of salary that each year of service adds to the pension.
accrued-liability:
  term: Accrued liability
  when: accrued
  text: The present value of the benefits that are put down to service before the valuation date.
active-member:
  term: Active member
  text: A member who is in service and contributing.
deferred-member:
  term: Deferred member
  text: A member who has left service with the right to a pension later.
gratuity:
  term: Gratuity
  when: fund.commutes
  text: A lump sum taken in exchange for part of the pension. The exchange is called commutation.
normal-cost:
  term: Normal cost
  when: accrued
  text: The present value of the benefits that are put down to one year's service. Also called the service cost.
normal-retirement-age:
  term: Normal retirement age
  text: The age from which a vested member may draw the full pension earned.
offset:
  term: Offset
  when: offset
  text: A cut in the fund's pension that keeps it and the social security pension within a limit.
survivor:
  term: Survivor
  text: A spouse or child who draws a pension after a member's death.
unfunded-liability:
  term: Unfunded liability
  when: accrued and accrued.unfunded > 0
  text: The accrued liability less net assets.
vested:
  term: Vested
  text: Having served long enough to be entitled to a pension.
