actual-expected-ten-year:
  title: Actual against expected deaths, by ten-year band

actual-expected-by-age:
  title: Actual against expected deaths, by single age
  note: Expected deaths and A/E on (1) {{ experience.standard | sentence }} and (2) {{ study.name }}.
