"""What the tests share: outside tools, and builders that write WordPerfect files."""
