"""A slow fibre model that shares nothing with the engine but the stress-strain laws."""

import numpy as np
from shapely.geometry import box


class FibreModel:
    def __init__(self, model, cells=50):
        self.model, polygon = model, model.section.polygon
        left, bottom, right, top = polygon.bounds
        ys, zs = np.linspace(left, right, cells + 1), np.linspace(bottom, top, cells + 1)
        parts = [
            box(ys[i], zs[j], ys[i + 1], zs[j + 1]).intersection(polygon) for i in range(cells) for j in range(cells)
        ]
        parts = [part for part in parts if part.area > 0]
        centre = np.array(polygon.centroid.coords[0])
        self.areas = np.array([part.area for part in parts])
        self.fibres = np.array([part.centroid.coords[0] for part in parts]) - centre
        self.bars = model.section.bars[:, :2] - centre

    def forces(self, plane):
        concrete, steel = (plane[0] + plane[1] * at[:, 1] + plane[2] * at[:, 0] for at in (self.fibres, self.bars))
        in_bars = np.array([law.stress(strain) for law, strain in zip(self.model.bars, steel, strict=True)])
        if self.model.bars_displace_concrete:
            in_bars = in_bars - self.model.concrete.stress(steel)
        bar_areas = np.pi * self.model.section.bars[:, 2] ** 2 / 4
        force = np.append(self.model.concrete.stress(concrete) * self.areas, in_bars * bar_areas)
        y, z = np.vstack([self.fibres, self.bars]).T
        return np.array([force.sum() / 1e3, force @ z / 1e6, force @ y / 1e6])
