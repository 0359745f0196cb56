"""The parametric bootstrap of a two-by-two table, under independence of the lists."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from recuento.methods.coverage.design import Floats


def draw_tables(margins: Sequence[float], draws: int, random: np.random.Generator) -> Floats:
    """Count the estimated population again: rows of (census, survey, matched) totals."""
    census, survey, matched = margins
    # Where everyone is matched, rounding can leave the matches a hair above the survey's total.
    in_census, in_survey = min(matched / survey, 1), min(matched / census, 1)
    population = round(census / in_census)
    counted = random.binomial(population, in_census, draws)
    both = random.binomial(counted, in_survey)
    survey_only = random.binomial(population - counted, in_survey)
    return np.column_stack([counted, both + survey_only, both]).astype(float)


def relative_bias(tables: Floats) -> float:
    """Petersen's bias as a share of the estimate; NaN if a draw has no match to divide by.

    The draws are compared with the estimate from their own mean table (Efron and Tibshirani
    1993, section 10.4). Comparing them with the sample's estimate would leave a simulation error
    many times the bias.
    """
    census, survey, matched = tables.T
    if not matched.all():
        return np.nan
    at_mean = census.mean() * survey.mean() / matched.mean()
    return float(np.mean(census * survey / matched) / at_mean - 1)


def can_be_drawn(tables: pd.DataFrame) -> pd.DataFrame:
    return tables[(tables["matched_total"] > 0) & (tables["census_total"] > 0)]
