"""Values and conditions in words, from the titles of what they name."""

from cdmrules.evaluation.backends.printed.context import Context, Unprintable
from cdmrules.evaluation.display import show
from cdmrules.language.functions.forms import printed
from cdmrules.language.syntax import Node
from cdmrules.language.titles import choice_title, in_sentence, sources_of


def function_of(node: Node) -> str:
    return node.name if node.op == "call" else node.op


def _named(title: str) -> str:
    words = in_sentence(title)
    return words if words.startswith(("the ", "a ", "an ")) else f"the {words}"


def phrase(node: Node, context: Context) -> str:
    node, context = context.resolved(node)
    pack, name = context.evaluation.pack, function_of(node)
    if node.op == "const":
        return show(node.constant)
    if node.op == "var" and (letters := context.letters.get(node.name)):
        return letters[0]
    if node.op in ("cell", "column", "table") and pack[node.name].title:
        return _named(pack[node.name].title)
    if node.op == "each" and not node.loop.nested and node.args[1].op == "const":
        return f"{phrase(node.args[2], context)} over {phrase(node.args[0], context)}"
    if name in printed.UNSEEN:
        return phrase(node.args[0], context)
    if name in printed.PHRASES:
        return printed.PHRASES[name].format(*(phrase(arg, context) for arg in node.args))
    raise Unprintable


def reasons(test: Node, holds: bool, context: Context) -> list[str]:
    """Why a condition holds, or does not. What is only a guard, or has no words, is left out."""
    test, context = context.resolved(test)
    if test.op == "not":
        return reasons(test.args[0], not holds, context)
    if test.op in ("and", "or"):
        if (test.op == "and") == holds:
            return [reason for part in test.args for reason in reasons(part, holds, context)]
        deciding = next((part for part in test.args if context.value(part) is holds), None)
        return reasons(deciding, holds, context) if deciding else []
    try:
        return [_choice_made(test, context) or statement(test, holds, context)]
    except Unprintable:
        return []


def _choice_made(test: Node, context: Context) -> str:
    """A test of a choice is best told by what was chosen."""
    if test.op not in printed.COMPARED or not isinstance(chosen := context.value(test.args[0]), str):
        return ""
    words, named = _compared_with(test.args[0], Node("const", value=chosen), context), context.resolved(test.args[0])[0]
    if named.op == "cell" and named.name.startswith("options."):  # its choices are worded as sentences
        return words
    return f"{phrase(test.args[0], context)} is “{words}”"


def statement(test: Node, holds: bool, context: Context) -> str:
    """The whole of a condition, whatever its value in this case."""
    test, context = context.resolved(test)
    if test.op == "not":
        return statement(test.args[0], not holds, context)
    if test.op in ("and", "or") and all(part.op not in ("and", "or") for part in test.args):
        word = " and " if (test.op == "and") == holds else " or "
        return word.join(statement(part, holds, context) for part in test.args)
    if test.op in ("cell", "column"):
        claim = in_sentence(context.evaluation.pack[test.name].title)
        return claim if holds else f"it is not the case that {claim}"
    if test.op not in printed.COMPARED:
        raise Unprintable
    left, right = test.args
    return f"{phrase(left, context)} {printed.COMPARED[test.op][not holds]} {_compared_with(left, right, context)}"


def _compared_with(left: Node, right: Node, context: Context) -> str:
    if right.op == "list":
        return ", ".join(_compared_with(left, item, context) for item in right.args)
    if right.op != "const" or not isinstance(right.value, str):
        return phrase(right, context)
    pack, named = context.evaluation.pack, context.resolved(left)[0]
    inputs = (named.name, *sources_of(pack[named.name].type)) if named.op in ("cell", "column") else ()
    return choice_title(pack, right.value, inputs) or "empty"
