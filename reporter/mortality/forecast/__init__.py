"""Lee-Carter forecasts, and the population and pension cost that follow from them."""
