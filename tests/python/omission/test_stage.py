"""The omission stage, from files to published tables."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
import shapely
from support import run_recuento

from recuento.errors import InputError

AREAS = "area_code,level,parent_code\n0,nation,\n01,municipality,0\n02,municipality,0\n"
DWELLINGS = """dwelling_id,unit_id,area_code,settlement_class,occupancy,operational_area,\
dwelling_type,households,persons,is_collective
1,a,01,1,present,x,house,2,7,
2,a,01,1,present,x,house,1,1,
3,a,01,1,absent,x,house,,,
4,a,01,1,vacant,x,house,,,
5,a,01,1,present,x,house,1,90,true
6,b,01,1,present,x,flat,1,2,
7,a,01,1,absent,x,flat,,,
8,c,01,1,absent,y,flat,,,
9,c,01,1,absent,y,room,,,
10,d,01,3,present,z,house,1,6,
11,e,01,3,present,z,house,1,2,
12,e,01,3,absent,z,house,,,
13,a,02,3,absent,z,house,,,
14,f,02,2,absent,z,house,,,
"""


@pytest.fixture(scope="module")
def dwellings_alone(tmp_path_factory):
    return run_recuento(tmp_path_factory.mktemp("alone"), areas=AREAS, dwellings=DWELLINGS)


def test_absent_dwellings_take_the_nearest_donors(dwellings_alone):
    cells = dwellings_alone.table("absent_dwelling_estimates")
    assert dict(
        zip(cells["donor_pool"], cells["persons_per_dwelling"], strict=True)
    ) == pytest.approx(
        {
            "unit_and_type": (7 * 2 + 1) / 3,
            "operational_area_and_type": 4,
            "area_class_and_type": 2,
            "area_and_class": 17 / 4,
            "ancestor_and_class": 4,
            "country": 25 / 6,
        }
    )


def test_dwellings_alone_give_omission_even_where_nobody_was_counted(dwellings_alone):
    totals = dwellings_alone.table("area_omission_totals").set_index("area_code")
    assert totals.loc["0", "counted"] == 108
    assert totals.loc["0", "population"] == pytest.approx(108 + 5 + 2 + 2 + 17 / 4 + 8 + 25 / 6)
    assert totals.loc["02", "omission_rate"] == 1
    assert set(totals["components"]) == {"A"}


def test_files_that_contradict_each_other_are_refused(tmp_path):
    units = (
        "unit_id,area_code,settlement_class,expected_buildings,counted_buildings,"
        "other_use_buildings\nb,01,1,5,0,0\nd,02,3,5,5,0\ne,01,3,5,2,3\n"
    )
    with pytest.raises(InputError) as refusal:
        run_recuento(tmp_path, areas=AREAS, dwellings=DWELLINGS, coverage_units=units)
    for problem in ("unit b has none", "unit d has another area_code", "unit e has more"):
        assert problem in str(refusal.value)


def test_the_demo_meets_the_dual_system_and_beats_pro_rata(demo):
    dual = demo.query("from marts.coverage_indicators where domain_type = 'total'").iloc[0]
    areas = demo.table("area_omission_totals").set_index("area_code")
    assert areas.loc["00", "population"] == pytest.approx(dual.population + dual.collective_count)
    assert areas.loc["00", "standard_error"] == pytest.approx(dual.standard_error, rel=0.06)
    truth = demo.truth("omission").groupby("area_code").sum(numeric_only=True)
    areas = areas.loc[truth.index]
    for component in ("unvisited_persons", "absent_dwelling_persons"):
        assert areas[component].sum() == pytest.approx(truth[component].sum(), rel=0.1)
    # The demo's household survey is small: its standard error is a tenth of the undercount.
    left_off = areas["undercounted_persons"].sum()
    assert left_off == pytest.approx(truth["undercounted_persons"].sum(), rel=0.25)
    pro_rata = areas["counted"] * areas["population"].sum() / areas["counted"].sum()
    error = (areas["population"] - truth["population"]).abs().sum()
    assert error < (pro_rata - truth["population"]).abs().sum() / 2
    assert (
        "ok"
        in demo.query("from marts.household_covariates where covariate = 'floor_material'").values
    )


def test_the_demo_has_layers_for_a_gis(demo):
    package = gpd.read_file(demo.out / "recuento.gpkg", layer="unit_omission_layer")
    parquet = gpd.read_parquet(demo.out / "parquet/unit_omission_layer.parquet")
    assert package.crs.to_epsg() == parquet.crs.to_epsg() == 4326
    assert len(package) == len(parquet) == len(demo.truth("omission"))
    assert package["counted"].sum() == demo.table("omission_ceiling")["counted"].item()


def write_layers(folder, places, lights):
    folder.mkdir(parents=True)
    grid = {"width": 30, "height": 20, "count": 1, "dtype": "float64", "crs": 4326}
    corner = rasterio.Affine(0.01, 0, -70, 0, -0.01, 0)
    with rasterio.open(folder / "lights.tif", "w", transform=corner, **grid) as raster:
        raster.write(lights.reshape(1, 20, 30))
    schools = gpd.GeoDataFrame({"pupils": np.arange(12.0)}, geometry=places[::50], crs=4326)
    schools.to_file(folder / "schools.gpkg")


@pytest.fixture(scope="module")
def routes(tmp_path_factory):
    """600 route units in six areas, the last of which nobody visited, under a given ceiling."""
    rng, folder, count = np.random.default_rng(5), tmp_path_factory.mktemp("routes"), 600
    row, column = np.divmod(np.arange(count), 30)
    places = shapely.points(-70 + 0.01 * (column + 0.5), -0.01 * (row + 0.5))
    lights, roads, area = *rng.normal(size=(2, count)), np.arange(count) // 116
    rate = np.exp(2.5 + 0.5 * lights + rng.normal(0, 0.2, 6)[area]) * rng.gamma(12, 1 / 12, count)
    homes = 1 + rng.poisson(rate)
    unit = np.arange(count).repeat(homes)
    is_occupied = rng.random(len(unit)) < 1 / (1 + np.exp(-1 - 0.6 * roads[unit]))
    persons = is_occupied * (1 + rng.poisson(3, len(unit)))
    is_visited = (area < 5) & (rng.random(count) > 0.3)
    dwellings = pd.DataFrame(
        {
            "dwelling_id": np.arange(len(unit)),
            "unit_id": unit,
            "area_code": area[unit],
            "settlement_class": 3,
            "occupancy": np.where(is_occupied, "present", "vacant"),
            "persons": persons,
        }
    )[is_visited[unit]]
    units = pd.DataFrame(
        {
            "unit_id": np.arange(count),
            "area_code": area,
            "settlement_class": 3,
            "expected_buildings": 1,
            "counted_buildings": homes * is_visited,
            "collection_method": "rutas",
            "longitude": shapely.get_x(places),
            "latitude": shapely.get_y(places),
        }
    )
    write_layers(folder / "inputs/layers", places, lights)
    results = run_recuento(
        folder,
        {
            "route_dwelling_covariates": ["lights", "schools"],
            "route_occupancy_covariates": ["roads", "far"],
            "route_size_covariates": ["pupils"],
            "omission_ceiling": int(persons.sum()),
        },
        dwellings=dwellings,
        coverage_units=units,
        unit_covariates=pd.DataFrame(
            {"unit_id": units["unit_id"], "covariate": "roads", "value": roads}
        ),
        covariate_layers="covariate,method,file,value_column,bandwidth\n"
        "lights,zonal_mean,layers/lights.tif,,\n"
        "schools,kernel_density,layers/schools.gpkg,,4000\n"
        "pupils,inverse_distance,layers/schools.gpkg,pupils,\n"
        "far,distance,layers/schools.gpkg,,\n",
        area_boundaries='area_code,wkt\n5,"POLYGON ((0 0, 1 0, 1 1, 0 0))"\n',
    )
    return results, pd.Series(np.bincount(unit, persons), units["unit_id"].astype(str))


def test_the_route_model_converges_and_finds_the_true_slopes(routes):
    results, _ = routes
    diagnostics = results.table("route_model_diagnostics").iloc[0]
    assert diagnostics["status"] == "ok"
    assert diagnostics["held_out_ratio"] == pytest.approx(1, abs=0.2)
    slopes = results.query("from marts.route_model_parameters where parameter = 'slope'")
    assert slopes.set_index("term")["estimate"].to_dict() == pytest.approx(
        {"lights": 0.47, "schools": 0, "roads": 0.6, "far": 0, "pupils": 0}, abs=0.1
    )


def test_route_intervals_cover_the_truth_and_add_up_through_draws(routes):
    results, truth = routes
    # Predicted and held-out units alike are unseen by the fit.
    units = results.table("route_unit_estimates").set_index("unit_id")
    assert 0.85 <= truth[units.index].between(units["lower"], units["upper"]).mean() <= 0.95
    units = units.query("role == 'predicted'")
    areas = results.table("route_omission").set_index("area_code")
    assert areas["persons"].sum() == pytest.approx(units["persons"].sum())
    # An area with nobody counted has an unknown level, which all its units share.
    errors = units.loc[units["area_code"] == "5", "standard_error"]
    assert 1.2 * np.sqrt((errors**2).sum()) < areas.loc["5", "standard_error"] < errors.sum()


def test_a_given_ceiling_is_met_and_boundaries_make_a_layer(routes):
    results, truth = routes
    assert results.table("area_omission")["population"].sum() == pytest.approx(truth.sum())
    layer = gpd.read_file(results.out / "recuento.gpkg", layer="area_omission_layer")
    assert layer[["area_code", "counted", "omission_rate"]].to_numpy().tolist() == [["5", 0, 1]]
