import io
import math
import pickle
import random
from pathlib import Path

import isobench
import numpy
import pandas
import pytest

BITS = [[0, 0], [0, 1], [1, 0]]


@pytest.mark.parametrize("name, options", [
    ("printer.csv", {}), ("birds.tsv", {}), ("printer.csv", {"ignore": ["test page", "@3"]}),
    ("berries.csv", {"class_column": "verdict", "either": True, "objective": "worst", "cap": 9})])
def test_a_frame_reads_as_its_file(name, options):
    path = Path("docs/examples", name)
    frame = pandas.read_csv(path, sep=None, engine="python", dtype=str)
    assert isobench.from_table(frame, **options).to_dict() == isobench.load(
        path, **options).to_dict()


def test_a_comma_at_the_end_of_each_line_adds_no_test():
    frame = pandas.read_csv(io.StringIO("name,a,\nx,1,\ny,0,\n"))
    assert isobench.from_table(frame).vertex_names == ["start", "a"]


def problem_of(x):
    return x.outcomes, x.weights, x.scenario_names, x.vertex_names, x.costs


def test_random_frames_read_as_their_files_whatever_types_pandas_gives():
    kinds = [["0", "1"], ["True", "False"], ["yes", "no"], ["3", "2", "7", ""],
             ["0.5", "1e-3", "2"], ["red", "Red", "dark, blue", "NA"]]
    for seed in range(200):
        draw = random.Random(seed)
        columns = draw.choices(kinds, k=4)
        text = "name,prior,a,b,c,d\n" + "".join(
            f"r{row},{row + 2}," + ",".join(f'"{draw.choice(kind)}"' for kind in columns) + "\n"
            for row in range(8))
        Path("t.csv").write_text(text)
        frame = pandas.read_csv(io.StringIO(text))
        expected = problem_of(isobench.load("t.csv", literal=True))
        for same in (frame, frame.convert_dtypes(), frame.set_index("name"),
                     frame.to_dict("records")):
            assert problem_of(isobench.from_table(same, literal=True)) == expected, text


@pytest.mark.parametrize("rows", [
    BITS, numpy.array(BITS), numpy.array(BITS, bool), numpy.array(BITS, "float32"),
    pandas.DataFrame(BITS), {"a": [0, 0, 1], "b": numpy.array([0, 1, 0])}, tuple(map(tuple, BITS)),
    pandas.DataFrame(BITS, columns=["a", "b"]).to_records(index=False)])
def test_each_way_to_hold_a_table(rows):
    x = isobench.from_table(rows, weights=numpy.array([1, 1, 2]), costs=[3, 0.1])
    assert (x.n, x.m, x.weights, x.costs) == (3, 3, [0.25, 0.25, 0.5], [0, 3, 0.1])
    assert x.outcomes == [[0, 0, 0], [0, 0, 1], [0, 1, 0]]
    assert isobench.solve(x, "exact").cost == pytest.approx(0.1 + 0.75 * 3)


def test_a_first_row_of_data_is_never_taken_for_a_header():
    assert isobench.from_table([[0, 1, 2], [1, 0, 0], [0, 0, 1], [1, 1, 1], [0, 0, 0]]).m == 5
    rows = [["name", "wet"], ["leak", 1], ["clog", 0]]
    with pytest.raises(isobench.Error, match="header=True"):
        isobench.from_table(rows)
    assert isobench.from_table(rows, header=True).scenario_names == ["leak", "clog"]


def test_a_feature_is_never_taken_for_the_priors():
    frame = pandas.DataFrame({"count": [3, 3, 5], "dose": [0.25, 0.25, 0.5], "a": [0, 1, 1]})
    with pytest.raises(isobench.Error, match="weight_column='count'"):
        isobench.from_table(frame, classes=list("pqq"))
    assert isobench.from_table(frame, classes=list("pqq"), weights=[1, 1, 1]).n == 4
    assert isobench.from_table(frame, classes=list("pqq"), literal=True).n == 4
    with pytest.raises(isobench.Error, match="'count' may hold the priors"):
        isobench.from_table(frame, weights=frame["count"])


