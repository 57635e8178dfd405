"""From a configuration to a model folder, its scores and its report."""

import os

# OpenMP reads this when torch loads. Threads that spin while they wait crawl beside other work.
os.environ.setdefault("OMP_WAIT_POLICY", "PASSIVE")
