import dataclasses
import json

import pytest
from searches import audit

from corridor_designer import api


@pytest.mark.parametrize(
    "name", ["academic", "academic-fixed", "spearfish", "wake", "waterloo", "tujunga"]
)
def test_a_quick_search_comes_within_three_percent_of_the_best_known(reference, tmp_path, name):
    asked = api.read_scenario(reference / "cases" / f"{name}.json")
    result = api.design(
        dataclasses.replace(asked, search=dataclasses.replace(asked.search, effort="quick"))
    )
    audit(result, tmp_path)
    known = json.loads((reference / "cases" / "best" / f"{name}.json").read_text())["alternatives"]
    assert len(result.alternatives) == len(known)
    assert any("a bridge or a tunnel" in str(note) for note in result.notes) == (name == "tujunga")
    measured = [str(note) for note in result.notes if "The second-best start cost" in str(note)]
    # On gentle ground the search reports on itself only if it had not settled.
    assert (
        len(measured) == 1 if name == "tujunga" else all("More effort" in one for one in measured)
    )
    for road, best in zip(result.alternatives, known):
        assert road.total < 1.03 * best["costs"]["total"]
        assert len(known) == 1 or road.name == best["name"]
