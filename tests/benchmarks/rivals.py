"""The same equations on OpenFisca and on zen-engine."""

import json
import re

import numpy as np
from smelter_model import FUNCTIONS, OUTPUTS, UNCERTAIN, steps

PERIOD = "2010"


def openfisca():
    """A variable for each figure, and a vectorised simulation with one entity for each sample."""
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    sample = entities.build_entity(key="sample", plural="samples", label="A sample", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([sample])
    names = [*UNCERTAIN, *steps()]

    def formula_of(expression):
        code, used = compile(expression, "formula", "eval"), set(re.findall(r"\w+", expression)) & set(names)
        return lambda entity, period: eval(code, dict(FUNCTIONS), {name: entity(name, period) for name in used})

    for name in names:
        members = {"value_type": bool if name == "eligible" else float, "entity": sample}
        members |= {"definition_period": periods.DateUnit.YEAR}
        members |= {"formula": formula_of(steps()[name])} if name in steps() else {}
        system.add_variable(type(name, (variables.Variable,), members))

    def run(inputs):
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(inputs["slope"]))
        for name, values in inputs.items():
            simulation.set_input(name, PERIOD, values)
        return {name: simulation.calculate(name, PERIOD) for name in [*OUTPUTS, "eligible"]}

    return run


def zen():
    """One decision with an expression node, created once and evaluated for each sample."""
    import zen as engine

    computed = re.compile(r"\b(" + "|".join(steps()) + r")\b")
    lines = [{"id": name, "key": name, "value": computed.sub(r"$.\1", text)} for name, text in steps().items()]
    nodes = [
        {"id": "in", "type": "inputNode", "name": "in"},
        {"id": "figures", "type": "expressionNode", "name": "figures", "content": {"expressions": lines}},
        {"id": "out", "type": "outputNode", "name": "out"},
    ]
    edges = [
        {"id": "a", "sourceId": "in", "targetId": "figures"},
        {"id": "b", "sourceId": "figures", "targetId": "out"},
    ]
    decision = engine.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))

    def run(inputs):
        rows = zip(*(values.tolist() for values in inputs.values()), strict=True)
        results = [decision.evaluate(dict(zip(inputs, row, strict=True)))["result"] for row in rows]
        return {name: np.array([result[name] for result in results]) for name in [*OUTPUTS, "eligible"]}

    return run
