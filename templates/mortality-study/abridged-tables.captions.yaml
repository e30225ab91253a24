expanded-parameters:
  title: The fitted Heligman-Pollard parameters
  a: A, level in childhood
  b: B, shift in infancy
  c: C, speed of the fall in childhood
  d: D, height of the hump
  e: E, narrowness of the hump
  f: F, age at its peak
  g: G, level of ageing
  h: H, yearly rise with age

expanded-curves:
  title: Death rates at single ages in the expanded tables
  alt: Death rates by single age in each expanded table.

expanded-rates:
  title: "The expanded tables: probability of dying within a year"
  life: "{{ years }} for {{ people }}"
