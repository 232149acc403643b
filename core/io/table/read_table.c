/* A table as an instance: rows are scenarios, and vertex v is the v-th test.
 *
 * It is read as it stands, by the options and the documented headings alone: first its rows, then
 * its columns' roles, then its outcomes. Whatever looks like more than that is a doubt. */
#include "core/io/table/columns/amounts.h"
#include "core/io/table/columns/outcomes.h"
#include "core/io/table/columns/side_file.h"
#include "core/io/table/doubts/doubts.h"
#include "core/io/table/summary.h"

#include <string.h>

static void copy_names(const Table *table, Instance *instance) {
    instance->vertex_names[0] = "start";
    for (int t = 0; t < table->test_count; t++) {
        const Column *column = table->tests[t];
        instance->vertex_names[t + 1] =
            *column->title
                ? arena_string(instance->arena, column->title)
                : arena_format(instance->arena, "column %d", (int)(column - table->columns) + 1);
    }
    for (int r = 0; table->names && r < table->row_count; r++) {
        const char *name = column_text(table->names, r);
        instance->scenario_names[r] = *name ? arena_string(instance->arena, name) : NULL;
    }
}

static bool read_priors(const Table *table, Instance *instance) {
    const Reading *reading = table->reading;
    if (reading->options->weights) {
        SideFile side = {
            "weights",   reading->options->weights,      "prior", "row", instance->scenario_names,
            instance->m, reading->options->given_weights};
        return side_file_read(reading, &side, instance->weights);
    }
    if (!table->priors)
        return true;
    Amounts amounts = amounts_new(reading, table->sheet->separator, "prior", instance->m);
    for (int r = 0; r < instance->m; r++) {
        amounts.texts[r] = column_text(table->priors, r);
        amounts.labels[r] = instance->scenario_names[r];
        amounts.lines[r] = table_line(table, r);
    }
    return amounts_read(&amounts, instance->weights);
}

static bool read_cost_row(const Table *table, const char **names, double *costs) {
    const Row *row = &table->sheet->costs;
    /* A row may be just its label and the costs, with no empty cell under the priors. */
    bool packed = row->count < table->width && row->count == table->test_count + 1 &&
                  row_filled(row) == row->count;
    Amounts amounts =
        amounts_new(table->reading, table->sheet->separator, "cost", table->test_count);
    for (int t = 0; t < table->test_count; t++) {
        amounts.texts[t] = row_cell(row, packed ? t + 1 : (int)(table->tests[t] - table->columns));
        amounts.labels[t] = names[t];
        amounts.lines[t] = row->line;
    }
    return amounts_read(&amounts, costs);
}

static bool read_costs(const Table *table, Instance *instance) {
    const Reading *reading = table->reading;
    const ReadOptions *options = reading->options;
    double *costs = ALLOC(instance->arena, double, instance->n);
    for (int v = 1; v < instance->n; v++)
        costs[v] = 1;
    SideFile side = {
        "costs",           options->costs,      "cost", "test", instance->vertex_names + 1,
        table->test_count, options->given_costs};
    if (options->costs ? !side_file_read(reading, &side, costs + 1)
                       : table->sheet->costs.count && !read_cost_row(table, side.names, costs + 1))
        return false;
    return metric_from_costs(&instance->metric, instance->n, costs, reading->error) ||
           reading_locate(reading, 0);
}

/* A row may stop early only where the cells that it leaves out would be empty marks. One of a lone
 * cell or none is left to the doubts, unless `all`. */
static bool check_short_rows(const Table *table, bool all) {
    const Sheet *sheet = table->sheet;
    int needed = 0, count = 0;
    for (int t = 0; t < table->test_count; t++)
        if (!table->tests[t]->meanings.is_marked || sheet->separator == ' ')
            needed = (int)(table->tests[t] - table->columns) + 1;
    const Row *first = NULL;
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++)
        if (row->count < needed && row->count > !all && count++ == 0)
            first = row;
    if (!first)
        return true;
    const char *cause =
        arena_format(table->reading->scratch, "line %d ends after %d of the %d cells", first->line,
                     first->count, table->width);
    if (count > 1 && 4 * count > table->row_count)
        return sheet_refuse_as_no_table(sheet, cause);
    return reading_fail(table->reading, 0,
                        "%s; complete it, with ? for an unknown, name the separator with "
                        "--separator, or if rows list what they have, add --items",
                        cause);
}

