"""One-to-one linkage on a sparse graph whose edges carry odds."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components, min_weight_full_bipartite_matching

from recuento.methods.linkage.odds import Floats, Indexes

_MOST_ITERATIONS = 100
_ITERATIONS_AT_ONCE = 4
_TOLERANCE = 1e-6
# Lets an unlikely pair be somebody's best link without ever displacing a likely one.
_TIE_BREAK = 1e-4


def marginal_probabilities(left: Indexes, right: Indexes, odds: Floats) -> Floats:
    """Each edge's probability when no record has two links (Williams and Lau 2014)."""
    available = np.ones_like(odds)
    count = int(left.max(initial=0)) + 1
    size = count + int(right.max(initial=0)) + 1
    graph = sparse.coo_array((available, (left, count + right)), shape=(size, size))
    part = connected_components(graph, directed=False)[1][left]
    # Nearly every part of the graph settles at once, and a few loops take all the iterations.
    moving = np.arange(len(odds))
    for _ in range(_MOST_ITERATIONS // _ITERATIONS_AT_ONCE):
        lefts, rights = (pd.factorize(side[moving])[0] for side in (left, right))
        available[moving], change = _propagate(lefts, rights, odds[moving], available[moving])
        moving = moving[np.isin(part[moving], part[moving][change >= _TOLERANCE])]
        if not len(moving):
            break
    weight = odds * available
    return weight / (1 + np.bincount(left, weight)[left])


def _propagate(
    left: Indexes, right: Indexes, odds: Floats, available: Floats
) -> tuple[Floats, Floats]:
    """Update each edge's chance that its right record is free, and say how much it last moved."""
    for _ in range(_ITERATIONS_AT_ONCE):
        claim = odds / (1 + _sum_of_others(odds * available, left))
        previous, available = available, 1 / (1 + _sum_of_others(claim, right))
    moved = claim * np.abs(available - previous)
    return available, moved / (1 + claim * np.maximum(available, previous))


def best_assignment(
    left: Indexes, right: Indexes, odds: Floats, probabilities: Floats
) -> NDArray[np.bool_]:
    """Mark the edges of the most probable one-to-one linkage."""
    is_alone = (np.bincount(left)[left] == 1) & (np.bincount(right)[right] == 1)
    contested = np.flatnonzero(~is_alone)
    if not len(contested):
        return is_alone
    rows, columns = (np.unique(side[contested], return_inverse=True)[1] for side in (left, right))
    gain = (np.log(np.maximum(odds, 1)) + _TIE_BREAK * probabilities)[contested]
    # Whole numbers keep the solver from cycling on rounding error.
    gain = np.ceil(gain / _TIE_BREAK * 1e3)
    unlinked = gain.max() + 1
    costs = sparse.hstack(
        [
            sparse.coo_array((unlinked - gain, (rows, columns))),
            unlinked * sparse.eye_array(rows.max() + 1),
        ]
    )
    _, partner = min_weight_full_bipartite_matching(costs.tocsr())
    is_alone[contested] = partner[rows] == columns
    return is_alone


def swap_probabilities(
    left: Indexes, right: Indexes, odds: Floats, chosen: NDArray[np.bool_]
) -> Floats:
    """Each chosen edge's probability against trading partners with another, as twins might.

    Belief propagation is overconfident round such a loop, so this bounds it.
    """
    edges = pd.DataFrame({"left": left, "right": right, "odds": odds})
    links = edges[chosen]
    crossings = edges[~chosen].merge(links, on="right", suffixes=("", "_holder"))
    crossings["ratio"] = crossings["odds"] / crossings["odds_holder"]
    trades = crossings.merge(
        crossings, left_on=["left", "left_holder"], right_on=["left_holder", "left"]
    )
    rivals = np.bincount(trades["left_x"], trades["ratio_x"] * trades["ratio_y"], left.max() + 1)
    return np.where(chosen, 1 / (1 + rivals[left]), 1.0)


def _sum_of_others(values: Floats, groups: Indexes) -> Floats:
    """Subtracting a dominant value from its group's total would leave only rounding error."""
    totals = np.bincount(groups, values)[groups]
    dominant = values > totals * 0.75
    return np.where(dominant, np.bincount(groups, values * ~dominant)[groups], totals - values)
