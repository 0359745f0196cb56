"""Each located unit's nearest neighbours, by their position in `int_located_units`."""

from typing import Any

import pandas as pd

from recuento.warehouse import read_frame, read_settings, typed_table

COLUMNS = {"position": "bigint", "neighbour_position": "bigint"}


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="kept")
    units = read_frame(dbt.ref("int_located_units").select("position", "geometry"))
    settings = read_settings(dbt.ref("int_omission_settings"))
    if units.empty:
        return typed_table(None, COLUMNS)
    from recuento.methods.omission.places import nearest_neighbours, shapes_from_wkb

    pairs = nearest_neighbours(
        shapes_from_wkb(units["geometry"]),
        settings["moran_neighbours"],
        settings["moran_max_distance"],
    )
    return typed_table(pd.DataFrame(pairs, columns=list(COLUMNS)), COLUMNS)
