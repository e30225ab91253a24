offset:
  when: offset and not offset.applied and offset.saving > 0.5
  title: >
    {{ "Apply the social security offset" if shortfall > 0
       else "Apply the social security offset, or have it repealed" }}
  text: >
    The rules limit the two pensions together to {{ offset.limit }} of salary, and enforcing that
    would save {{ "roughly " if offset.careers_estimated else "" }}{{
    offset.first_saving }} in {{ offset.first_year }} and {{ offset.saving }} in all. The second
    figure is a present value. {% if offset.by_group.retired.share >= 0.05 %}It would take about
    {{ offset.by_group.retired.share | percent(0) }} off the value of the pensions now being paid, so
    those{% else %}Those{% endif %} affected should be given notice and their own figures first.
  evidence: [offset-results, offset-savings, offset-decisions]

reforms:
  when: depletion_year and benefit_reforms
  title: Weigh changes to benefits still to be earned
  text: >
    {% for reform in benefit_reforms %}{{ reform.title if loop.first else reform.title | lower_first
    }} would save {{ reform.saving }}{{ "." if loop.last else ";" }}
    {% endfor %}Such changes work slowly, so they can lower the contributions needed in the long
    run but are no substitute for more income in the near term.
  evidence: [reform-results]

census:
  when: data_is_grouped
  title: Value the next review on a record for each member
  text: >
    Grouped data hides the timing of retirements and the spread of pensions. A census that includes
    each former member's service and final salary would also remove the need for several estimates.
  evidence: [data-used]
