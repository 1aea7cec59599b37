"""How far interpolation in the default tables errs on the unsafe side: at the cells' middles, and at random points."""

import numpy as np

from RCDeformation.design.tables import cells
from RCDeformation.design.tables.scheme import Grids, Scheme
from RCDeformation.design.tables.sheet import Tables, unsafe_error

SCHEMES = {
    "DBN": Scheme(),
    "SP63": Scheme("SP63"),
    "EC2": Scheme("EC2"),
    "DBN, end ratio -1": Scheme(end_ratio=-1),
    "DBN, cantilever, creep 2": Scheme(supports="fixed-free", side_load="point", creep=2),
}


def main():
    rng = np.random.default_rng(1)
    rho, eccentricity, slenderness, stress = (
        np.interp(np.arange(len(grid) - 1) + rng.random(len(grid) - 1), range(len(grid)), grid)
        for grid in vars(Grids()).values()
    )
    for name, scheme in SCHEMES.items():
        tables = Tables(scheme).run()
        exact = (
            cells.compression(scheme, rho, slenderness, eccentricity),
            cells.bending(scheme, rho),
            cells.cracking(scheme, rho),
            cells.strain_sums(scheme, rho, stress),
        )
        errors = (f"{t.name} {tables.errors[t.name]:.1%}, {unsafe_error(tables.tables[t.name], t):.1%}" for t in exact)
        print(f"{name}: {'; '.join(errors)}; unsolved {tables.unsolved}", flush=True)


if __name__ == "__main__":
    main()
