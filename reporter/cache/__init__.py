"""Work kept on disk between runs. Losing any of it costs time and nothing else."""
