"""Everything that a report can say, one module to a subject."""
