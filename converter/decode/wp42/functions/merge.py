"""Merge codes."""

from converter.decode.before6 import merge_controls
from converter.decode.gates import code_size
from converter.decode.wp42.codes import FUNCTIONS

merge_controls.register(FUNCTIONS, code_size)
