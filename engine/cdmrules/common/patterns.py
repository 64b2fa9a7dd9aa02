"""Regular expressions that are compiled when first used, since a run needs few of them."""

import re
from typing import cast


class _Uncompiled:
    def __init__(self, source: str, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> object:
        """Only the first use of each method comes here."""
        member = vars(self)[name] = getattr(re.compile(self._source, self._flags), name)
        return member


def regex(source: str, flags: int = 0) -> re.Pattern[str]:
    """In place of `re.compile`, for a module's constant. Call its methods: the functions of `re` do not take it."""
    return cast("re.Pattern[str]", _Uncompiled(source, flags))
