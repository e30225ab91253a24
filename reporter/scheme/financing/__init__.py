"""From cash flows to the fund, its indicators and its targets."""
