"""What users of a release have: programs and stored files. These records may grow, and are never rewritten."""
