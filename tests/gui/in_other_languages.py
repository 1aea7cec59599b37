"""The scenario of test_languages.py. It runs inside FreeCAD."""

import FreeCADGui

from RCDeformation.gui.qt import QtWidgets
from tests.english import english_words
from tests.gui import user


def _menu_texts(title):
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    user.wait()
    menus = {menu.title(): menu for menu in FreeCADGui.getMainWindow().menuBar().findChildren(QtWidgets.QMenu)}
    assert title in menus, list(menus)
    return [action.text() for action in menus[title].actions() if action.text()]


def _texts(parent):
    for widget in parent.findChildren(QtWidgets.QWidget):
        yield widget.toolTip()
        if isinstance(widget, QtWidgets.QLabel | QtWidgets.QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QtWidgets.QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QtWidgets.QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QtWidgets.QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QtWidgets.QTextEdit):
            yield widget.toPlainText()


def _check_a_column(language, verdict):
    from tests.document import builders

    panel = user.check(builders.column(user.new_document(), label="C1"))
    user.paste_loads("700\t60")
    user.panel()
    texts = []
    for side, tabs in (("results", panel.results), ("inputs", panel.inputs)):
        for index in range(tabs.count()):
            user.open_tab(tabs, tabs.tabText(index))
            user.screenshot(f"{language}_{side}_{index}")
            texts += _texts(panel.form)
    assert verdict in panel.verdict.headline.text()
    english = english_words(" ".join(texts))
    assert not english, english
    user.press_ok()


def test_ukrainian_from_the_start():
    texts = _menu_texts("&Залізобетон")
    assert "Перевірити модель" in texts and not english_words(" ".join(texts)), texts
    _check_a_column("uk", "Проходить")


def test_russian_after_a_switch():
    FreeCADGui.activateWorkbench("PartWorkbench")
    FreeCADGui.setLocale("Russian")
    texts = _menu_texts("&Железобетон")
    assert "Проверить модель" in texts and not english_words(" ".join(texts)), texts
    _check_a_column("ru", "Проходит")
