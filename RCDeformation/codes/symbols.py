"""Each code's own symbol for a value, looked up by the name that the package uses for it."""

# Name: the symbol in EN 1992-1-1, in DBN V.2.6-98 and in SP 63.13330.
_SYMBOLS = {
    # Concrete
    "fcd": ("fcd", "fcd", "Rb"),
    "fck": ("fck", "fck,prism", "Rb,n"),
    "fctm": ("fctm", "fctm", "Rbt,n"),
    "fctd": ("fctd", "fctd", "Rbt"),
    "Ecd": ("Ecd", "Ecd", "Eb"),
    "Ecm": ("Ecm", "Ecm", "Eb"),
    "eps_c": ("εc2", "εc1,cd", "εb1,red"),
    "eps_cu": ("εcu2", "εcu1,cd", "εb2"),
    "eps_uniform": ("εc2", "εcu1,cd", "εb0"),
    "gamma_c": ("γc", "γc", "γb"),
    "exponent": ("n", "n", "n"),
    "coefficients": ("ak", "ak", "ak"),
    "creep_coefficient": ("φ(∞,t0)", "φ(∞,t0)", "φb,cr"),
    # Steel
    "fyk": ("fyk", "fyk", "Rs,n"),
    "fyd": ("fyd", "fyd", "Rs"),
    "fyd_thick": ("fyd", "fyd", "Rs"),
    "fycd": ("fycd", "fycd", "Rsc"),
    "fywd": ("fywd", "fywd", "Rsw"),
    "eps_ud": ("εud", "εud", "εs,ult"),
    # Section
    "d": ("d", "d", "h0"),
    "bw": ("bw", "bw", "b"),
    "Ac": ("Ac", "Ac", "A"),
    "Acc": ("Acc", "Acc", "Ab"),
    "rho": ("ρ", "ρ", "μs"),
    "s": ("s", "s", "sw"),
    "eps_concrete": ("εc", "εc", "εb"),
    "eps_steel": ("εs", "εs", "εs"),
    "sigma_c": ("σc", "σc", "σb"),
    "sigma_s": ("σs", "σs", "σs"),
    # Forces and resistances
    "V": ("V", "V", "Q"),
    "Vy": ("Vy", "Vy", "Qy"),
    "Vz": ("Vz", "Vz", "Qz"),
    "N_Ed": ("NEd", "NEd", "N"),
    "M_Ed": ("MEd", "MEd", "M"),
    "V_Ed": ("VEd", "VEd", "Q"),
    "N_Rd": ("NRd", "NRd", "Nult"),
    "M_Rd": ("MRd", "MRd", "Mult"),
    "V_Rd": ("VRd", "VRd", "Qult"),
    "Mcr": ("Mcr", "Mcr", "Mcrc"),
    "e_min": ("e0", "e0", "ea"),
    # Service
    "wk": ("wk", "wk", "acrc"),
    "wmax": ("wmax", "wmax", "acrc,ult"),
    "sr_max": ("sr,max", "sr,max", "ls"),
}
# The strains of a concrete diagram other than the code's default.
_BY_DIAGRAM = {
    ("EC2", "nonlinear"): {"eps_c": "εc1", "eps_cu": "εcu1"},
    ("EC2", "bilinear"): {"eps_c": "εc3", "eps_cu": "εcu3", "eps_uniform": "εc3"},
    ("DBN", "bilinear"): {"eps_c": "εc3,cd", "eps_cu": "εcu3,cd", "eps_uniform": "εcu3,cd"},
    ("SP63", "trilinear"): {"eps_c": "εb0"},
}
_CODES = ("EC2", "DBN", "SP63")


def symbol(code: str, name: str, diagram: str = "") -> str:
    """A name that is not listed, such as Es or As, is the same in every code. `diagram` is the concrete's."""
    usual = _SYMBOLS[name][_CODES.index(code)] if name in _SYMBOLS else name
    return _BY_DIAGRAM.get((code, diagram), {}).get(name, usual)
