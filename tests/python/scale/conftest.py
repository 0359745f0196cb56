import pandas as pd
import pytest

from recuento.simulate import Profile, simulate_country


@pytest.fixture(scope="session")
def country(tmp_path_factory):
    """The tables of a small country, whose census is to be treated as a large list."""
    folder = tmp_path_factory.mktemp("country")
    simulate_country(folder, 6000, 5, Profile(duplicated=0.03, register_coverage=0.15))
    tables = {
        name: pd.read_parquet(folder / name)
        for name in ("census_persons", "survey_persons", "register_persons")
    }
    for name in ("areas", "segment_neighbours", "survey_segments"):
        tables[name] = pd.read_csv(folder / f"{name}.csv", dtype=str)
    settings = {"census_date": "2018-06-30", "loose_key_records": 3000, "chance_sample_size": 500}
    return folder / "truth", settings, tables
