#define _GNU_SOURCE
/* A table as an `odt` instance: rows are scenarios, and vertex v is the v-th test. */
#include "core/io/table/class_column.h"
#include "core/io/table/cost_like.h"
#include "core/io/table/numerals.h"
#include "core/io/table/outcomes.h"
#include "core/io/table/side_file.h"
#include "core/io/table/travel.h"
#include "core/io/table/warnings.h"

#include <string.h>

typedef struct {
    Table *table;
    Column *columns;
    int *tests; /* their columns */
    int test_count;
    int names, priors; /* columns, or NONE */
} Layout;

/* Where the names are not in the first column, the label may stand among them. */
static bool is_labelled_cost(const Table *table, const Row *row, int names) {
    const char *name = names == NONE ? "" : row_cell(row, names);
    return !table->format && (is_cost_row(row) || is_cost_label(name));
}

static bool take_cost_row(Table *table, int names) {
    int kept = 0;
    for (int r = 0; r < table->row_count; r++) {
        Row row = table->rows[r];
        if (!is_labelled_cost(table, &row, names))
            table->rows[kept++] = row;
        else if (table->costs.count == 0)
            table->costs = row;
        else
            return reading_fail(table->reading, row.line,
                                "this is a second row of costs, after "
                                "line %d; delete or rename one",
                                table->costs.line);
    }
    table->row_count = kept;
    return kept > 0 || reading_fail(table->reading, table->header.line,
                                    "there is a header but no "
                                    "scenario; add a row for each, or --no-header if this is one");
}

static bool find_roles(Layout *layout) {
    layout->columns = columns_tally(layout->table);
    if (!columns_assign_roles(layout->table, layout->columns))
        return false;
    layout->names = columns_find(layout->table, layout->columns, ROLE_NAME);
    layout->priors = columns_find(layout->table, layout->columns, ROLE_PRIOR);
    return true;
}

static bool find_layout(Table *table, Layout *layout) {
    *layout = (Layout){.table = table};
    if (!take_cost_row(table, NONE) || !find_roles(layout))
        return false;
    int rows = table->row_count;
    if (!take_cost_row(table, layout->names) || (table->row_count < rows && !find_roles(layout)))
        return false;
    for (int c = 0; c < table->width; c++)
        if (layout->columns[c].role == ROLE_TEST)
            APPEND(table->reading->scratch, int, layout->tests, layout->test_count, c);
    return layout->test_count > 0 ||
           reading_fail(table->reading, 0,
                        "no column is left to be a test; give a column for each "
                        "test, or if there are some, name what divides them with --separator");
}

static void copy_names(const Layout *layout, Instance *instance) {
    const Table *table = layout->table;
    instance->vertex_names[0] = "start";
    for (int t = 0; t < layout->test_count; t++) {
        const char *name = row_cell(&table->header, layout->tests[t]);
        instance->vertex_names[t + 1] =
            *name ? arena_string(instance->arena, name)
                  : arena_format(instance->arena, "column %d", layout->tests[t] + 1);
    }
    for (int r = 0; layout->names != NONE && r < table->row_count; r++) {
        const char *name = row_cell(&table->rows[r], layout->names);
        instance->scenario_names[r] = *name ? arena_string(instance->arena, name) : NULL;
    }
}

static bool read_priors(const Layout *layout, Instance *instance) {
    const Table *table = layout->table;
    const Reading *reading = table->reading;
    if (reading->options->weights) {
        SideFile side = {
            "weights",   reading->options->weights,      "prior", "row", instance->scenario_names,
            instance->m, reading->options->given_weights};
        return side_file_read(reading, &side, instance->weights);
    }
    if (layout->priors == NONE)
        return true;
    Amounts amounts = amounts_new(reading, table->separator, "prior", instance->m);
    for (int r = 0; r < instance->m; r++) {
        amounts.texts[r] = row_cell(&table->rows[r], layout->priors);
        amounts.labels[r] = instance->scenario_names[r];
        amounts.lines[r] = table->rows[r].line;
    }
    return amounts_read(&amounts, instance->weights);
}

