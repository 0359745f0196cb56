"""The turns that Spark and DuckDB take, each building what the other's next models read."""

from collections.abc import Iterator
from functools import cache
from typing import Any

CENSUS_WIDE = "census_wide"


def phases(selected: list[Any]) -> Iterator[tuple[bool, list[str]]]:
    """Give whether a turn is Spark's, and its nodes, until every census-wide model is built."""
    nodes = {node.unique_id: node for node in selected}
    kept = {key for key, node in nodes.items() if node.config.materialized == "kept"}
    on_spark = {key for key in kept if CENSUS_WIDE in nodes[key].tags}

    def parents(key: str) -> set[str]:
        return nodes.keys() & nodes[key].depends_on_nodes

    @cache
    def ancestors(key: str) -> frozenset[str]:
        return frozenset(parents(key)).union(*map(ancestors, parents(key)))

    waiting = on_spark | (kept & set().union(*map(ancestors, on_spark)))
    is_spark = True
    while waiting:
        foreign = kept - on_spark if is_spark else on_spark
        ready = {key for key in waiting - foreign if ancestors(key).isdisjoint(waiting & foreign)}
        # The other engine's models are only looked up, so the turn needs nothing behind them.
        turn, edge = set(ready), ready
        while edge := set().union(*map(parents, edge - foreign)) - turn:
            turn |= edge
        if ready:
            yield is_spark, sorted(turn)
        waiting -= ready
        is_spark = not is_spark
