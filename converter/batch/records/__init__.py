"""The records of a migration that are made from its manifest. Each writer takes one pass over the entries."""
