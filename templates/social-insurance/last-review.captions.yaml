quoted-changes:
  title: From the last review to this one, as quoted
  note: Only the last row is computed in this review. Each step includes those before it.

quoted-walk:
  title: The general average premium was {{ quoted.first_premium }} and is now {{ general_average_premium }}
  alt: A waterfall from the last review's general average premium to this one's.
  note: The steps are quoted, apart from the last.
