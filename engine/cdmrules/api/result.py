"""What a verb returns."""

from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Any

from cdmrules.reports.document import Document


class Result:
    """What a verb found. Each key of its JSON is an attribute and an item: `result.verdict`, `result["values"]`."""

    # What callers read is `Any`, as from `json.loads`: its type depends on the verb, the key and the pack.

    def __init__(
        self,
        data: Callable[[], Mapping[str, object]],
        document: Callable[[], Document],
        exit_code: int = 0,
        costly: Mapping[str, Callable[[], object]] | None = None,
    ) -> None:
        """Each of the costly keys is worked out only when it is asked for."""
        self._costly = {key: cache(make) for key, make in (costly or {}).items()}
        self._make_data, self._document, self.exit_code = data, document, exit_code

    @cached_property
    def _data(self) -> Mapping[str, object]:
        return self._make_data()

    def __getitem__(self, key: str) -> Any:
        return self._costly[key]() if key in self._costly else self._data[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or (key not in self._costly and key not in self._data):
            raise AttributeError(key)
        return self[key]

    def to_dict(self) -> dict[str, Any]:
        import json

        return json.loads(self.to_json())

    def to_json(self) -> str:
        import json

        whole = {**self._data, **{key: make() for key, make in self._costly.items()}}
        return json.dumps(whole, indent=2, allow_nan=False) + "\n"

    def __str__(self) -> str:
        from cdmrules.reports.writers.terminal import as_text

        return as_text(self._document())


def document_of(result: Result) -> Document:
    """The document behind a result. It is no method, since the document model is not public."""
    return result._document()
