"""Speed and memory, beside the peers. Run `python -m tests.benchmark`; pytest collects nothing here."""
