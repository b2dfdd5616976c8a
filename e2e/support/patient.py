"""Deno's kernel may call a cell done before it sends the last value, and nbconvert would then drop that picture."""
import re

from nbclient.exceptions import CellExecutionComplete
from nbconvert.preprocessors import ExecutePreprocessor


class Patient(ExecutePreprocessor):
    """A cell that ends in show() is done when its value has come."""

    def process_message(self, msg, cell, cell_index):
        if not re.search(r"^show\(", cell.source, re.MULTILINE):
            return super().process_message(msg, cell, cell_index)
        if msg["msg_type"] != "status":
            super().process_message(msg, cell, cell_index)
        elif msg["content"]["execution_state"] == "idle":
            self.idle_cell = cell_index
        if cell.outputs and getattr(self, "idle_cell", None) == cell_index:
            raise CellExecutionComplete()
