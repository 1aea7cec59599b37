"""A joint in the tree and the 3D view. Documents name this module and class, so both names must stay."""

from typing import Any

from ..appearance import icon_path


class JointViewProvider:
    """It shows no verdict, which is its member's; its drawing is made from the model as it is, and never saved."""

    made_from = ""  # the member's fingerprint, when the drawing was made
    is_readable = True

    def attach(self, view: Any) -> None:
        from pivy import coin

        from .following import follow

        self._view, self._switch = view, coin.SoSwitch()
        self._switch.whichChild = 0
        view.addDisplayMode(self._switch, "Wedge")
        follow()

    def show(self, drawing: dict[str, Any], made_from: str) -> None:
        from .scene import joint_node

        self.drawing, self.made_from, self.is_readable = drawing, made_from, bool(drawing)
        self._switch.removeAllChildren()
        self._switch.addChild(joint_node(drawing))
        self._view.signalChangeIcon()

    def give_way(self, to_preview: bool) -> None:
        """Hides the drawing while the panel makes its own, without a change to the document."""
        self._switch.whichChild = -1 if to_preview else 0

    def getIcon(self) -> str:
        return icon_path("joint" if self.is_readable else "unchecked")

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Wedge"]

    def getDefaultDisplayMode(self) -> str:
        return "Wedge"

    def doubleClicked(self, view: Any) -> bool:
        from ..commands import run_for_user

        run_for_user(lambda: _edit(view.Object))
        return True

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


def provider_of(obj: Any) -> JointViewProvider:
    """Attaches one where it is missing, as after a save without the add-on or without the GUI."""
    view = obj.ViewObject
    if not isinstance(view.Proxy, JointViewProvider):
        view.Proxy = JointViewProvider()
    if not hasattr(view.Proxy, "_view"):
        view.Proxy.attach(view)
        view.DisplayMode = ["Wedge"]
        view.DisplayMode = "Wedge"
    return view.Proxy


def _edit(obj: Any) -> None:
    from ...document.joints.records import record_of
    from .task_panel import open_joint_panel

    open_joint_panel(obj.Document, record_of(obj))
