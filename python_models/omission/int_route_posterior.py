"""The route model's posterior: one row for each parameter, with its draws."""

from typing import Any

from recuento.methods.omission.route_model import fit_routes, route_design
from recuento.randomness import generator
from recuento.warehouse import read_frame, read_settings, typed_table

COLUMNS = {
    "part": "varchar",
    "parameter": "varchar",
    "term": "varchar",
    "r_hat": "double",
    "effective_draws": "double",
    "divergences": "bigint",
    "draws": "double[]",
}


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="kept")
    units = read_frame(dbt.ref("int_route_units"))
    covariates = read_frame(dbt.ref("int_route_covariates"))
    settings = read_settings(dbt.ref("int_omission_settings"))
    if units.empty:
        return typed_table(None, COLUMNS)
    training = route_design(units[units["role"] == "training"], covariates)
    seed = int(generator(settings["random_seed"], "route model").integers(2**31))
    posterior = fit_routes(training, settings["route_draws"], settings["route_chains"], seed)
    return typed_table(posterior, COLUMNS)
