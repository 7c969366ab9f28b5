"""Runs one function: `python -m tests.bench.work MODULE NAME ARGUMENTS-AS-JSON`."""

import json
import sys
from importlib import import_module

from console import collector
from store.book import catalog

if __name__ == "__main__":
    module, name, arguments = sys.argv[1:]
    function = getattr(import_module(module), name)
    collector.relax()  # As the program does.
    catalog.load()  # Importing is timed with the launch and the import, and not again.
    print(json.dumps(function(*json.loads(arguments))))
