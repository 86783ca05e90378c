"""Changes to the structure of a draft, and its way to a seal and beyond."""

import json

import pytest
import yaml

from ruleengine.api.editions import plan_of
from ruleengine.workbench.editing.copies import _filled


class Editor:
    def __init__(self, client, extends, id="trial"):
        self.client, self.draft = client, client.ask("new-draft", id=id, extends=extends)["draft"]

    def change(self, what, **details):
        change = {"what": what, "reason": "Trial", **details}
        self.draft |= {"edits": {}, **self.client.ask("change-draft", draft=self.draft, change=change)}

    def refusal(self, what, **details):
        change = {"what": what, "reason": "Trial", **details}
        return self.client.post("change-draft", draft=self.draft, change=change).json()["problems"][0]["message"]

    def type(self, id, *path, text):
        self.draft["edits"].setdefault(id, {}).update({json.dumps(path): text, '["reason"]': "Trial"})

    def data(self):
        """Of a draft that has neither a fault nor a warning, which is what the seal asks for."""
        review = self.client.ask("review", draft=self.draft)
        assert review["lint"] == []
        return yaml.load(review["text"], yaml.BaseLoader)

    def save(self, **more):
        self.draft = self.client.ask("save-draft", draft=self.draft, **more)["draft"]


@pytest.fixture
def editor(client, hook):
    return Editor(client, hook)


def value(cli, folder, id, *settings):
    sets = [word for setting in settings for word in ("--set", setting)]
    asked = ("explain", folder / "deck-hook.yaml", id, "--edition", folder / "trial.yaml", "--format", "json", *sets)
    return cli(*asked).json()["values"][id]["value"]


def test_a_new_case_and_a_new_row_take_effect(editor, folder, cli):
    editor.change("add-case", id="stress.r", when="shank.diameter > 30[mm]", formula="0.3")
    editor.change("add-row", id="stress.psi", heading="(2, 4]", cells=["1.7", "1.9"])
    editor.change("remove-row", id="stress.psi", heading="[0, 0.5)")
    editor.type("stress.r", "cases", 0, "formula", text="0.2")
    assert editor.data()["amend"]["stress.psi"]["table"] == {"rows": {"(2, 4]": ["1.7", "1.9"], "[0, 0.5)": "remove"}}
    editor.save()
    assert value(cli, folder, "stress.r") == 0.2
    assert value(cli, folder, "stress.r", "shank.diameter=20 mm") == 0.5
    assert value(cli, folder, "stress.psi", "duty.speed=3 m/s") == 1.7


def test_one_click_amends_every_copy(editor, client):
    editor.type("approval.strong_shank", "require", text="1.1 * stress.shank <= allowed")
    editor.change("every-copy", id="approval.strong_shank")
    shared = {"require": "1.1 * stress.<part> <= allowed", "reason": "Trial"}
    assert editor.data()["amend"] == {"approval.strong_<part>": shared}
    opened = client.ask("entry", edition=editor.draft, id="approval.strong_eye")
    assert opened["editor"]["id"] == "approval.strong_<part>"


def test_the_shared_text_gives_back_each_copy(server, client):
    draft, wordings = server.bench.draft(Editor(client, "nk-2").draft), plan_of("nk-2").wordings.unpack()
    even = 0
    for pattern in {wording.pattern for wording in wordings.values() if wording.pattern and wording.kind == "rule"}:
        shared = draft.shared(pattern)
        if "formula" in shared.wording.fields.keys() - shared.uneven:
            even += 1
            for id in draft.copies(pattern):
                assert _filled(shared.wording.fields["formula"], draft.words_of(id)) == wordings[id].fields["formula"]
    assert even > 20


def test_an_article_is_renumbered_with_all_that_is_under_it(editor):
    untouched = editor.data()
    editor.change("renumber", old="Hooks 1", new="Hooks 8")
    editor.change("renumber", old="Hooks 3", new="Hooks 9")
    assert editor.data()["renumber"] == {
        **{f"Hooks 1{tail}": f"Hooks 8{tail}" for tail in ("", ".1", ".2", ".3", ".4")},
        **{f"Hooks 3{tail}": f"Hooks 9{tail}" for tail in ("", ".1", ".2", ".3")},
    }
    editor.change("renumber", old="Hooks 8", new="Hooks 1")
    editor.change("renumber", old="Hooks 9", new="Hooks 3")
    assert editor.data() == untouched


