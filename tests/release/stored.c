#include "tests/release/stored.h"

#include <jansson.h>

const char *stored(const char *name) {
    return source_path(arena_format(test_arena(), "tests/release/%s", name));
}

void assert_has_cells(Rows actual, Rows expected) {
    cr_assert_eq(actual.count, expected.count);
    cr_assert_gt(expected.count, 0);
    for (int row = 0; row < expected.count; row++) {
        for (int c = 0; c < expected.columns; c++) {
            const char *column = expected.cells[c];
            cr_assert_str_eq(actual.cells[c], column);
            assert_cell(actual, row, column, cell(expected, row, column));
        }
    }
}

void assert_reports_as_stored(const char *folder) {
    assert_status(ISOBENCH("report", stored(folder), "-o", "out"), 0);
    const char *const files[] = {"runs.csv", "summary.csv", "comparisons.csv", NULL};
    for (const char *const *file = files; *file; file++)
        assert_has_cells(rows_in(test_path(arena_format(test_arena(), "out/%s", *file))),
                         rows_in(stored(arena_format(test_arena(), "%s/%s", folder, *file))));
}

void assert_runs_as_stored(const char *suite, const char *folder) {
    assert_status(ISOBENCH("run", stored(suite), "-o", "out"), 0);
    Rows rows = rows_of("out"),
         expected = rows_in(stored(arena_format(test_arena(), "%s/runs.csv", folder)));
    cr_assert_eq(rows.count, expected.count);
    const char *const columns[] = {"group", "point",  "instance", "options",
                                   "seed",  "solver", "status",   NULL};
    for (int row = 0; row < rows.count; row++) {
        for (const char *const *column = columns; *column; column++)
            assert_cell(rows, row, *column, cell(expected, row, *column));
        assert_close(number(rows, row, "optimum"), number(expected, row, "optimum"), 1e-12);
    }
}

void assert_instance_and_strategy(const char *name, double cost) {
    const char *instance = stored(arena_format(test_arena(), "%s.json", name));
    const char *strategy = stored(arena_format(test_arena(), "%s-strategy.json", name));
    cr_assert_str_eq(ISOBENCH("generate", instance).out, file_content(instance));
    Finished verified = ISOBENCH("verify", instance, strategy, "--json");
    assert_status(verified, 0);
    json_t *answer = json_loads(verified.out, 0, NULL);
    assert_close(json_number_value(json_object_get(answer, "cost")), cost, 1e-14);
    json_decref(answer);
}
