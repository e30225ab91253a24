"""Members one by one: the steps to each pension, and the cash flows that follow from it."""
