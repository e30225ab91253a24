assumptions:
  title: The settings that were run
  note: ""
