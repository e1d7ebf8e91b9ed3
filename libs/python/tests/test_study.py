"""An analyst's calls, on a real stack."""

import json
import typing

import pandas as pd
import pytest
from conftest import LIGHT, STAGES

import kessler
from kessler.campaign import Format


def test_a_catalogue_is_filtered_and_says_what_it_lacks(k):
    heavy = k.add_catalogue(STAGES / "stages.tle", objects=[STAGES / "masses.csv"], min_mass_kg=5000, name="Heavy ✓")

    assert list(heavy.objects()["mass_kg"]) == [8200] * 3
    assert set(heavy.objects("2028-06-01")["epoch_utc"]) == {pd.Timestamp("2028-06-01", tz="UTC")}
    assert list(heavy.set_aside["id"]) == [90004, 90005, 90006]
    assert k.get_catalogue(heavy.hash).name == "Heavy ✓"
    heavy.delete()
    assert heavy.hash not in set(k.catalogues()["hash"])


def test_a_few_objects_get_no_figure_of_risk(k, stages):
    sky = k.add_population(STAGES / "stages.tle", objects=STAGES / "masses.csv")

    ranking = stages.risk(population=k.get_population(sky.hash))

    assert list(ranking.index) == [1, 2, 3, 4, 5, 6]
    assert ranking["fragment_years"].isna().all()
    assert "not the whole sky" in ranking.attrs["warnings"][0]


def test_a_refusal_has_its_cause_and_cure(k, stages):
    with pytest.raises(kessler.RefusalError, match=r"budjet_meur.*budget_meur") as refusal:
        k.plan(stages, rules="chemical", budjet_meur=300)
    assert refusal.value.status == 422
    with pytest.raises(kessler.RefusalError, match="minMass"):
        k.add_catalogue(STAGES / "stages.tle", min_mass=5)
    with pytest.raises(TypeError, match="rules='chemical'"):
        k.plan(stages, budget_meur=300)


def test_the_keys_of_the_rules_are_listed_with_their_presets(k):
    assert k.rule_keys().set_index("name").loc["dv_margin", "chemical"] == 0.1


def test_the_tables_agree_with_the_campaign(k, campaign):
    [mission] = campaign.data["missions"]

    assert list(campaign.removals["id"]) == [visit["id"] for visit in mission["visits"]]
    assert campaign.removals["arrival_utc"][0] == pd.Timestamp(mission["visits"][0]["arrivalUtc"])
    assert campaign.budgets["delta_v_mps"][0] == pytest.approx(mission["deltaVMps"])
    assert campaign.masses["total_kg"][0] == pytest.approx(mission["launchMassKg"])
    assert campaign.costs["total_meur"].sum() == pytest.approx(campaign.summary["spent_meur"][0])
    assert (len(campaign.legs), len(campaign.disposal)) == (1, 3)
    assert campaign.rules.set_index("key")["value"][["max_kits", "max_launches"]].tolist() == ["2", "1"]
    assert set(campaign.data["assumptions"]) <= set(campaign.assumptions["text"])
    assert campaign.at(campaign.front["launches"].max()).removals.equals(campaign.removals)
    assert "2 removed, with 1 launch" in campaign._repr_html_()
    assert "validated" in set(k.get_plan(campaign.plan_id).history()["kind"])
    assert k.plans().set_index("id")["name"][campaign.plan_id] == "<i>Stages</i>"


def test_a_saved_campaign_is_valid_until_it_is_tampered_with(k, stages, campaign, tmp_path):
    folder = campaign.save(tmp_path / "out")

    assert (folder / "campaign.xlsx").read_bytes().startswith(b"PK")
    assert k.validate(folder)
    verdict = k.validate(folder / "mission-01.json", catalogue=stages, must_remove=[90006])
    assert not verdict
    assert verdict.failures["message"].str.contains("90006").sum() == 1


def test_saving_replaces_an_earlier_plan_and_nothing_else(campaign, tmp_path):
    (tmp_path / "rules.yaml").write_text("mine")
    with pytest.raises(FileExistsError, match=r"rules\.yaml"):
        campaign.save(tmp_path)
    assert [file.name for file in tmp_path.iterdir()] == ["rules.yaml"]

    (tmp_path / "campaign.json").write_text(json.dumps({"missions": [{"file": "mission-02.json"}]}))
    (tmp_path / "mission-02.json").write_text("earlier")
    (tmp_path / "notes.txt").write_text("mine")
    campaign.save(tmp_path)

    assert [file.name for file in tmp_path.glob("mission-*")] == ["mission-01.json"]
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_every_download_is_saved_or_exported(k, campaign, tmp_path):
    campaign.save(tmp_path)
    for format in typing.get_args(Format):
        assert all(file.stat().st_size > 0 for file in campaign.export(format, tmp_path))

    offered = set(k._api.json("listCampaignFiles", id=campaign.plan_id))
    assert {file.name for file in tmp_path.iterdir()} == offered - {"campaign.zip"}


def test_a_stress_test(campaign):
    report = campaign.stress(samples=20)

    on_time = report[report["late_days"] == 0].iloc[0]
    assert on_time["p50_delta_v_mps"] <= on_time["p95_delta_v_mps"] < on_time["budget_mps"]
    assert report.attrs["samples"] == 20


def test_the_cheapest_leg_of_a_map_is_flown(invented):
    estimates = invented.leg_map(1, 2, departures=200, durations=3)
    best = estimates.loc[estimates["estimated_delta_v_mps"].idxmin()]
    arrival = best["departure_utc"] + pd.Timedelta(days=best["duration_days"])

    leg = invented.leg(1, 2, best["departure_utc"], arrival, slack_days=0.05)

    assert len(estimates) == 600
    assert leg.flown, leg.reason
    assert leg.burns["delta_v_mps"].sum() == pytest.approx(leg.delta_v_mps)
    assert abs(leg.track["epoch_utc"].max() - arrival) < pd.Timedelta(days=0.06)


def test_a_sweep_has_a_row_for_each_value(k, invented, tmp_path):
    sweep = k.sweep(invented, "isp_s", [300, 380], rules="kessler", max_launches=1, **LIGHT).wait()

    assert list(sweep.summary["isp_s"]) == [300, 380]
    assert list(sweep.summary["spent_meur"]) == pytest.approx([plan.best().spent_meur for plan in sweep.plans.values()])
    assert len(k.get_sweep(sweep.id).table("removals")) == sweep.summary["removed"].sum()
    assert (sweep.save(tmp_path) / "sweep.xlsx").read_bytes().startswith(b"PK")
    sweep.stop(now=True)
    sweep.plans["300"].delete()
    assert sweep.plans["300"].id not in set(k.plans()["id"])
