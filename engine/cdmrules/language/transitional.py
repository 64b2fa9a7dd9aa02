"""The untyped model's attributes, while the layers above move to the typed one."""

from typing import Any


def old_attribute(d: Any, name: str) -> Any:
    if name in ("table", "gate"):
        return ""
    if name in ("fixed", "is_option"):
        return False
    if name == "columns":
        return {}
    if name == "links":
        links = {}
        if d.kind == "input":
            links = {"choices": d.choices_from, "claims": d.claims, "total_claims": d.total_claims}
        elif d.kind == "table" and d.fixed and d.file:
            links = {"file": str(d.file)}
        elif d.kind == "reading":
            links = dict(zip(d.spec.affects, d.affects, strict=True))
        elif d.kind == "document":
            links = {f"sections.{a}": b for a, b in zip(d.spec.sections, d.sections, strict=True)}
        for b in d.blocks if d.kind == "section" else []:
            for part, space in (("figures", ""), ("equations", ""), ("chart", ""), ("sections", "sections.")):
                links |= {space + x: y for x, y in zip(getattr(b.spec, part), getattr(b, part), strict=True)}
            links |= {f"gates.{x}": y for x, y in zip(b.spec.rules, b.gates, strict=False)}
        return {k: v for k, v in links.items() if v}
    if name == "parts":
        if d.kind == "rule":
            return {p: getattr(d, p) for p in ("reason", "otherwise", "tonnes") if getattr(d, p)}
        parts: dict[Any, Any] = {}
        for i, b in enumerate(d.blocks):
            parts |= {(i, p): e for p in ("when", "text", "rows", "across", "heading", "cell") if (e := getattr(b, p))}
            parts |= {(i, p, n): e for p in ("columns", "total") for n, e in enumerate(getattr(b, p))}
        return parts
    raise AttributeError(name)
