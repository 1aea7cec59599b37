import os
from pathlib import Path

import pytest

from tests.duration import Duration

ROOT = Path(__file__).parent.parent


def pytest_configure(config):
    if not hasattr(config, "workerinput"):
        config.pluginmanager.register(Duration(config))


@pytest.fixture(scope="session")
def third_party_models():
    """A folder of other people's files, which the repository may not hold."""
    folder = Path(os.environ.get("RCD_MODELS", ROOT.parent / "shared" / "models"))
    if not folder.is_dir():
        pytest.skip("no third-party models; set RCD_MODELS to their folder")
    return folder


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a fixture, or one start of FreeCAD, go to one worker."""
    for item in items:
        scenario = item.callspec.params["scenario"] if getattr(item, "originalname", "") == "test_scenario" else ""
        item.add_marker(pytest.mark.xdist_group(item.path.stem + scenario))
