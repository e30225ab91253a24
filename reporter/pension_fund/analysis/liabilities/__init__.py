"""The value of the benefits that a fund's present members have earned, and are earning."""
