"""The docs' speed tables are the ones that the recorded results generate."""

import pytest

from benchmarks import figures, table

from ..support import ROOT


@pytest.mark.parametrize("page", figures.PAGES)
def test_the_tables_match_the_results(page):
    shown = (ROOT / page).read_text(encoding="utf-8")
    assert shown == figures.generated(page), "run `python -m benchmarks.figures`"


def test_the_readme_has_at_most_eight_rows():
    assert sum(len(layout.kinds) for layout in figures.PAGES["README.md"].values()) <= 8


def test_a_figure_is_the_worst_median_of_its_kind():
    rows = [
        {"work": work, "pattern": pattern, "peer": peer, "ratio": [median, 0.01, 99]}
        for work, pattern, peer, median in [
            ("find, short", "0", "x", 0.5),
            ("find, long", "0", "y", 1.26),
            ("find, long", "0", "x", 0.7),
            ("find, long", "8", "x", 3),
            ("other find", "0", "z", 7),
        ]
    ]
    layout = figures.Table({"none": r"\[0", "eight": r"\[8", "nine": r"\[9"}, {"finding": "find"})
    assert figures.markdown(layout, rows).endswith("\n| finding | x, y | 1.3 | 3.0 |  |")
    with pytest.raises(ValueError, match="no row for 'finding'"):
        figures.markdown(layout, rows[-1:])


def test_a_block_replaces_only_what_is_between_its_markers():
    page = "a\n<!-- generated: x -->\n\n{}\n\n<!-- end: x -->\nb\n"
    assert table.with_block(page.format("old"), "x", "new") == page.format("new")
    with pytest.raises(ValueError, match="generated: y"):
        table.with_block(page, "y", "new")


def test_the_engines_page_has_a_place_for_its_table():
    page = (ROOT / "docs/engines.md").read_text(encoding="utf-8")
    assert "| deorowicz |" in page and "| deorowicz |" not in table.with_block(page, "engines", "")