static bool read_cost_row(const Layout *layout, const Instance *instance, double *costs) {
    const Table *table = layout->table;
    const Row *row = &table->costs;
    /* A row may be just its label and the costs, with no empty cell under the priors. */
    bool packed = row->count < table->width && row->count == layout->test_count + 1 &&
                  row_filled(row) == row->count;
    Amounts amounts = amounts_new(table->reading, table->separator, "cost", layout->test_count);
    for (int t = 0; t < layout->test_count; t++) {
        amounts.texts[t] = row_cell(row, packed ? t + 1 : layout->tests[t]);
        amounts.labels[t] = instance->vertex_names[t + 1];
        amounts.lines[t] = row->line;
    }
    return amounts_read(&amounts, costs);
}

static bool read_costs(const Layout *layout, Instance *instance) {
    const Reading *reading = layout->table->reading;
    double *costs = ALLOC(instance->arena, double, instance->n);
    for (int v = 1; v < instance->n; v++)
        costs[v] = 1;
    if (reading->options->costs) {
        SideFile side = {"costs",
                         reading->options->costs,
                         "cost",
                         "test",
                         instance->vertex_names + 1,
                         layout->test_count,
                         reading->options->given_costs};
        if (!side_file_read(reading, &side, costs + 1))
            return false;
    } else if (layout->table->costs.count > 0 && !read_cost_row(layout, instance, costs + 1)) {
        return false;
    }
    return metric_from_costs(&instance->metric, instance->n, costs, reading->error) ||
           reading_locate(reading, 0);
}

static const char *describe_form(const Table *table) {
    static const char separators[] = ",;\t| ";
    static const char *const forms[] = {"comma-separated", "semicolon-separated", "tab-separated",
                                        "bar-separated",   "space-separated",     "one column"};
    Arena *arena = table->reading->scratch;
    if (table->format)
        return table->format;
    const char *form = table->reading->cells
                           ? "in memory"
                           : forms[strchrnul(separators, table->separator) - separators];
    if (table->title_lines)
        form = arena_format(arena, "%s, %d title line%s skipped", form, table->title_lines,
                            table->title_lines == 1 ? "" : "s");
    return table->header.line
               ? arena_format(arena, "%s, header on line %d", form, table->header.line)
               : arena_format(arena, "%s, no header", form);
}

static void describe_reading(const Layout *layout) {
    const Table *table = layout->table;
    const Reading *reading = table->reading;
    Arena *arena = reading->scratch;
    const char *names = "no names", *priors = "equal priors", *costs = "unit costs", *ignored = "";
    if (layout->names != NONE)
        names =
            arena_format(arena, "names from column %s", table_column_label(table, layout->names));
    int classes = columns_find(table, layout->columns, ROLE_CLASS);
    if (classes != NONE)
        names = arena_format(arena, "%s; classes from column %s", names,
                             table_column_label(table, classes));
    if (reading->options->weights)
        priors = arena_format(arena, "priors from %s", reading->options->weights);
    else if (layout->priors != NONE)
        priors =
            arena_format(arena, "priors from column %s", table_column_label(table, layout->priors));
    if (reading->options->costs)
        costs = arena_format(arena, "costs from %s", reading->options->costs);
    else if (table->costs.count)
        costs = arena_format(arena, "costs from line %d", table->costs.line);
    for (int c = 0; c < table->width && strlen(ignored) < MESSAGE_CAPACITY; c++)
        if (layout->columns[c].role == ROLE_IGNORED &&
            layout->columns[c].rows_of_kind[CELL_EMPTY] < table->row_count)
            ignored = arena_format(arena, "%s%s%s", ignored, *ignored ? ", " : "; ignored ",
                                   table_column_label(table, c));
    notify(reading->notices, "%s: read %d row%s and %d test%s (%s; %s; %s; %s%s)", reading->path,
           table->row_count, table->row_count == 1 ? "" : "s", layout->test_count,
           layout->test_count == 1 ? "" : "s", describe_form(table), names, priors, costs, ignored);
}

