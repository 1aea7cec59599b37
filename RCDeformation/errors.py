"""The errors that a user can act on."""


class InputError(ValueError):
    """The input is refused; the text names the place and the cause."""


class UncheckableError(InputError):
    """The input is well formed, but this member cannot be checked; the text gives the reason and the remedy."""
