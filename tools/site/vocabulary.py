"""The vocabulary of units, as data for the answer boxes and as a table on the reference page."""

import json
import re

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from pipecourse.marking import powers_of, unit_facts
from pipeutils.formatting import markdown_table, tidy_unit
from pipeutils.reading.vocabulary import kinds, registry, size_and_turns, vocabulary, words


def vocabulary_script() -> str:
    """The script that defines `VOCABULARY` for theme/units.js."""
    book, parse = vocabulary(), registry().parse_units
    meanings = {meaning for found in words(False).values() for meaning in found}
    meanings |= {"delta_degC", "delta_degF", "short_ton", "long_ton"}  # the rules write these
    units = {meaning: parse(meaning) for meaning in sorted(meanings)}
    data = {
        "rules": {
            name: [[old, re.sub(r"\\(\d)", r"$0\1", new), *exact] for old, new, *exact in rules]
            for name, rules in book.items()
            if name.endswith("_rules")
        },
        "refused": book["refused"],
        "runTogether": [part.lower().split() for part in book["run_together"].values()],
        "exact": {name: {name: 0} for name in sorted(meanings) if "_" in name and " " not in name}
        | words(False),
        "anyCase": words(True),
        "meanings": {
            meaning: unit_facts(unit) | {"turns": size_and_turns(unit)[1]}
            for meaning, unit in units.items()
        },
        "kinds": {
            ",".join(f"{power:g}" for power in powers_of(dimensions)): kind
            for dimensions, kind in kinds().items()
        },
    }
    return f"const VOCABULARY = {json.dumps(data, separators=(',', ':'))};\n"


def _in_symbols(expression: str) -> str:
    """Pint's `foot ** 3 / second` as ft³/s."""
    book = vocabulary()
    tables = [*book["units"].values(), book["qualifiers"]]
    symbols = {name: spelt.split(", ")[0] for table in tables for name, spelt in table.items()}
    symbols |= {"million": "10⁶", "1e6": "10⁶", "micropascal": "μPa"}
    symbols |= {"force_gram": "gf", "force_metric_ton": "tf"}
    text = re.sub(r"\w+", lambda word: symbols.get(word[0], word[0]), expression)
    return tidy_unit(text.replace(" * ", " ").replace(" / ", "/").replace(" ** ", "^"))


def _entry(meaning: str, spellings: str) -> str:
    """A unit's short spellings, and what it stands for if it is made of others."""
    first, *others = spellings.split(", ")
    short = [word for word in others if len(word) <= 5 and word.lower() != first.lower()]
    defined = dict(line.split(" = ") for line in vocabulary()["definitions"]).get(meaning, meaning)
    return (
        first
        + f" ({', '.join(short)})" * bool(short)
        + f" = {_in_symbols(defined)}" * (" " in defined)
    )


class UnitVocabulary(SphinxDirective):
    """Every unit in the vocabulary, by kind, with its other short spellings in brackets."""

    def run(self) -> list[nodes.Node]:
        rows = [
            (kind.capitalize(), "; ".join(_entry(*each) for each in units.items()))
            for kind, units in vocabulary()["units"].items()
        ]
        return list(self.parse_text_to_nodes(markdown_table(["Kind", "Units"], rows)))
