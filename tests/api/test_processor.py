"""The warning that a processor removed the pattern."""

import warnings

import pytest

from striclcs import Motif, extract, ratio

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("processor", "options"),
    [
        (str.lower, lambda: {"pattern": "CAT"}),
        (str.lower, lambda: {"pattern": "CAT", "constraint": "seq-ic"}),
        (str.lower, lambda: {"pattern": "CAT", "constraint": "str-ec"}),
        (str.lower, lambda: {"pattern": "CAT", "avoid": iter(["x"])}),
        (" ".join, lambda: {"pattern": "CAT", "max_span": 4}),
        (str.lower, lambda: {"anchors": ["CA"]}),
        (str.lower, lambda: {"anchors": iter(["CA", "T"])}),
        (lambda x: x[::-1], lambda: {"anchors": [Motif.iupac("S"), "T"]}),
    ],
)
def test_one_warning_points_at_the_caller(processor, options):
    for call, other in ((ratio, "CART"), (extract, ["CART", "CAT"])):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            call("CART", other, processor=processor, **options())
        assert [(x.category, x.filename) for x in caught] == [(UserWarning, __file__)]
        assert ("anchors" if "anchors" in options() else "pattern") in str(caught[0].message)


def test_the_warning_names_the_input_and_can_be_an_error():
    with pytest.raises(UserWarning, match=r"^b has the pattern"):
        ratio("dog", "CAT", "CAT", processor=str.lower)
    with pytest.raises(UserWarning, match=r"^query has the pattern"):
        extract("CAT", [], "CAT", processor=str.lower)


@pytest.mark.parametrize(
    ("text", "processor", "options", "score"),
    [
        ("CAT", str.lower, {}, 1),
        ("CAT", str.lower, {"pattern": "cat"}, 1),
        ("CAT", str.lower, {"pattern": "dog"}, 0),
        ("CAT", str.lower, {"anchors": ["T", "C"]}, 0),
        ("CAT", str.lower, {"anchors": [Motif.iupac("CAY")]}, 1),
        ("to be", str.split, {"pattern": ["or"]}, 0),
        (b"cat", bytes.decode, {"pattern": "dog"}, 0),
        (123, str, {"pattern": "4"}, 0),
        ({"name": "cat"}, lambda x: x["name"], {"anchors": ["d", "g"]}, 0),
    ],
)
def test_no_warning_or_error_if_nothing_was_lost(text, processor, options, score):
    assert ratio(text, text, processor=processor, **options) == score
    assert extract(text, [text], processor=processor, **options) == [(text, score, 0)]
