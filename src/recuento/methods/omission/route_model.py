"""The hierarchical model of people in route units (DANE 2022, section 3.2.2), fitted in PyMC.

    dwellings ~ Poisson, log link          `dwellings`
    occupied  ~ binomial, logit link       `occupancy`
    persons   ~ Poisson, log link          `size`, for each occupied dwelling

Each part has its covariates and an effect of the area. Units differ by more than these explain, so
each unit's rate also varies (gamma, beta, gamma), which is integrated out.
"""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

PARTS = ("dwellings", "occupancy", "size")


@dataclass(frozen=True)
class RouteDesign:
    """Units (area_code and the counts of `fit_routes`), and each part's standardised covariates."""

    units: pd.DataFrame
    covariates: dict[str, pd.DataFrame]


def route_design(units: pd.DataFrame, covariates: pd.DataFrame) -> RouteDesign:
    """Spread the long table of part, unit_id, covariate and score into a matrix for each part."""
    matrices = {
        part: covariates[covariates["part"] == part]
        .pivot(index="unit_id", columns="covariate", values="score")
        .reindex(units["unit_id"])
        .set_axis(units.index)
        .astype(float)
        .fillna(0.0)
        for part in PARTS
    }
    return RouteDesign(units, matrices)


def fit_routes(design: RouteDesign, draws: int, chains: int, seed: int) -> pd.DataFrame:
    """Sample the posterior from units with dwellings, occupied_dwellings, donors and persons.

    `donors` are the occupied dwellings whose `persons` are known. Returns one row for each
    parameter: part, parameter, term, r_hat, effective_draws, divergences and draws.
    """
    area, area_codes = pd.factorize(design.units["area_code"], sort=True)
    # These libraries warn of their own future and of a C library that Numba does not need.
    with warnings.catch_warnings(action="ignore"):
        import arviz as az
        import nutpie

        compiled = nutpie.compile_pymc_model(_model(design, area, len(area_codes)))
    # A divergence means that the steps were too long, so it is sampled once more with shorter ones.
    for target_accept in (0.85, 0.95):
        trace = nutpie.sample(
            compiled,
            draws=draws,
            tune=500,
            chains=chains,
            seed=seed,
            target_accept=target_accept,
            progress_bar=False,
            save_warmup=False,
        )
        if not (divergences := int(trace.sample_stats["diverging"].sum())):
            break
    labels = {
        "intercept": [(part, None) for part in PARTS],
        "area_spread": [(part, None) for part in PARTS],
        "dispersion": [(part, None) for part in PARTS],
        "area_level": [(part, code) for part in PARTS for code in area_codes],
        "slope": [(part, name) for part in PARTS for name in design.covariates[part]],
    }
    rows = []
    for parameter, terms in labels.items():
        if not terms:
            continue
        samples = trace.posterior[parameter].to_numpy().reshape(chains, draws, -1)
        for (part, term), sample in zip(terms, np.moveaxis(samples, 2, 0), strict=True):
            rows.append((part, parameter, term, az.rhat(sample), az.ess(sample), sample.ravel()))
    columns = ["part", "parameter", "term", "r_hat", "effective_draws", "draws"]
    return pd.DataFrame(rows, columns=columns).assign(divergences=divergences)


def _model(design: RouteDesign, area: np.ndarray, areas: int) -> Any:
    import pymc as pm
    import pytensor.tensor as pt

    dwellings, occupied, donors, persons = (
        design.units[name].to_numpy(float)
        for name in ("dwellings", "occupied_dwellings", "donors", "persons")
    )
    widths = np.cumsum([0, *(design.covariates[part].shape[1] for part in PARTS)])
    with pm.Model() as model:
        intercept = pm.Normal("intercept", np.array([3.0, 1.0, 1.2]), np.array([2.0, 1.5, 0.7]))
        # Priors that keep away from zero: there the posterior narrows to a funnel.
        spread = pm.LogNormal("area_spread", np.log([0.2, 0.3, 0.08]), 0.5)
        dispersion = pm.LogNormal("dispersion", np.log([0.1, 0.03, 0.02]), 1.0)
        # Centred: with tens of units an area, a non-centred occupancy effect mixes worse.
        level = pm.Normal("area_level", intercept[:, None], spread[:, None], shape=(3, areas))
        predictors = [level[part][area] for part in range(3)]
        if widths[-1]:
            slope = pm.Normal("slope", 0.0, 1.0, shape=int(widths[-1]))
            for part, name in enumerate(PARTS):
                if widths[part + 1] > widths[part]:
                    own = slope[widths[part] : widths[part + 1]]
                    predictors[part] += pt.dot(design.covariates[name].to_numpy(), own)
        shape = 1 / dispersion
        has_donors = np.flatnonzero(donors)
        log_persons = predictors[2][has_donors] + np.log(donors[has_donors])
        pm.Potential(
            "likelihood",
            gamma_poisson(dwellings, predictors[0], shape[0])
            + beta_binomial(occupied, dwellings, predictors[1], shape[1])
            + gamma_poisson(persons[has_donors], log_persons, shape[2]),
        )
    return model


def gamma_poisson(counts: np.ndarray, log_mean: Any, shape: Any) -> Any:
    """The negative binomial log-likelihood, less a constant.

    Written out because its log-gamma terms, which take most of the time, need computing only once
    for each distinct count.
    """
    import pytensor.tensor as pt

    log_odds = log_mean - pt.log(shape)
    varying = counts * log_odds - (counts + shape) * pt.softplus(log_odds)
    return varying.sum() + _log_rising_factorials(counts, shape)


def beta_binomial(successes: np.ndarray, trials: np.ndarray, log_odds: Any, shape: Any) -> Any:
    """The beta-binomial log-likelihood, less a constant."""
    import pytensor.tensor as pt

    a, b = shape * pt.sigmoid(log_odds), shape * pt.sigmoid(-log_odds)
    varying = (
        pt.gammaln(successes + a)
        - pt.gammaln(a)
        + pt.gammaln(trials - successes + b)
        - pt.gammaln(b)
    )
    return varying.sum() - _log_rising_factorials(trials, shape)


def _log_rising_factorials(counts: np.ndarray, start: Any) -> Any:
    import pytensor.tensor as pt

    distinct, repeats = np.unique(counts, return_counts=True)
    return (repeats * pt.gammaln(distinct + start)).sum() - len(counts) * pt.gammaln(start)
