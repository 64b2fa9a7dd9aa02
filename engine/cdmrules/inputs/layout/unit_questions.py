"""Asks for a column's unit where its heading leaves a doubt."""

from cdmrules.common.problems import Faults, Place
from cdmrules.common.text import excerpt
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.heading_units import unexplained_words
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.vocabulary import Heading, Vocabulary
from cdmrules.inputs.questions import REFUSED, WHOLE_CASE, Choice, Question, choice

_MOST_OTHERS = 5  # further units that are offered


class UnitQuestions:
    def __init__(self, vocabulary: Vocabulary, options: FileOptions, case: Case, place: Place) -> None:
        self.vocabulary, self.units = vocabulary, vocabulary.units
        self.options, self.origin, self.case, self.place = options, options.origin, case, place

    def is_usable(self, heading: Heading, unit: str, faults: Faults) -> bool:
        """False where the column cannot be read until its unit is settled."""
        column, _, text = heading
        if unit and not self.units.find(unit):
            if not self.ask_what_a_word_means(unit, f"the heading '{excerpt(text)}'"):
                self._refuse(heading, unit, faults)
            return False
        is_open = not unit and column not in self.options.units and self.vocabulary.declared.get(column)
        if is_open and self.origin and (words := unexplained_words(text, self.vocabulary.words_for(column))):
            self.case.ask(
                self.which_unit(column, f"'{excerpt(words)}', in the heading '{excerpt(text)}', may be a unit.")
            )
        return True

    def ask_what_a_word_means(self, unit: str, where: str) -> bool:
        """False where the unit holds no word of several meanings. The answer may serve every file of the case."""
        word, meanings = self.units.doubtful_word(unit)
        readings = {meaning: self.units.reworded(unit, {word: meaning}) for meaning in meanings}
        if not (self.origin and readings and all(map(self.units.find, readings.values()))):
            return False
        choices = [choice(f"{own}, in this file", self.origin, "unit_words", {word: own}) for own in readings]
        choices.append(
            choice(f"{meanings[0]}, in every file of the case", WHOLE_CASE, "unit_words", {word: meanings[0]})
        )
        text = f"What does '{word}' mean in {where}?"
        name = f"{self.origin}.unit_words.{word}"
        self.case.ask(Question(name, self.place, text, tuple(choices), "the figures in that unit are unknown"))
        return True

    def which_unit(self, column: str, doubt: str, used: str = "", likely: str = "", meanwhile: str = "") -> Question:
        declared, key = self.vocabulary.declared.get(column, ""), f"units.{column}"
        units = dict.fromkeys(
            [used or declared, *filter(self.units.find, filter(None, [likely])), *self._others(declared)]
        )
        choices: list[Choice] = [choice(unit or "No unit", self.origin, key, unit or "-") for unit in units]
        text = f"{doubt} In what unit is '{column}'?"
        return Question(f"{self.origin}.{key}", self.place, text, tuple(choices), meanwhile, f"{self.origin}.{key}")

    def _others(self, declared: str) -> list[str]:
        return self.units.relatives(declared)[:_MOST_OTHERS] if declared else ["%"]

    def _refuse(self, heading: Heading, unit: str, faults: Faults) -> None:
        column, _, text = heading
        cause = f"'{excerpt(unit)}', in the heading '{excerpt(text)}', is not a known unit."
        stated = self.options.units.get(column)
        remedy = f"Beside 'file:', give the unit with 'units: {{{column}: UNIT}}'."
        faults.add(stated.place if stated else self.place, cause, remedy)
        if self.origin:
            self.case.ask(self.which_unit(column, cause, meanwhile=REFUSED))
