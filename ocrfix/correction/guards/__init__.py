"""The last stage: what a correction may never do, whatever the odds, and the evidence that it needs."""
