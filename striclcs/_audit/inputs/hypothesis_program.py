"""A program that prints pairs of Hypothesis's texts. `free_text.py` runs it from its source."""

import json
import sys


def main() -> None:
    from hypothesis import HealthCheck, Phase, given, seed, settings, strategies

    symbols, count, number = json.load(sys.stdin)
    texts = strategies.text(symbols or strategies.characters(exclude_categories=()), max_size=40)

    @seed(number)
    @settings(
        max_examples=count,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(texts, texts)
    def draw(one: str, other: str) -> None:
        # JSON would join two lone surrogates into one symbol, so the texts go as numbers.
        print(json.dumps([list(map(ord, text)) for text in (one, other)]))

    draw()


if __name__ == "__main__":
    main()
