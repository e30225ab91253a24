cleaning:
  title: From records to lives
  note: The rules are applied in this order, and a record is counted under the first that it meets.

ages-after-cleaning:
  title: The register by age, before and after cleaning
  alt: Bars of the number shown as alive in each age band, before and after cleaning.

oldest-ages:
  title: The oldest people shown as alive

exposure-by-band:
  title: Exposure and deaths by age band
  note: "{{ data.kind | sentence }} exposure, in life-years."
  ages: >-
    {% if not is_open %}ages {{ first }} to {{ last }}
    {% elif first %}ages {{ first }} and over
    {% else %}all ages{% endif %}

deaths-by-band:
  title: "{{ 'Deaths by age band' if data.deaths else 'There were no deaths' }}"
  alt: Bars of the number of deaths in each age band, by sex.

exposure-by-year:
  title: Exposure and deaths by year, at all ages
  note: "{{ data.kind | sentence }} exposure, in life-years."
