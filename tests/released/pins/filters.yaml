# Snapshot of format 1 (commit bf3a2e1): what the filters in review/text/functions.md print.
- $38.7 million; $38,705,302; 16.6%; 16.62%; 1.25%; 1.4 percentage points; 4.6; 4.60; three;
  2028; 31 December 2025; 2; 2
- 3, 1, 2 and 2; 3, 1, 2 or 2; x/y; three Two; One Two; the fund; One two; one two; ONE TWO;
  One Two; one Two; 2; one Two; one Two; one Two
- 4; 4; 3; 2; 1; 3; 8; 321; 12; 0; x; 1; 2; 2; 2; 2; 2.5; a; b
- ab; 1x; 2; x; 1; 2; one two; ONE TWO; One two; One Two; one Two; 2; yes; ne Tw; 31/12/2025
