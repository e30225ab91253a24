main-assumptions:
  title: The main assumptions
