"""From a record for each life to deaths and exposure."""
