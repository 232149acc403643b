/* Equally likely cells of a grid. Finding the column and then the bits of the row is cheap, but a
 * test of a set of rows always splits a little more evenly than a test of a column. */
#include "generators/family.h"
#include "generators/unit_star.h"

/* With two columns, the small side of two rows would be both. */
static const Option columns_parameter = SIZE_PARAMETER("columns", "12", 3, 10000, "columns");
static const Option rows_parameter = SIZE_PARAMETER("rows", "256", 1, 10000, "rows");

typedef struct {
    Instance *instance;
    int columns, rows;
    int tests; /* added so far */
} Grid;

static int add_test(Grid *grid, const char *name) {
    grid->instance->vertex_names[++grid->tests] = name;
    return grid->tests;
}

static void add_cell(const Grid *grid, int test, int column, int row) {
    instance_add_demand(grid->instance, column * grid->rows + row, test);
}

static void add_column_tests(Grid *grid) {
    Arena *arena = grid->instance->arena;
    for (int column = 0; column < grid->columns; column++) {
        int test = add_test(grid, arena_format(arena, "column %d", column));
        for (int row = 0; row < grid->rows; row++)
            add_cell(grid, test, column, row);
    }
    for (int column = 0; column < grid->columns; column++) {
        for (int bit = 0; bit < bits_to_number(grid->rows); bit++) {
            int test = add_test(grid, arena_format(arena, "column %d bit %d", column, bit));
            for (int row = 0; row < grid->rows; row++)
                if (row >> bit & 1)
                    add_cell(grid, test, column, row);
        }
    }
}

/* Adds count - 1 tests. Only the small side recurses, so the depth is logarithmic. */
static void add_row_tests(Grid *grid, int first, int count) {
    while (count > 1) {
        int small = 1 + count / grid->columns;
        int test = add_test(
            grid, arena_format(grid->instance->arena, "rows %d to %d", first, first + small - 1));
        for (int column = 0; column < grid->columns; column++)
            for (int row = first; row < first + small; row++)
                add_cell(grid, test, column, row);
        add_row_tests(grid, first, small);
        first += small;
        count -= small;
    }
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int columns = spec_integer(spec, "columns"), rows = spec_integer(spec, "rows");
    int tests = columns * (1 + bits_to_number(rows)) + rows - 1;
    Grid grid = {unit_star_new(tests, columns * rows, error), columns, rows, 0};
    if (grid.instance) {
        add_column_tests(&grid);
        add_row_tests(&grid, 0, rows);
    }
    return grid.instance;
}

const Family dasgupta_grid_family = {
    .name = "dasgupta-grid",
    .summary = "a uniform prior and unit costs on which the greedy rules lose",
    .citation = "Li, Liang and Mussmann, arXiv 1906.11385, appendix C (recalled)",
    .parameters = (const Option *const[]){&columns_parameter, &rows_parameter, NULL},
    .generate = generate,
};
