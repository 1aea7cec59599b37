"""The colour of each band of utilisation, and the legend that stands in a corner of the 3D view."""

from collections import Counter
from typing import Any, NamedTuple

from pivy import coin

from ...checks.results import FAIL, PASS, UNCHECKED
from ...language import tr
from ...report.export import SummaryRow
from ...report.wording import CAUTION, MARKS, OUT_OF_DATE, status_text
from .. import settings
from ..qt import QtCore, QtGui

_LINE, _MARGIN, _SWATCH = 20, 8, 28  # pixels


class Band(NamedTuple):
    """Passes differ in lightness, a failure in hue, and what has no verdict is striped: none needs red from green."""

    status: str
    up_to: float = float("inf")
    whiteness: float = 0.0

    @property
    def is_striped(self) -> bool:
        return self.status in (UNCHECKED, OUT_OF_DATE)

    def colour(self) -> Any:
        parts = QtGui.QColor(settings.colour(self.status)).getRgbF()[:3]
        return QtGui.QColor.fromRgbF(*(part + (1 - part) * self.whiteness for part in parts))

    def title(self) -> str:
        text = f"{MARKS[self.status]} {status_text(self.status)}"
        return f"{text}, ≤ {self.up_to:.1f}" if self.status == PASS else text


BANDS = (
    Band(FAIL),
    Band(CAUTION),
    Band(PASS, 1.0),
    Band(PASS, 0.8, 0.42),
    Band(PASS, 0.5, 0.78),
    Band(UNCHECKED, whiteness=0.85),
    Band(OUT_OF_DATE, whiteness=0.45),
)


def band_of(row: SummaryRow) -> Band:
    status = row.shown
    own = [band for band in BANDS if band.status == status]
    return next((band for band in reversed(own) if (row.utilisation or 0) <= band.up_to), own[0])


def legend_image(counts: Counter[Band]) -> Any:
    """Painted by Qt, as Coin's fonts may lack Cyrillic."""
    font = QtGui.QFont()
    font.setPixelSize(12)
    title, metrics = tr("Utilisation"), QtGui.QFontMetrics(font)
    width = max(metrics.horizontalAdvance(f"{band.title()}  00000") for band in BANDS) + _SWATCH + 3 * _MARGIN
    image = QtGui.QImage(width, _LINE * (len(BANDS) + 1) + _MARGIN, QtGui.QImage.Format_RGBA8888)
    image.fill(QtGui.QColor("#ffffff"))
    painter = QtGui.QPainter(image)
    painter.setFont(font)
    painter.setPen(QtGui.QColor("#1c1c1c"))
    painter.drawRect(0, 0, width - 1, image.height() - 1)
    painter.drawText(_MARGIN, _LINE - 3, title)
    for number, band in enumerate(BANDS, 1):
        top = number * _LINE + 4
        swatch = QtCore.QRect(_MARGIN, top + 1, _SWATCH, _LINE - 6)
        painter.fillRect(swatch, band.colour())
        for left in range(3, _SWATCH, 9) if band.is_striped else ():
            painter.fillRect(_MARGIN + left, swatch.top(), 4, swatch.height(), band.colour().darker(250))
        painter.drawRect(swatch)
        baseline, count = top + _LINE - 7, str(counts[band])
        painter.drawText(2 * _MARGIN + _SWATCH, baseline, band.title())
        painter.drawText(width - _MARGIN - metrics.horizontalAdvance(count), baseline, count)
    painter.end()
    return image


def legend_node(image: Any) -> Any:
    """With a camera of its own, so that it stays in its corner; Fit All does not see it."""
    image = image.mirrored()
    camera, corner, picture = coin.SoOrthographicCamera(), coin.SoTranslation(), coin.SoImage()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.position.setValue(0, 0, 5)
    corner.translation.setValue(-0.985, 0.975, 0)
    picture.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, bytes(image.constBits()))
    picture.vertAlignment = coin.SoImage.TOP
    on_top, unseen = coin.SoAnnotation(), coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
    for node in (camera, corner, picture):
        on_top.addChild(node)
    unseen = coin.cast(unseen, "SoGroup")
    unseen.addChild(on_top)
    return unseen
