import pytest

from tests.conftest import ROOT
from tests.install.tools import clone, run


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The last commit, as a new repository with the branch that package.xml names.

    It must not be shallow, as a CI checkout may be: on one, pip's partial clone was seen to start processes endlessly.
    """
    folder = clone(ROOT, tmp_path_factory.mktemp("origin") / "RCDeformation")
    (folder / ".git").rename(folder.parent / "history")
    run("git", "init", "--quiet", "--initial-branch", "main", cwd=folder)
    run("git", "add", "--force", ".", cwd=folder)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    run("git", *author, "commit", "--quiet", "--message", "Release", cwd=folder)
    return folder
