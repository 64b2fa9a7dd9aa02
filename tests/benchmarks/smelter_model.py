"""The example 'smelter' with twelve uncertain inputs, and its equations written again by hand.

`equations` is a separate implementation of AM00XX for this one case. The benchmark runs it on NumPy, and gives the
same steps to OpenFisca and zen-engine. What the uncertain inputs cannot change is worked out beforehand, as a person
writing by hand would.
"""

import re

import numpy as np

YEARS = (2008, 2009, 2010)
Z95 = 1.959963984540054
# Name: the path in the case, the value, and the relative 95% half-width.
UNCERTAIN = {
    "manual": ("baseline_pfc.manual_termination", 0.98, 0.03),
    "aef_2006": ("history.2006.aef", 0.95, 0.10),
    "slope": ("project_pfc.coefficient", 0.133, 0.12),
    **{f"mp_{y}": (f"monitoring.{y}.production", v, 0.02) for y, v in zip(YEARS, (60000, 96000, 101000), strict=True)},
    **{f"aef_{y}": (f"monitoring.{y}.aef", v, 0.10) for y, v in zip(YEARS, (0.30, 0.18, 0.12), strict=True)},
    **{f"el_{y}": (f"monitoring.{y}.electricity", v, 0.01) for y, v in zip(YEARS, (14.6, 14.55, 14.4), strict=True)},
}
SETTINGS = {f"{path}.uncertainty": width for path, _, width in UNCERTAIN.values()}
CAPACITY = 65100
HSS_RATE = 0.099 * 0.56 * (6500 + 0.085 * 0.52 * 9200) / 1000
E_HISTORY = (62400 * 16.9 + 65100 * 16.7 + 64200 * 16.8) / (62400 + 65100 + 64200)


def _year(aed, grid, grid_ef, captive, generated, fuel_co2, pfc_cap, top20, el_cap, el_new, transport):
    share = grid / (grid + captive)
    factor = share * grid_ef + (1 - share) * fuel_co2 / generated
    return {
        "pfc": aed * 1.12 * (6500 + 0.05 * 9200) / 1000,
        "ef": factor,
        "ef_project": factor + share * grid_ef * 0.04,
        "pfc_cap": pfc_cap,
        "top20": top20,
        "el_old": min(E_HISTORY, el_cap),
        "el_new": el_new,
        "transport": transport,
    }


_FUEL_2008 = (560000 * 15.2 * 96.1 + 900 * 40.4 * 77.4) / 1000
_TRANSPORT_2009 = (640 * 1400 * 1.25 + 720 * 25 * 28) / 1000 * 52800 / 53000
FIXED = {
    2008: _year(1.8, 176000, 0.82, 700000, 760000, _FUEL_2008, 1.30, 0.06, 16.6, 14.7, 1161.6),
    2009: _year(1.5, 296800, 0.81, 1100000, 1190000, 870 * 15.1 * 96.1, 0.85, 0.05, 16.9, 14.5, _TRANSPORT_2009),
    2010: _year(1.4, 0, 0, 1454400, 1560000, 1130 * 15.3 * 96.1, 0.85, 0.05, 16.9, 14.5, 1108.8),
}
OUTPUTS = [f"{name}_{year}" for name in ("BE", "PE", "LE", "ER", "CER") for year in YEARS] + ["total"]


def steps():
    """Each figure as an expression over those before it, in a syntax that all three rivals can be given."""
    lines = {"own": f"{HSS_RATE!r} * min([aef_2006 * 2.4, 2.55])", "eligible": "manual >= 0.95"}
    before = []
    for y, k in FIXED.items():
        lines |= {
            f"old_{y}": f"min([mp_{y}, {CAPACITY}])",
            f"new_{y}": f"mp_{y} - old_{y}",
            f"BE_{y}": f"(min([own, {k['pfc_cap']}]) + {k['el_old'] * k['ef']!r}) * old_{y}"
            f" + {k['top20'] + k['el_new'] * k['ef']!r} * new_{y}",
            f"PE_{y}": f"(slope * aef_{y} * {k['pfc']!r} + el_{y} * {k['ef_project']!r}) * mp_{y}",
            f"LE_{y}": f"max([el_{y} - {k['el_new']}, 0]) * mp_{y} * {k['ef']!r} + {k['transport']!r}",
            f"ER_{y}": f"BE_{y} - PE_{y} - LE_{y}",
            f"CER_{y}": f"floor(max([ER_{y}{f' - debt_{y - 1}' if before else ''}, 0]))",
            f"debt_{y}": f"max([{f'debt_{y - 1}' if before else 0} - ER_{y}, 0])",
        }
        before.append(f"ER_{y}")
    del lines["debt_2010"]
    return lines | {"total": " + ".join(before)}


FUNCTIONS = {"min": lambda pair: np.minimum(*pair), "max": lambda pair: np.maximum(*pair), "floor": np.floor}


def _written_out():
    """The steps as one function, compiled once, which lets go of each array after its last use."""
    lines, source = list(steps().items()), [f"def equations({', '.join(UNCERTAIN)}):"]
    last_use = {used: name for name, text in lines for used in re.findall(r"\w+", text)}
    for name, text in lines:
        source.append(f"    {name} = {text}")
        source += [f"    del {old}" for old, _ in lines if last_use.get(old) == name and old not in OUTPUTS]
    source.append(f"    return dict({', '.join(f'{name}={name}' for name in [*OUTPUTS, 'eligible'])})")
    scope = dict(FUNCTIONS)
    exec("\n".join(source), scope)
    return lambda inputs: scope["equations"](**inputs)


equations = _written_out()


def draw(size, seed):
    generator = np.random.Generator(np.random.SFC64(seed))
    inputs = {name: generator.normal(value, value * width / Z95, size) for name, (_, value, width) in UNCERTAIN.items()}
    while (over := np.flatnonzero(inputs["manual"] > 1)).size:
        inputs["manual"][over] = generator.normal(0.98, 0.98 * 0.03 / Z95, over.size)
    return inputs
