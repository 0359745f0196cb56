"""The methods on their own, against identities and simulated truth."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from recuento.errors import InputError
from recuento.methods import survey_planning
from recuento.methods.coverage.design import build_design
from recuento.methods.coverage.logistic import model_matrix
from recuento.methods.coverage.parametric import draw_tables
from recuento.methods.coverage.post_strata import Minimum, form_post_strata
from recuento.methods.coverage.sex_ratio import adjust_sex_ratio
from recuento.methods.multiple_systems import latent_class, loglinear, mixtures
from recuento.methods.multiple_systems.histories import Histories, tabulate

AGE_GROUPS = {"0-14": 0, "15-49": 15, "50+": 50, "unknown": np.nan}


def groups_with(matches):
    cells = pd.MultiIndex.from_product([["female", "male"], AGE_GROUPS], names=["sex", "age_group"])
    groups = cells.to_frame(index=False).assign(region="unknown", zone="urban", matches=matches)
    return groups.assign(
        group_id=groups.index, age=groups["age_group"].map(AGE_GROUPS), enumerations=0, units=""
    )


def test_a_thin_age_group_joins_its_neighbour_and_the_rule_is_recorded():
    strata = form_post_strata(
        groups_with([60, 90, 5, 1, 60, 90, 70, 0]), ["sex", "age"], Minimum(50, 0, 0)
    )
    assert strata.groupby("post_stratum")["collapse_rule"].first().to_dict() == {
        "female, 0-14": "none",
        "female, 15+": "joined age 15-49 + 50+ + unknown",
        "male, 0-14": "none",
        "male, 15-49": "joined age 15-49 + unknown",
        "male, 50+": "none",
    }


@given(st.lists(st.integers(0, 80), min_size=8, max_size=8))
def test_no_post_stratum_is_thin_unless_the_whole_sample_is(matches):
    groups = groups_with(matches)
    strata = form_post_strata(groups, ["sex", "age"], Minimum(50, 0, 0)).merge(groups)
    assert sorted(strata["group_id"]) == list(range(8))
    assert strata["post_stratum"].nunique() == strata["post_stratum_id"].nunique()
    assert strata.groupby("post_stratum")["matches"].sum().min() >= min(50, sum(matches))


def units_in(strata, in_frame=np.nan):
    return pd.DataFrame(
        {"unit_id": range(len(strata)), "stratum_id": list(strata), "stratum_segments": in_frame}
    )


def test_each_rule_for_lonely_segments():
    totals = np.array([[1.0], [3.0], [10.0], [20.0]])

    def variance(rule):
        return (build_design(units_in("aabc"), rule).taylor_deviations(totals) ** 2).sum()

    assert variance("certainty") == pytest.approx((3 - 1) ** 2)
    assert variance("collapse") == pytest.approx((3 - 1) ** 2 + (20 - 10) ** 2)
    with pytest.raises(InputError, match="one sampled segment: b, c"):
        variance("error")
    assert not build_design(units_in("a"), "collapse").is_estimable
    assert build_design(units_in("a", in_frame=1), "error").is_estimable


@pytest.mark.parametrize(("method", "tolerance"), [("jackknife", 1e-12), ("bootstrap", 0.03)])
def test_replicates_of_a_total_give_the_textbook_variance(method, tolerance):
    random = np.random.default_rng(1)
    totals = random.gamma(2, 10, (7, 1))
    design = build_design(units_in("aaabbbb", [10] * 3 + [5] * 4), "error")
    textbook = (1 - 3 / 10) * 3 * totals[:3].var(ddof=1) + (1 - 4 / 5) * 4 * totals[3:].var(ddof=1)
    replicates, coefficients = design.replicate(totals, method, 20_000, random)
    variance = coefficients @ (replicates[:, 0] - totals.sum()) ** 2
    assert variance == pytest.approx(textbook, rel=tolerance)


def test_an_unknown_logistic_term_is_named():
    with pytest.raises(InputError, match="'sex:income'"):
        model_matrix(groups_with(0), ["sex:income"])


@pytest.mark.parametrize("keeps_total", [True, False])
def test_the_sex_ratio_adjustment_has_the_slopes_that_it_claims(keeps_total):
    random = np.random.default_rng(2)
    groups = groups_with(0).assign(base_count=random.uniform(50, 90, 8), male_share=0.52)
    factor, slopes = random.uniform(1, 1.2, 8), random.normal(size=(8, 1))
    adjusted, claimed = adjust_sex_ratio(groups, factor, slopes, keeps_total)
    nudged, _ = adjust_sex_ratio(groups, factor + 1e-7 * slopes[:, 0], slopes, keeps_total)
    assert claimed[:, 0] == pytest.approx((nudged - adjusted) / 1e-7, abs=1e-5)
    people = adjusted * groups["base_count"]
    assert people[4:].sum() / people.sum() == pytest.approx(0.52)
    assert np.allclose(adjusted[:4], factor[:4]) != keeps_total


def captured(probabilities, random):
    on_lists = random.random(probabilities.shape) < probabilities
    seen = on_lists[on_lists.any(axis=1)].astype(float)
    return tabulate(tuple("abcdefgh"[: seen.shape[1]]), seen, np.ones(len(seen)))


def test_poisson_gamma_finds_a_population_that_independence_misses():
    random = np.random.default_rng(3)
    meetings = random.gamma(3, 1 / 3, (20_000, 1)) * [0.9, 0.5, 0.7, 0.3]
    histories = captured(1 - np.exp(-meetings), random)
    estimate = mixtures.fit_poisson_gamma(histories, 0.95)
    independent = loglinear.fit_loglinear(
        histories, loglinear.interaction_model(histories, []), 0.95
    )
    assert independent.upper < estimate.lower < 20_000 < estimate.upper < 21_500


def test_mixtures_find_a_population_of_two_kinds():
    random = np.random.default_rng(4)
    histories = captured(np.repeat([0.25, 0.75], 2500)[:, None] * np.ones(6), random)
    sampling = latent_class.Sampling(classes=5, iterations=3000, max_r_hat=1.1)
    for estimate in (
        mixtures.fit_npmle(histories, 0.1, 100, 0.95, random),
        latent_class.fit_latent_class(histories, sampling, 0.95, random),
    ):
        assert estimate.lower < 5000 < estimate.upper
        assert estimate.population == pytest.approx(5000, rel=0.04)


def test_a_model_whose_unseen_count_is_unbounded_says_so():
    # The third list overlaps with neither of the others, whose own overlap is modelled away.
    histories = Histories(tuple("abc"), np.array([30.0, 40, 10, 25, 0, 0, 0]))
    model = loglinear.interaction_model(histories, [(0, 1)])
    assert loglinear.fit_loglinear(histories, model, 0.95).status == "not_identified"


@given(
    st.lists(st.tuples(st.floats(0, 1e6), st.integers(1, 60)), min_size=1, max_size=8),
    st.integers(1, 300),
)
def test_an_allocation_adds_up_within_its_bounds(strata, total):
    weights, available = map(np.array, zip(*strata, strict=True))
    counts = survey_planning.allocate(total, weights, available, 2)
    least = np.minimum(2, available)
    assert ((least <= counts) & (counts <= available)).all()
    assert counts.sum() == np.clip(total, least.sum(), available.sum())


def test_neymans_allocation_follows_size_times_spread():
    weights = survey_planning.allocation_weights(
        "neyman", np.array([1e3, 2e3]), np.array([0.5, 0.1])
    )
    assert survey_planning.allocate(110, weights, np.array([999, 999]), 2).tolist() == [50, 60]


def test_segments_are_drawn_as_often_as_their_weights_say():
    probabilities = survey_planning.inclusion_probabilities(np.array([100.0, 1, 2, 3, 4, 30]), 3)
    assert probabilities == pytest.approx([1, 0.1, 0.2, 0.3, 0.4, 1])
    random = np.random.default_rng(5)
    draws = np.array(
        [survey_planning.systematic_sample(probabilities, random) for _ in range(4000)]
    )
    assert (draws.sum(axis=1) == 3).all()
    assert draws.mean(axis=0) == pytest.approx(probabilities, abs=0.025)


def test_a_fully_matched_table_can_be_drawn_whatever_the_rounding():
    drawn = draw_tables([3051, 202, np.nextafter(202, 203)], 20, np.random.default_rng(1))
    assert (drawn[:, 0] == 3051).all()
    assert (drawn[:, 1] == drawn[:, 2]).all()
