"""Which definitions cite which clauses of the source."""

from cdmrules.common.problems import Place, Problem
from cdmrules.language.definitions import Definition
from cdmrules.language.pack import Pack


def clause_map(pack: Pack) -> dict[str, list[Definition]]:
    """Each clause that the manifest lists, with the definitions that cite it."""
    cited = {name: [part.strip() + "," for part in d.clause.split(";")] for name, d in pack.definitions.items()}
    return {
        clause: [d for d in pack.definitions.values() if any(part.startswith(clause + ",") for part in cited[d.name])]
        for clause in pack.manifest.clauses
    }


def uncited_clauses(pack: Pack) -> list[Problem]:
    place, remedy = Place(str(pack.files[pack.id][0])), "Cite it, or move it to 'not_encoded' with the reason."
    return [Problem(place, f"nothing cites '{clause}'.", remedy) for clause, by in clause_map(pack).items() if not by]
