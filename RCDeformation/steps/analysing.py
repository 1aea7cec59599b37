"""The forces in the frame of a job or a model."""

from typing import Any

from ..analysis.frame.results import FrameResult
from ..analysis.frame.run import analyse_frame
from ..errors import InputError
from ..files.listing import Listing
from ..language import tr
from ..report.model_frame_text import model_data
from .inputs import Inputs, Listener
from .reading import read_listing


def analyse_file(inputs: Inputs, listener: Listener) -> tuple[Listing, FrameResult]:
    listing = read_listing(inputs, listener)
    frame = listing.read_frame()
    if frame is None:
        raise InputError(tr("{path} has no frame; add one, or give its settings with --frame", path=inputs.name))
    with listener.stage(tr("Analysing the frame…")) as progress:
        return listing, analyse_frame(frame, progress=progress)


def model_part(listing: Listing) -> dict[str, Any]:
    """What the JSON of the forces gains where the frame was found in solids."""
    return {"model": model_data(listing.model_frame)} if listing.model_frame else {}
