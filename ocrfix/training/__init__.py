"""From a configuration to a model folder, its scores and its report."""
