"""An ordinal model of household size for each region and zone of the survey."""

from typing import Any

import pandas as pd

from recuento.methods.omission.household_size import BASE, SizeModelOptions, fit_size_model
from recuento.randomness import generator
from recuento.warehouse import read_frame, read_settings, typed_table

COLUMNS = {
    "region": "varchar",
    "zone": "varchar",
    "term": "varchar",
    "level": "varchar",
    "size_step": "double",
    "estimate": "double",
    "standard_error": "double",
    "draws": "double[]",
    "status": "varchar",
}


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="kept")
    survey = read_frame(dbt.ref("int_survey_households"))
    covariates = read_frame(dbt.ref("household_covariates").filter("status = 'ok'"))
    settings = read_settings(dbt.ref("int_omission_settings"))
    options = SizeModelOptions(
        covariates=list(covariates["covariate"]),
        stepwise=settings["household_covariate_selection"] == "stepwise",
        top_size=settings["household_top_size"],
        imputations=settings["household_imputations"],
    )
    frames = [pd.DataFrame(columns=list(COLUMNS))]
    for (region, zone), households in survey.groupby(["region", "zone"]):
        if len(households) < settings["household_min_survey_size"]:
            terms = pd.DataFrame({"term": [BASE], "status": "survey_too_small"})
        else:
            rng = generator(settings["random_seed"], "household size", region, zone)
            terms = fit_size_model(households, options, rng)
        frames.append(terms.assign(region=region, zone=zone))
    return typed_table(pd.concat(frames), COLUMNS)
