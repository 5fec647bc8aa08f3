"""Converting files the way a user does, through the command."""

from converter.cli import main


def convert(source, output, *options):
    """Run the command, require success, and return the output's path."""
    assert main([str(source), str(output), "--quiet", *map(str, options)]) == 0, f"{source.name} did not convert"
    return output
