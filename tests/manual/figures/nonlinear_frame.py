import numpy as np

from tests.benchmarks.nonlinear_frames import slender_frame
from tests.frames import solved

from .drawing import BLUE, GREY, RED, label, line, panels, save

figure, plot = panels("p", (6, 3))
outcome = solved(slender_frame()).outcome(0)
sways, factors = np.transpose(outcome.path)
peak = factors.argmax()
line(plot, *outcome.path[: peak + 1], colour=BLUE)
line(plot, *outcome.path[peak:], colour=BLUE, linestyle="--")
line(plot, outcome.path[peak], colour=RED)
line(plot, (0, 1), (sways.max(), 1), colour=GREY, linewidth=0.8)
label(plot, (sways[peak], factors[peak] - 0.18), "load factor", RED)
label(plot, (sways.max(), 0.88), "design load", GREY, ha="right")
plot.set(xlabel="sway, mm", ylabel="factor on the load", xlim=(0, None), ylim=(0, None))
save(figure, "nonlinear-frame")