@pytest.mark.parametrize("hold", [numpy.array, pandas.DataFrame, list])
def test_a_gap_among_ones_is_unknown(hold):
    rows = hold([[1, 1], [math.nan, 1], [1, math.nan]])
    with pytest.raises(isobench.Error, match="unknown='any'"):
        isobench.from_table(rows)
    assert isobench.from_table(rows, unknown="any").outcomes[1] == [0, [0, 1], 1]


def test_labels_are_matched_or_refused():
    frame = pandas.DataFrame(BITS, columns=["a", "b"])
    for rows in frame, BITS:
        assert isobench.from_table(rows, weights={2: 5, 1: 2, 0: 1}).weights == [1/8, 2/8, 5/8]
        for labels in [1, 2, 3], list("xyz"):
            for option in "weights", "classes":
                with pytest.raises(isobench.Error):
                    isobench.from_table(rows, **{option: pandas.Series([1, 2, 5], labels)})
    with pytest.raises(isobench.Error):
        isobench.from_table(BITS, classes=pandas.Series(list("ppq"), [2, 0, 1]))
    assert isobench.from_table(BITS, costs={1: 7, 0: 3}).costs == [0, 3, 7]
    with pytest.raises(isobench.Error, match="no cost for test 1"):
        isobench.from_table(frame, costs=pandas.Series([3, 7]))
    with pytest.raises(TypeError):
        isobench.from_table(BITS, [0, 1, 1])


def test_a_change_to_a_list_leaves_the_instance_as_it_was():
    x = isobench.from_table(BITS)
    x.weights[0] = 99
    x.outcomes[1][2] = 99
    mine = x.costs
    mine.sort(reverse=True)
    assert (x.weights[0], x.outcomes[1][2], x.costs, mine) == (1 / 3, 1, [0, 1, 1], [1, 1, 0])
    assert pickle.loads(pickle.dumps(x.outcomes)) == x.outcomes


def test_weights_costs_and_classes_follow_their_labels():
    frame = pandas.DataFrame(BITS, index=[7, 5, 6], columns=["a", "b"])
    x = isobench.from_table(frame, weights=pandas.Series({5: 1, 6: 2, 7: 5}),
                            costs=pandas.Series({"b": 2, "a": 3}),
                            classes=pandas.Series({6: "q", 7: "p", 5: "p"}))
    assert (x.weights, x.costs, x.class_names) == ([5 / 8, 1 / 8, 2 / 8], [0, 3, 2], list("ppq"))
    frame.index = list("uvw")
    assert isobench.from_table(frame, weights={"w": 2, "u": 1, "v": 1}).weights == [.25, .25, .5]
    x = isobench.from_table(frame.assign(seen=[1, 1, 2], kind=list("ppq")), weights="seen",
                            classes="kind")
    assert (x.n, x.weights, x.classes) == (3, [0.25, 0.25, 0.5], [0, 0, 1])
    assert isobench.from_table([row + [row[0]] for row in BITS], classes=2).classes == [0, 0, 1]
    assert isobench.load("docs/examples/birds.tsv", costs=[1, 2, 3, 4, 5]).costs == [*range(6)]


def test_lists_items_and_turned_tables():
    x = isobench.from_table([[0, [0, 1]], [1, 0], [1, 1]], either=True)
    assert x.outcomes[0] == [0, 0, [0, 1]]
    x = isobench.from_table([["wet", "smell"], ["wet"], ["smell", "noise"]], items=True)
    assert (x.m, x.vertex_names[1:]) == (3, ["wet", "smell", "noise"])
    frame = pandas.DataFrame(BITS, index=["leak", "clog", "wear"], columns=["flow", "noise"])
    assert problem_of(isobench.from_table(frame.T, transpose=True)) == problem_of(
        isobench.from_table(frame))


