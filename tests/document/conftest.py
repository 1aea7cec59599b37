import pytest

from tests.freecad_support import require_freecad


@pytest.fixture(scope="session")
def freecad():
    return require_freecad()


@pytest.fixture
def doc(freecad):
    """A new, active document. Whatever the test opens is closed after it."""
    before = set(freecad.listDocuments())
    document = freecad.newDocument("Test")
    freecad.setActiveDocument(document.Name)
    yield document
    for name in set(freecad.listDocuments()) - before:
        freecad.closeDocument(name)
