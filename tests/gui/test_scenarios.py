"""Each test_* function of each file in scenarios/, with one start of FreeCAD a file."""

import ast

import pytest

from tests.gui.harness import HERE, ROOT, launch, require_pass

CASES = [
    (path.stem, node.name)
    for path in sorted((HERE / "scenarios").glob("*.py"))
    for node in ast.parse(path.read_text(encoding="utf-8")).body
    if isinstance(node, ast.FunctionDef) and node.name.startswith("test_")
]


@pytest.fixture(scope="module")
def launches():
    return {}


@pytest.mark.parametrize(("scenario", "name"), CASES)
def test_scenario(scenario, name, launches, request, tmp_path):
    if scenario not in launches:
        chosen = (item.callspec.params for item in request.session.items if item.originalname == "test_scenario")
        only = [params["name"] for params in chosen if params["scenario"] == scenario]
        launches[scenario] = launch(HERE / "scenarios" / f"{scenario}.py", tmp_path, only=only)
    require_pass(name, *launches[scenario])


def test_results_survive_a_save_without_the_addon(tmp_path):
    (tmp_path / "model.FCStd").write_bytes((ROOT / "tests" / "samples" / "document-format-1.FCStd").read_bytes())
    for name, with_addon in (("test_check", True), ("test_edit_without_it", False), ("test_reopen", True)):
        require_pass(name, *launch(HERE / "without_addon.py", tmp_path, with_addon, [name]))
