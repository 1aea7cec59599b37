import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def third_party_models():
    """A folder of other people's files, which the repository may not hold."""
    folder = Path(os.environ.get("RCD_MODELS", ROOT.parent / "shared" / "models"))
    if not folder.is_dir():
        pytest.skip("no third-party models; set RCD_MODELS to their folder")
    return folder
