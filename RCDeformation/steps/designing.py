"""The design of a job or a model, and the files that come of it."""

from ..design.alternating import is_nonlinear
from ..design.jobs import design_listing, designed_job, require_job_name, save_job
from ..design.portions import Others, no_others
from ..design.request import Request
from ..design.result import Design
from ..files.listing import Listing
from ..language import tr
from .inputs import Inputs, Listener, Progress
from .reading import read_listing, read_members


def design_file(
    inputs: Inputs,
    request: Request,
    listener: Listener,
    *,
    output: str | None,
    report: str | None,
    schedule: str | None,
    progress: Progress | None = None,
    others: Others = no_others,
) -> tuple[Listing, list[Design]]:
    """`progress` follows the design alone, in place of the listener."""
    inputs.require_new_files(output, report, schedule)
    if output:
        require_job_name(output)
    listing = read_listing(inputs, listener)
    members, shown = [] if is_nonlinear(listing) else read_members(listing, listener), len(listing.notes)
    with listener.stage(tr("Designing the members…")) as usual:
        designs = design_listing(listing, members, request, progress or usual, others)
    listener.warn(listing.notes[shown:])
    if output:
        save_job(output, designed_job(listing, designs))
    if schedule or report:
        from ..report.cages.design_report import cages_of, write_design_report
        from ..report.cages.schedule import write_schedule

        if schedule:
            write_schedule(schedule, cages_of(designs))
        if report:
            write_design_report(report, designs, inputs.title, listing.notes, listing.left_out)
    return listing, designs