/* Says it in the table's terms, before the instance does in its own. */
static bool check_question(const Table *table, const Instance *instance) {
    const char *problem = problem_names[instance->question.problem];
    if (problem_serves_demand(instance->question.problem) && table->classes)
        return reading_fail(
            table->reading, 0,
            "problem %s serves each row's own demand, so it takes no classes; leave "
            "out --class-column, or use problem odt or isolation",
            problem);
    return instance->question.problem == PROBLEM_ODT || !instance->cell_lists ||
           reading_fail(table->reading, 0,
                        "problem %s allows no cell with several outcomes; leave out --either and "
                        "--unknown any, or use problem odt",
                        problem);
}

static bool check_rows(const Sheet *sheet) {
    const Reading *reading = sheet->reading;
    const char *root = reading->options->root, *cost_row = reading->options->cost_row;
    if (root && strcmp(root, "0") != 0)
        return reading_fail(reading, 0,
                            "a table has no vertex to start from; leave out --root, or "
                            "fix the first test with --first");
    if (cost_row && strcmp(cost_row, "none") != 0 && sheet->costs.count == 0)
        return reading_fail(reading, 0,
                            "--cost-row: no row of amounts is named '%s'; give its name, or its "
                            "line as in @2",
                            cost_row);
    return sheet->row_count > 0 ||
           reading_fail(reading, sheet->header.line,
                        "there is a header but no scenario; add a row for each, or --no-header if "
                        "this is one");
}

static bool read_sheet(const Sheet *sheet) {
    Reading *reading = sheet->reading;
    if (!check_rows(sheet))
        return false;
    Table table = table_from_sheet(sheet);
    if (!table_assign_roles(&table))
        return false;
    if (table.test_count == 0)
        return sheet_refuse_as_no_table(sheet, "no column is left to be a test");
    if (!reading_new_instance(reading, table.test_count + 1, table.row_count))
        return false;
    Instance *instance = reading->instance;
    instance->question.problem = PROBLEM_ODT;
    instance->distinct = reading->options->distinct;
    copy_names(&table, instance);
    if (!read_options_problem(reading->options, &instance->question.problem, reading->error) ||
        !table_encode_outcomes(&table) || !check_short_rows(&table, false) ||
        !check_question(&table, instance) || !table_read_classes(&table) ||
        !table_check_doubts(&table) || !check_short_rows(&table, true) ||
        !read_priors(&table, instance) || !read_costs(&table, instance))
        return false;
    table_summarise(&table);
    return true;
}

static bool find_rows(Sheet *sheet, bool headed) {
    const ReadOptions *options = sheet->reading->options;
    if (options->header && options->no_header)
        return reading_fail(sheet->reading, 0,
                            "--header contradicts --no-header; give one of them");
    if (options->items && options->transpose)
        return reading_fail(sheet->reading, 0,
                            "--items reads lists in rows; leave out --transpose");
    bool in_memory = sheet->reading->cells && !options->transpose;
    HeaderWish wish = options->no_header                         ? HEADER_ABSENT
                      : options->header || (in_memory && headed) ? HEADER_PRESENT
                                                                 : HEADER_IF_CLEAR;
    if (options->items)
        return sheet_from_items(sheet, wish);
    if (options->transpose && !sheet_transpose(sheet))
        return false;
    if (in_memory)
        sheet_declare_header(sheet, wish);
    else if (!sheet_take_costs(sheet)) /* they may stand above the header */
        return false;
    else if (sheet->row_count > 0)
        sheet_find_header(sheet, wish);
    return sheet_take_costs(sheet) && sheet_tidy(sheet);
}

bool read_table_instance(Reading *reading) {
    Sheet sheet;
    return sheet_from_text(reading, &sheet) && find_rows(&sheet, false) && read_sheet(&sheet);
}

bool read_cells_instance(Reading *reading) {
    Sheet sheet;
    return sheet_from_cells(reading, &sheet) && find_rows(&sheet, reading->cells->header != NULL) &&
           read_sheet(&sheet);
}

static bool read_declared(Reading *reading, const char *format, bool (*parse)(Reading *, Sheet *)) {
    const ReadOptions *options = reading->options;
    Sheet sheet;
    if (options->transpose || options->items || options->skip_lines)
        return reading_fail(reading, 0,
                            "--transpose, --items and --skip-lines apply only to delimited text, "
                            "and this is %s; leave them out",
                            format);
    return parse(reading, &sheet) && read_sheet(&sheet);
}

bool read_arff_instance(Reading *reading) {
    return read_declared(reading, "ARFF", sheet_from_arff);
}

bool read_libsvm_instance(Reading *reading) {
    return read_declared(reading, "LIBSVM", sheet_from_libsvm);
}
