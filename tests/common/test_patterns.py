import importlib
import pkgutil
import re

import cdmrules
from cdmrules.common.patterns import regex


def test_it_answers_as_a_compiled_pattern_does():
    pattern = regex(r"t(onne)?s?\b", re.I)
    assert (pattern.sub("t", "3 Tonnes"), pattern.fullmatch("tx"), pattern.groups) == ("3 t", None, 1)


def test_every_pattern_of_the_engine_compiles():
    """Importing its module does not show that."""
    names = [found.name for found in pkgutil.walk_packages(cdmrules.__path__, "cdmrules.")]
    modules = [importlib.import_module(name) for name in names if not name.endswith(".rete")]
    patterns = [own for module in modules for own in vars(module).values() if type(own) is type(regex(""))]
    assert len(patterns) > 50 and all(own.pattern for own in patterns)
