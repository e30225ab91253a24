"""The national population and its labour force."""
