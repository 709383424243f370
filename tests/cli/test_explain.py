"""`striclcs explain`, as text and in a real browser."""

from hypothesis import given
from selenium import webdriver
from selenium.webdriver.common.keys import Keys

from specs import definitions
from specs.audit import strategies

from ..support import dna, mutated

PAPER = ("explain", "--strings", "bcdababcb", "cbacbabbc", "-p", "abb")


def test_text(cli):
    out = cli(*PAPER).out
    assert (
        "6 = 2 + 3 + 1: bcabbc" in out and "I_A        [4,7] [6,9]\nI_B        [3,7] [6,8]" in out
    )
    assert "3 . . inf 6 5 3 . . ." in " ".join(out.split())


@given(strategies.triples())
def test_every_pair_has_its_true_score(cli, triple):
    ran = cli("explain", "--strings", "--unit", "char", "-p", triple[2], *triple[:2])
    rows = ran.out.partition("suffix\n")[2].splitlines()
    expected = [definitions.score(*triple, x, y) for x, y in definitions.pairs(*triple)]
    assert [int(row[1:].split()[2]) for row in rows] == expected
    assert [int(row.split()[3]) for row in rows if row[0] == "*"] == sorted(expected)[-1:]
    assert ran.status == (not expected)


def test_long_inputs_get_an_outline(cli):
    arguments = ("explain", "--strings", dna(50_000), mutated(dna(50_000), 0.3), "-p", "GATC")
    assert "diagonals\n" in cli(*arguments).out
    page = cli(*arguments, "--format", "html").out
    assert page.count("<polygon") == 4 and len(page) < 60_000


def lit(browser):
    return {cell.get_attribute("id") for cell in browser.find_elements("css selector", "rect.lit")}


def test_pointing_at_a_pair_or_focusing_it_shows_its_cells(cli, browser, tmp_path):
    assert cli(*PAPER, "-o", "page.html").status == 0
    browser.get((tmp_path / "page.html").as_uri())
    buttons = browser.find_elements("tag name", "button")
    assert [button.text for button in buttons] == ["5", "6", "5", "6"] and not lit(browser)
    webdriver.ActionChains(browser).send_keys(Keys.TAB).perform()
    assert lit(browser) == {"A-1-3", "AR-1-2", "in-A-3", "in-B-2"}
    webdriver.ActionChains(browser).move_to_element(buttons[2]).perform()
    assert lit(browser) == {"A-2-5", "in-A-5", "in-B-2"}
    assert "Prefix: 2 from F_A(2, 5) = 2" in browser.find_element("id", "story").text
    assert browser.execute_script("return performance.getEntriesByType('resource').length") == 0
    assert browser.get_log("browser") == []


def test_a_fallback_is_shown_in_f_b_and_markup_stays_text(cli, browser, tmp_path):
    tag = "</svg><script>document.title=1</script>"
    cli(
        "explain",
        "--strings",
        f"x {tag} y {tag}",
        f"x {tag} y {tag}",
        "--unit",
        "word",
        "-p",
        tag,
        "-o",
        "page.html",
    )
    browser.get((tmp_path / "page.html").as_uri())
    browser.find_elements("tag name", "button")[2].click()
    assert (
        "B-1-1" in lit(browser) and "F_A is undefined" in browser.find_element("id", "story").text
    )
    assert (
        browser.title == "striclcs explain" and tag in browser.find_element("tag name", "dl").text
    )
