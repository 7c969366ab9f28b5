"""What the console needs to import files."""

from store.files.importer import Importer
from store.files.importing import (
    import_file,
    inapplicable,
    kind_named,
    kinds,
    likely_kind,
    save_template,
    template,
)
from store.files.reader.options import Options, read_map
from store.files.reader.rows import Problem
from store.files.reader.source import Source
from store.files.summary import Report

__all__ = [
    "Importer",
    "Options",
    "Problem",
    "Report",
    "Source",
    "import_file",
    "inapplicable",
    "kind_named",
    "kinds",
    "likely_kind",
    "read_map",
    "save_template",
    "template",
]
