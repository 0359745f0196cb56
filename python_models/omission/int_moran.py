"""Moran's I for each pair of variables: a row for each unit, and one with no unit for the whole."""

from itertools import product
from typing import Any

import pandas as pd

from recuento.methods.omission.moran import global_moran, local_moran, neighbour_matrix
from recuento.randomness import generator
from recuento.warehouse import read_frame, read_settings, typed_table

COLUMNS = {
    "unit_id": "varchar",
    "variable": "varchar",
    "lagged_variable": "varchar",
    "moran_i": "double",
    "p_value": "double",
    "cluster": "varchar",
}


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="kept")
    units = read_frame(dbt.ref("int_located_units").select("* exclude (geometry)"))
    pairs = read_frame(dbt.ref("int_unit_neighbours"))
    settings = read_settings(dbt.ref("int_omission_settings"))
    if units.empty:
        return typed_table(None, COLUMNS)
    neighbours = neighbour_matrix(pairs.to_numpy(), len(units))
    values = {name: units[name].to_numpy() for name in ("coverage_share", "other_use_share")}
    frames = []
    for variable, lagged in product(values, repeat=2):
        rng = generator(settings["random_seed"], "moran", variable, lagged)
        data = (values[variable], values[lagged], neighbours, settings["moran_permutations"])
        local = local_moran(*data, settings["moran_significance"], rng)
        whole = global_moran(*data, rng)
        names = {"variable": variable, "lagged_variable": lagged}
        frames.append(pd.DataFrame({"unit_id": units["unit_id"], **names, **vars(local)}))
        frames.append(pd.DataFrame([{**names, **vars(whole), "cluster": whole.status}]))
    return typed_table(pd.concat(frames), COLUMNS)
