"""Steering the query planner, which has no statistics to tell it how selective an index is."""

from typing import Any, TypeVar

import sqlalchemy as sa
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement

Text = TypeVar("Text", bound=str | None)


def unindexed(text: sa.ColumnElement[Text]) -> sa.ColumnElement[Text]:
    """The same text, in a form that no index serves, so that the query finds a better way."""
    return sa.type_coerce(_Unindexed(text), text.type)


class _Unindexed(FunctionElement[Any]):
    inherit_cache = True


@compiles(_Unindexed)
def _concatenated(element: _Unindexed, compiler: SQLCompiler, **options: Any) -> str:
    return f"({compiler.process(element.clauses, **options)} || '')"


@compiles(_Unindexed, "sqlite")
def _with_a_plus(element: _Unindexed, compiler: SQLCompiler, **options: Any) -> str:
    """SQLite's own way to say so, which costs nothing."""
    return f"+({compiler.process(element.clauses, **options)})"
