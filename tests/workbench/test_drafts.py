import json

import pytest

HEADING = (
    "format: 1\nid: trial\ntitle: Draft amendment of hook-1\nstatus: draft\n"
    "extends: hook/hook-1.yaml\nbased_on: hook/hook-1.yaml@1\n"
)


@pytest.fixture
def draft(client, hook):
    return client.ask("new-draft", id="trial", extends=hook)["draft"]


def type_into(draft, id, *path, text, reason="Trial"):
    draft["edits"].setdefault(id, {}).update({json.dumps(path): text, '["reason"]': reason})


def test_a_table_cell_and_a_new_range_make_a_short_file(client, folder, draft, cli):
    type_into(draft, "stress.psi", "table", "rows", "[0, 0.5)", 1, text="1.6")
    type_into(draft, "stress.r", "ranges", 0, "holds", text="shank.diameter <= 90[mm]")
    type_into(draft, "stress.r", "ranges", 0, "outside", text="Ask the Society.")
    client.ask("save-draft", draft=draft)
    assert (folder / "trial.yaml").read_text("utf-8") == HEADING + (
        '\namend:\n  stress.psi:\n    table:\n      rows:\n        "[0, 0.5)": [1.1, 1.6]\n    reason: Trial\n'
        "  stress.r:\n    ranges:\n"
        '      - {holds: "shank.diameter <= 90[mm]", outside: Ask the Society.}\n'
        "    reason: Trial\n"
    )
    assert cli("lint", folder / "trial.yaml", "--strict").exit_code == 0


def test_what_is_typed_back_is_no_amendment(client, draft):
    type_into(draft, "stress.r", "formula", text=" R /  d")
    type_into(draft, "stress.psi", "table", "rows", "[0, 0.5)", 1, text="1.5")
    assert client.ask("review", draft=draft)["text"] == HEADING


def test_a_draft_of_a_shipped_edition_names_it_by_its_id(client):
    text = client.ask("new-draft", id="trial", extends="nk-2")["draft"]["text"]
    assert text.endswith("status: draft\nextends: nk-2\nbased_on: nk-2@2\n")


def test_an_amendment_is_not_saved_without_a_reason(client, folder, draft):
    type_into(draft, "stress.r", "formula", text="0.3", reason=" ")
    assert client.post("save-draft", draft=draft).codes == ["no-reason"]
    assert not (folder / "trial.yaml").exists()


def test_a_file_that_was_edited_by_hand_keeps_all_else(client, folder):
    path = folder / "editions/draft-kr.yaml"
    before = path.read_text("utf-8")
    draft = client.ask("open-edition", path="editions/draft-kr.yaml")["draft"]
    draft["edits"]["example.surface_rolled"] = {'["expect", "tested.Q_pin"]': "2.5"}
    client.ask("save-draft", draft=draft)
    assert path.read_text("utf-8") == before.replace("2.4461723", "2.5")


def test_an_amendment_can_be_withdrawn(client, draft):
    draft["text"] += "amend:\n  stress.r: {formula: 0.3, reason: Trial}\n"
    draft["edits"]["stress.r"] = {"withdrawn": True}
    assert client.ask("review", draft=draft)["text"] == HEADING


def test_a_draft_with_a_fault_has_no_effect_but_stays_editable(client, draft):
    type_into(draft, "stress.r", "formula", text="1.2 +")
    review = client.ask("review", draft=draft, design=client.ask("open-design", path="deck-hook.yaml"))
    assert not review["sound"] and "effect" not in review and "stress.r" in review["lint"][0]["message"]
    slot = client.ask("entry", edition=draft, id="stress.r")["editor"]["slots"][0]
    assert (slot["value"], slot["inherited"]) == ("1.2 +", "R / d")


def test_a_misshapen_amendment_is_named(client, draft):
    draft["text"] += "amend:\n  stress.K: {cases: [3], table: x}\n"
    assert client.post("entry", edition=draft, id="stress.K").codes == ["wrong-shape"]


def test_the_broken_examples_are_those_that_the_command_finds(client, folder, draft, cli):
    type_into(draft, "stress.psi", "table", "rows", "[0.5, 2]", 0, text="1.3")  # no example expects it directly
    answer = client.ask("examples", draft=draft)
    client.ask("save-draft", draft=draft)
    failures = cli("test", folder / "trial.yaml", "--format", "json").json()["failures"]
    assert {found["id"] for found in answer["broken"]} == {found["example"] for found in failures} != set()
    assert answer["run"] < answer["total"]


@pytest.mark.parametrize(
    ("query", "id"),
    [("Q_min", "acceptability.Q_min"), ("α_B", "scf.alpha_B"), ("least acceptability", "acceptability.Q_min")],
)
def test_search_puts_the_entry_itself_first(client, query, id):
    assert client.ask("search", query=query)["entries"][0]["id"] == id


def test_search_by_clause_and_what_an_entry_uses(client):
    assert "pin_fillet.Q" in [found["id"] for found in client.ask("search", query="Annex 2.3.1 1.8")["entries"]]
    uses, _, users = client.ask("entry", id="pin_fillet.Q")["page"]["related"].partition("It is used by")
    assert "#pin_fillet.sigma_V" in uses and "#acceptability.pin_fillet" in users
