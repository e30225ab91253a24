# Snapshot of format 1 (commit bf3a2e1): macros, by file, and their arguments.
layout/contents.html:
  line: [1 entry, 2 kind]
layout/navigation.html:
  link: [1 entry]
layout/word-numbering.xml:
  level: [1 n, 2 format, 3 text, 4 left, 5 hanging, 6 style, 7 suffix]
layout/word-styles.xml:
  fill: [1 colour]
  line: [1 side, 2 size, 3 colour, 4 gap]
  space: [1 before, 2 after]
  style: [1 id, 2 name, 3 paragraph, 4 size, 5 colour, 6 bold, 7 base, 8 next]
  tabs: [1 left]
pension-fund/summary.md:
  people: [1 count, 2 noun]
shared/reconciliation.md:
  against: [1 item]
  effect: [1 step, 2 subject]
