actives-by-age-and-service:
  title: Active members by age and service

salaries-by-age-and-service:
  title: Average salary by age and service
  note: "{{ withheld }}"

actives-by-retirement-age:
  title: Active members by age and normal retirement age

members-by-employer:
  title: >-
    {% if employers | length > 1 %}Active members at each of {{ employers | length | number }} employers
    {% else %}Active members by employer{% endif %}

inactives-by-age:
  title: Pensioners and deferred members by age
  note: "{{ withheld }}"
