"""What the view providers of our objects share."""

from typing import Any, TypeVar


class DrawnObject:
    """One display mode, whose drawing hangs under `_switch` and is never saved."""

    MODE = ""

    def attach(self, view: Any) -> None:
        from pivy import coin

        self._view, self._switch = view, coin.SoSwitch()
        self._switch.whichChild = 0
        view.addDisplayMode(self._switch, self.MODE)

    def open_panel(self, obj: Any) -> None:
        raise NotImplementedError

    def getDisplayModes(self, view: Any) -> list[str]:
        return [self.MODE]

    def getDefaultDisplayMode(self) -> str:
        return self.MODE

    def doubleClicked(self, view: Any) -> bool:
        from .commands import run_for_user

        run_for_user(lambda: self.open_panel(view.Object))
        return True

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


Provider = TypeVar("Provider", bound=DrawnObject)


def attached(obj: Any, kind: type[Provider]) -> Provider:
    """Attaches one where it is missing, as after a save without the add-on or without the GUI."""
    view = obj.ViewObject
    if not isinstance(view.Proxy, kind):
        view.Proxy = kind()
    if not hasattr(view.Proxy, "_view"):
        # FreeCAD attaches only once, and has done so to a stand-in for the proxy that was lost.
        view.Proxy.attach(view)
        view.DisplayMode = [kind.MODE]
        view.DisplayMode = kind.MODE
    return view.Proxy
