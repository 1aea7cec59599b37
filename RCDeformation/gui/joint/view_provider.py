"""A joint in the tree and the 3D view. Documents name this module and class, so both names must stay."""

from typing import Any

from ..appearance import icon_path
from ..drawn_object import DrawnObject, attached


class JointViewProvider(DrawnObject):
    """It shows no verdict, which is its member's; its drawing is made from the model as it is, and never saved."""

    MODE = "Wedge"
    made_from = ""  # the member's fingerprint, when the drawing was made
    is_readable = True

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

    def open_panel(self, obj: Any) -> None:
        from ...document.joints.records import record_of
        from .task_panel import open_joint_panel

        open_joint_panel(obj.Document, record_of(obj))


def provider_of(obj: Any) -> JointViewProvider:
    return attached(obj, JointViewProvider)