/* Says it in the table's terms, before the instance does in its own. */
static bool check_question(const Table *table, const Column *columns, const Remarks *remarks) {
    const Reading *reading = table->reading;
    Problem problem = PROBLEM_ODT;
    if (!read_options_problem(reading->options, &problem, reading->error))
        return false;
    if (problem_serves_demand(problem) && columns_find(table, columns, ROLE_CLASS) != NONE)
        return reading_fail(
            reading, 0,
            "problem %s serves each row's own demand, so it takes no classes; leave "
            "out --class-column, or use problem odt or isolation",
            problem_names[problem]);
    if (problem == PROBLEM_ODT || !reading->instance->cell_lists)
        return true;
    bool listed = reading->options->either && remarks->listed.count > 0;
    Finding cell = listed ? remarks->listed : remarks->unknown;
    return reading_fail(reading, cell.line,
                        "'%s' in column %s has several outcomes, which problem %s does not allow; "
                        "leave out %s, or use problem odt",
                        cell.text, table_column_label(table, cell.column), problem_names[problem],
                        listed ? "--either" : "--unknown any");
}

static bool pose_table(Table *table) {
    Reading *reading = table->reading;
    const char *root = reading->options->root;
    if (root && strcmp(root, "0") != 0)
        return reading_fail(reading, 0,
                            "a table has no vertex to start from; leave out --root, or "
                            "fix the first test with --first");
    Layout layout;
    if (!find_layout(table, &layout) || !check_cost_like_priors(table, layout.columns) ||
        !reading_new_instance(reading, layout.test_count + 1, table->row_count))
        return false;
    Instance *instance = reading->instance;
    instance->problem = PROBLEM_ODT;
    instance->distinct = reading->options->distinct;
    copy_names(&layout, instance);
    Remarks remarks;
    if (!read_classes(table, layout.columns) || !encode_outcomes(table, layout.columns, &remarks) ||
        !read_priors(&layout, instance) || !read_costs(&layout, instance) ||
        !check_question(table, layout.columns, &remarks))
        return false;
    describe_reading(&layout);
    warn_of_layout(table, layout.columns);
    warn_of_cells(table, &remarks);
    return check_travel(table, layout.columns);
}

static bool check_layout_options(const Reading *reading) {
    const ReadOptions *options = reading->options;
    if (options->header && options->no_header)
        return reading_fail(reading, 0, "--header contradicts --no-header; give one of them");
    return !(options->items && options->transpose) ||
           reading_fail(reading, 0, "--items reads lists in rows; leave out --transpose");
}

static bool shape_and_pose(Table *table) {
    const ReadOptions *options = table->reading->options;
    if (options->transpose && !table_transpose(table))
        return false;
    bool shaped =
        options->items ? table_from_items(table) : table_find_header(table, 0) && table_tidy(table);
    return shaped && pose_table(table);
}

bool read_table_instance(Reading *reading) {
    Table table;
    return check_layout_options(reading) && table_split(reading, &table) && shape_and_pose(&table);
}

bool read_cells_instance(Reading *reading) {
    ReadOptions *options = COPY(reading->scratch, ReadOptions, reading->options, 1);
    reading->options = options;
    options->header |= reading->cells->header && !options->no_header && !options->transpose;
    Table table;
    if (!check_layout_options(reading) || !table_from_cells(reading, &table))
        return false;
    if (options->transpose || options->items)
        return shape_and_pose(&table);
    table_declare_header(&table, options->header);
    return table_tidy(&table) && pose_table(&table);
}

static bool check_own_layout(const Reading *reading, const char *format) {
    const ReadOptions *options = reading->options;
    return !(options->transpose || options->items) ||
           reading_fail(reading, 0,
                        "--%s applies only to delimited text, and this is %s; leave it out",
                        options->items ? "items" : "transpose", format);
}

bool read_arff_instance(Reading *reading) {
    Table table;
    return check_own_layout(reading, "ARFF") && table_from_arff(reading, &table) &&
           pose_table(&table);
}

bool read_libsvm_instance(Reading *reading) {
    Table table;
    return check_own_layout(reading, "LIBSVM") && table_from_libsvm(reading, &table) &&
           pose_table(&table);
}
