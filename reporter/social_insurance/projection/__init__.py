"""From the population and the rules to yearly cash flows."""
