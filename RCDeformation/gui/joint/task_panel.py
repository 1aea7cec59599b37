"""The panel of the Joint command: its column's own panel, behind a page with the joint's results and inputs."""

from typing import Any

import FreeCADGui

from ...document.batch import Batch
from ...document.geometry import resolve_host
from ...document.joints.drawing import joint_drawing
from ...document.joints.objects import is_joint
from ...document.joints.records import JointRecord, WithDraft, store_record
from ...document.subjects import subjects_for
from ...errors import InputError
from ...language import tr
from ..appearance import icon_path, tell
from ..panel.task_panel import CheckPanel
from ..preferences import with_default_limits
from ..qt import QtCore, QtGui, QtWidgets
from ..running import one_undo, store_and_show
from ..settings import default_inputs
from ..task_dialog import require_no_dialog
from . import inputs, results
from .scene import joint_node
from .view_provider import provider_of


def open_joint_panel(doc: Any, record: JointRecord) -> "JointPanel":
    require_no_dialog(doc)
    if record.member is None:
        raise InputError(tr("The solid of joint {name} is gone; delete the joint.", name=record.name))
    [column] = with_default_limits(subjects_for(doc, [record.member], default_inputs()))
    subject = WithDraft(**vars(column), draft=record)
    if refusal := record.refusal or subject.refusal:
        raise InputError(refusal)
    panel = JointPanel(doc, subject)
    panel.show()
    return panel


class JointPanel(CheckPanel):
    """OK stores the joint, and checks and stores its column, as one step of Undo."""

    def __init__(self, doc: Any, subject: WithDraft) -> None:
        super().__init__(doc, [subject])
        self.record, session = subject.draft, self.session
        self.form.setWindowTitle(tr("Joint {name} on {column}", name=self.record.name, column=subject.label))
        self.form.setWindowIcon(QtGui.QIcon(icon_path("joint")))
        self.pages = QtWidgets.QTabWidget()
        self.pages.setDocumentMode(True)
        self.pages.addTab(self._joint_page(), tr("Joint"))
        self.pages.addTab(self._tabs, tr("Column: loads and materials"))
        self.form.layout().addWidget(self.pages)
        self.wedge = _Preview(doc, self.record)
        session.updated.connect(
            lambda: self.wedge.show(joint_drawing(session.measured, session.member, self.record.name))
        )
        session.updated.connect(self._follow_model)
        session.show_member(0)

    def _joint_page(self) -> Any:
        page = QtWidgets.QSplitter(QtCore.Qt.Vertical)
        page.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
        for part in (results, inputs):
            page.addWidget(part.make(self.session, self.record))
        page.setSizes([550, 450])
        return page

    def _follow_model(self) -> None:
        """The user may have renamed or deleted the joint, or deleted what bears on it, with the panel open."""
        doc, record = self.session.doc, self.record
        obj = doc.getObject(record.object_name) if record.object_name else None
        name, object_name = (obj.Label, obj.Name) if obj and is_joint(obj) else (record.name, "")
        now = name, object_name, record.supported and resolve_host(doc, record.supported.key), self.session.subject.host
        if now != (record.name, record.object_name, record.supported, record.member):
            record.name, record.object_name, record.supported, record.member = now
            self.session.reloaded.emit()
            self.session.edited()

    def accept(self) -> bool:
        self.form.setFocus()  # ends the editing of a cell
        session = self.session
        session.follow_model()
        self._follow_model()
        if session.subject.refusal:
            tell(session.subject.refusal)
            return False
        batch = Batch(session.reading, session.subjects)
        batch.run()
        with one_undo(session.doc, tr("Joint")):
            store_and_show(batch)
            provider_of(store_record(session.doc, self.record))
        return self.reject()

    def _release(self, *_: object) -> None:
        self.wedge.close()
        super()._release()


class _Preview:
    """The live drawing, which stands in for the stored joint's."""

    def __init__(self, doc: Any, record: JointRecord) -> None:
        from pivy import coin

        self._root = coin.SoSeparator()
        self._hidden = [provider_of(doc.getObject(record.object_name))] if record.object_name else []
        views = FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        for provider in self._hidden:
            provider.give_way(True)
        for scene in self._scenes:
            scene.ref()  # a view may be closed before the panel is
            scene.addChild(self._root)

    def show(self, drawing: dict[str, Any]) -> None:
        self._root.removeAllChildren()
        self._root.addChild(joint_node(drawing))

    def close(self, *_: object) -> None:
        for provider in self._hidden:
            provider.give_way(False)
        for scene in self._scenes:
            scene.removeChild(self._root)
            scene.unref()
        self._hidden, self._scenes = [], []