def test_a_doubt_names_its_options_as_python_writes_them():
    with pytest.raises(isobench.Error, match="either=True") as caught:
        isobench.load("docs/examples/berries.csv", class_column="verdict")
    assert "--" not in str(caught.value)
    x = isobench.load("docs/examples/berries.csv", class_column="verdict", either=True)
    assert "read 6 rows" in x.notices[0]


@pytest.mark.parametrize("arguments, said", [
    ({"rows": []}, "empty"), ({"rows": pandas.DataFrame(columns=["a"])}, "empty"),
    ({"rows": [1, 2]}, "each row must be a list"), ({"rows": "t.csv"}, "must be a list"),
    ({"rows": [[0, 1], [1]]}, "row 1 has 1 cells"), ({"rows": [["a\0"], ["b"]]}, "zero byte"),
    ({"rows": [["\ud800"], ["b"]]}, "half a character"),
    ({"rows": {"a": [0], "b": [0, 1]}}, "differ in length"),
    ({"weights": [1, 2]}, "has 2 priors, but the table has 3"), ({"weights": []}, "empty"),
    ({"weights": [1, -1, 1]}, "negative"), ({"weights": [1, math.nan, 1]}, "not a number"),
    ({"costs": ["low", 1]}, "list of numbers"), ({"costs": 3}, "list of numbers"),
    ({"classes": ["a"]}, "1 classes for 3 rows"), ({"classes": ["a", None, "b"]}, "is empty"),
    ({"clas_column": "a"}, "did you mean 'class_column'"), ({"time_limit": 1}, "for solving")])
def test_bad_input_names_its_cause(arguments, said):
    with pytest.raises(isobench.Error, match=said) as caught:
        isobench.from_table(**{"rows": BITS, **arguments})
    assert isinstance(caught.value, ValueError) and "--" not in str(caught.value)


def test_any_instance_can_be_built():
    x = isobench.from_dict({
        "problem": "adaptsp",
        "metric": {"type": "euclidean", "points": numpy.array([[0, 0], [0, 3], [4, 3]])},
        "scenarios": [{"demand": [1, 2]}]})
    assert (x.costs, x.demands, x.distance(0, 2)) == (None, [[1, 2]], 5)
    assert isobench.solve(x, "exact").cost == 12
    assert isobench.from_dict(x.to_dict(), cap=11).cap == 11


def test_an_empty_row_in_memory_is_never_dropped_unasked():
    rows = numpy.array([[1, 0], [0, 1], [math.nan, math.nan]])
    with pytest.raises(isobench.Error, match="line 3 .* is empty"):
        isobench.from_table(rows, unknown="no")
    x = isobench.from_table(rows, unknown="no", literal=True)
    assert isobench.solve(x, "dp").cost == pytest.approx(5 / 3)
    assert isobench.from_table(rows, skip_lines="3").m == 2


def test_one_hot_classes_are_refused_with_a_fix_that_works():
    matrix = numpy.eye(3, dtype=int)[[0, 1, 2, 2]]
    rows = [[0, 0], [0, 1], [1, 0], [1, 1]]
    for classes in matrix, matrix.astype(bool), matrix.tolist():
        with pytest.raises(isobench.Error, match="nonzero"):
            isobench.from_table(rows, classes=classes)
    x = isobench.from_table(rows, classes=[row.nonzero()[0] for row in matrix])
    assert isobench.solve(x, "dp").cost == 1.5


def test_series_in_a_dict_or_a_list_are_matched_by_label():
    a = pandas.Series([1, 1, 0, 0], index=list("pqrs"))
    b = pandas.Series([1, 0, 1, 0], index=list("pqrs")).sort_values()
    assert isobench.solve(isobench.from_table({"a": a, "b": b}), "dp").cost == 2
    rows = [pandas.Series(row) for row in ({"a": 1, "b": 0}, {"b": 1, "a": 0}, {"a": 0, "b": 0})]
    assert isobench.from_table(rows).m == 3
