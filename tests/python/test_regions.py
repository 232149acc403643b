import pickle

import isobench
import pytest

ROWS = [[1, 0], [0, 1], [0, 0]]


def test_lists_of_classes_are_regions():
    regions = [["a, b", 'c "or" d'], ['c "or" d', "e/f"], ["a, b", "e/f"]]
    x = isobench.from_table(ROWS, classes=regions)
    assert x.regions == regions and x.to_dict()["version"] == 3
    assert pickle.loads(pickle.dumps(x)).regions == regions
    result = isobench.solve(x, "direct")
    assert result.cost == 1
    test = result.strategy.to_dict()["nodes"][1]
    assert test["visit"] == 1 and result.strategy.regions[:2] == [None, None]
    assert result.strategy.regions[test["next"]["0"]] == "e/f"


def test_a_column_of_lists_needs_either():
    table = {"cure": [["hot tea", "rest"], ["bed rest"], "rest"], "s": [1, 0, 0], "t": [0, 1, 0]}
    with pytest.raises(isobench.Error, match="either=True"):
        isobench.from_table(table, classes="cure")
    x = isobench.from_table(table, classes="cure", either=True)
    assert x.regions == [["hot tea", "rest"], ["bed rest"], ["rest"]]


def test_an_empty_list_of_regions_is_refused():
    with pytest.raises(isobench.Error, match="empty list of regions"):
        isobench.from_table(ROWS, classes=[["a"], [], "b"])
