"""The parts of an assessment: the verdict, its reasons, the findings, the figures and what was assumed."""