def test_entries_are_added_repealed_and_renumbered_and_all_can_be_taken_back(editor):
    untouched = editor.data()
    fields = {"title": "Stout eye", "clause": "Hooks 3.4", "require": "stress.eye <= 90[MPa]"}
    editor.change("add", kind="requirement", id="eye.stout", fields=fields, route="approval.by_stress")
    editor.type("eye.stout", "require", text="2 * stress.eye <= approval.allowed_eye")
    editor.change("repeal", id="approval.strong_eye")
    editor.change("renumber", old="Hooks 5.1", new="Hooks 5.2")
    editor.change("move", id="hook.reach", new="Hooks 6.1")
    data = editor.data()
    assert data["add"]["requirements"]["eye.stout"]["require"] == "2 * stress.eye <= approval.allowed_eye"
    assert data["amend"]["approval.by_stress"]["requires"] == ["strong_shank", "eye.stout"]
    assert data["add"]["ledger"]["Hooks 6.1"] == {"status": "encoded", "rules": ["hook.reach"]}
    assert data["renumber"] == {"Hooks 5.1": "Hooks 5.2"} and "approval.strong_eye" in data["repeal"]
    for part, id in (
        ("renumber", "Hooks 5.1"),
        ("amend", "hook.reach"),
        ("repeal", "approval.strong_eye"),
        ("add", "eye.stout"),
    ):
        editor.change("withdraw", part=part, id=id)
    assert editor.data() == untouched


def test_a_change_that_cannot_be_right_is_refused(editor):
    fields = {"title": "T", "clause": "Hooks 1.5", "unit": "mm"}
    assert "already" in editor.refusal("add", kind="input", id="hook.reach", fields=fields)
    assert "cannot be an id" in editor.refusal("add", kind="input", id="roughness", fields=fields)
    assert "which part" in editor.refusal("add", kind="input", id="hook.x", fields=fields | {"clause": "1.5"})
    assert "reason" in editor.refusal("repeal", id="hook.reach", reason=" ")
    assert "already" in editor.refusal("add-row", id="stress.psi", heading="[0.5, 2]", cells=["1", "2"])
    assert "no requirement" in editor.refusal("add-member", id="approval.by_stress", member="hook.reach")


def test_a_conflict_is_shown_with_both_texts_and_settled(client, hook, editor):
    first = Editor(client, hook, "first")
    first.type("stress.psi", "table", "rows", "[0, 0.5)", 0, text="1.15")
    first.type("stress.r", "formula", text="2 * R / d")
    first.save(name="theirs/first.yaml")
    editor.type("stress.psi", "table", "rows", "[0, 0.5)", 1, text="1.6")
    editor.type("stress.r", "formula", text="3 * R / d")
    asked = {"draft": editor.draft, "onto": "theirs/first.yaml"}
    (conflict,) = client.ask("rebase", **asked)["conflicts"]
    assert [conflict[side] for side in ("base", "mine", "theirs")] == ["R / d", "3 * R / d", "2 * R / d"]
    editor.draft |= {"text": client.ask("rebase", **asked, choices={conflict["name"]: "theirs"})["text"], "edits": {}}
    editor.save(name="ours/trial.yaml")
    data = editor.data()
    assert data["extends"] == "../theirs/first.yaml"
    assert data["amend"] == {"stress.psi": {"table": {"rows": {"[0, 0.5)": ["1.15", "1.6"]}}, "reason": "Trial"}}


def test_only_what_was_reviewed_is_sealed_and_a_revision_keeps_it(client, editor):
    editor.type("", "title", text="Nothing changes")
    editor.save()
    asked = {"path": "trial.yaml", "version": editor.draft["version"]}
    assert client.post("seal", **asked | {"version": "another"}).codes == ["conflict"]
    seal = client.ask("seal", **asked)["seal"]
    assert client.post("seal", **asked).codes == ["seal"]
    frozen = client.ask("revise", path="trial.yaml", reason="A slip")["frozen"]
    assert {frozen, "nk-2@1"} <= set(client.ask("listing")["revisions"])
    assert client.ask("form", edition=frozen)["seal"] == seal
    assert (
        client.ask("open-edition", path="trial.yaml")["draft"] and not client.ask("open-edition", path=frozen)["draft"]
    )


@pytest.mark.parametrize(
    ("query", "id"),
    [
        ("σB", "material.tensile_strength"),
        ("σDW", "pin_fillet.sigma_DW"),
        ("MBRFN", "loads.M_BRFN"),
        ("ＭＢＲＦＮ", "loads.M_BRFN"),
        ("geometry.w", "geometry.w"),
        ("geometry.W", "geometry.W"),
        ("<at>.sigma_DW", "pin_fillet.sigma_DW"),
    ],
)
def test_search_finds_a_symbol_as_it_is_printed(client, query, id):
    assert client.ask("search", query=query)["entries"][0]["id"] == id


def test_the_book_is_listed_by_clause(client):
    under = {found["id"]: found["under"] for found in client.ask("search", query="")["entries"]}
    assert under["pin_fillet.sigma_DW"] == ["Annex 2.3.1", "1.7.1"]
    assert under["approval.by_fatigue"] == ["Rules", "2.3.1"]
    assert list(under).index("scf.alpha_B") < list(under).index("pin_fillet.sigma_DW")
