membership-movement:
  title: Movement in membership between the reviews
  note: >-
    The two censuses, matched by member id.
    Anyone who both joined and went between the two dates is in neither.

exits-compared:
  title: Exits among the last review's members, actual and expected
  note: >-
    Expected numbers are {{ "the last review's" if on_last_basis else "this review's" }} rates,
    applied each year to those still there when it opened.
    Unexplained exits are not counted under any cause.

membership-compared:
  title: Membership, expected and actual
  note: >-
    Those with less service than the time since the last review are taken to have joined, and exits are the balance.
    Where a band of service straddles that time, both are estimates.

recorded-exits:
  title: Recorded exits since the last review, actual and expected
  note: >-
    Expected numbers are those of the last review's projection
    {%- if previous.members.employers_gone %}, reduced for the employers who have left{% endif %}.
    Deaths are of active, deferred and retired members together.

proposed-basis:
  title: The basis that experience suggests
  note: >-
    {% if "pay" in previous.members.proposal.covers %}
    For salaries, experience is the long-run general increase that was assumed,
    plus the gap between actual and expected growth in pay.
    {% endif %}
    {% if previous.members.proposal.covers != ["pay"] %}Rates of exit are shown as a share of those assumed.{% endif %}

proposed-overlay:
  title: The proposed basis, as settings
