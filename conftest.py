"""Runs the book's MyST notebooks through nbval, and makes property tests repeatable."""

from unittest.mock import patch

import jupytext
from hypothesis import settings
from nbval.plugin import IPyNbFile

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


class MystNotebook(IPyNbFile):
    """MyST stores no outputs to compare: a cell passes unless it raises."""

    def collect(self):
        self.compare_outputs = False
        with patch("nbformat.read", return_value=jupytext.read(self.path)):
            return list(super().collect())


def pytest_collect_file(file_path, parent):
    if file_path.suffix == ".md" and file_path.read_text("utf-8").startswith("---\njupytext:"):
        return MystNotebook.from_parent(parent, path=file_path)
    return None
