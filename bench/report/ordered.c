/* Figures and tables to order: alone in a file, or in the report for a section of its suite. */
#include "bench/files/keeping.h"
#include "bench/files/paths.h"
#include "bench/files/sealed_file.h"
#include "bench/output/terminal.h"
#include "bench/report/contents.h"
#include "bench/report/figures/script/gnuplot.h"
#include "bench/report/report.h"
#include "bench/report/tables/by_solver.h"
#include "bench/results/choices.h"
#include "bench/suite/order_section.h"
#include "core/io/input/text_file.h"

#include <libgen.h>
#include <string.h>

static TableWriter *writer_for(const char *path) {
    if (path_ends_with(path, ".tex"))
        return table_write_latex;
    return path_ends_with(path, ".md")    ? table_write_markdown
           : path_ends_with(path, ".csv") ? table_write_csv
                                          : NULL;
}

bool report_check_name(OrderKind kind, const char *path, Error *error) {
    if (kind == KIND_TABLE)
        return writer_for(path) ||
               error_set(error, "%s: unknown kind of table; end the name in .tex, .md or .csv",
                         path);
    Arena *scratch = arena_new();
    bool is_printable =
        strcmp(harmless_text(scratch, path_last_part(path)), path_last_part(path)) == 0;
    arena_free(scratch);
    return picture_check_name(path, error) &&
           (is_printable ||
            error_set(error, "%s: gnuplot cannot name this file; leave out its control characters",
                      path));
}

/* Makes room for a figure's script and data. Up to release 1.1.0 they had no seal, and the script's
 * first line vouches for both. */
static bool clear_way(Arena *arena, const char *const paths[2], const Notices *notices,
                      Error *error) {
    size_t size;
    const char *script = is_regular_file(paths[0]) ? file_bytes(arena, paths[0], &size) : NULL;
    SealState states[] = {sealed_file_state(arena, paths[0]), sealed_file_state(arena, paths[1])};
    bool predates_seals = states[0] == SEAL_ABSENT && script &&
                          strncmp(script, SCRIPT_OPENING, strlen(SCRIPT_OPENING)) == 0;
    for (int i = 0; i < 2; i++)
        if (states[i] == SEAL_ABSENT && !predates_seals)
            return error_set(error,
                             "the figure's script and data would replace %s, which isobench did "
                             "not write; choose another name with -o",
                             paths[i]);
    Keeper keeper = {.arena = arena, .folder = dirname(arena_string(arena, paths[0]))};
    bool is_clear = true;
    for (int i = 0; is_clear && i < 2; i++)
        is_clear =
            states[i] == SEAL_INTACT || keeper_move(&keeper, path_last_part(paths[i]), error);
    keeper_notify(&keeper, notices);
    return is_clear;
}

static bool write_figure(Figure *figure, const char *path, const Notices *notices, Error *error) {
    Arena *arena = figure->arena;
    const char *stem = arena_format(arena, "%.*s", (int)(strrchr(path, '.') - path), path);
    const char *paths[] = {arena_format(arena, "%s.gp", stem), arena_format(arena, "%s.dat", stem)};
    return clear_way(arena, paths, notices, error) &&
           sealed_file_write(arena, paths[0],
                             figure_script(figure, path_last_part(stem), picture_format(path)),
                             error) &&
           sealed_file_write(arena, paths[1], memory_stream_text(figure->data), error) &&
           figure_draw(figure, path, error);
}

/* Null if the order has no runs. */
static const Slice *slice_ordered(const Slice *whole, const Order *order, Error *error) {
    bool has_runs = order_check_runs(whole->arena, whole->experiment, order, error);
    return has_runs ? slice_for(whole, order, whole->trials) : NULL;
}

static bool make_chart(const Slice *whole, const Order *order, Chart *chart, const Notices *notices,
                       Error *error) {
    const Slice *slice = slice_ordered(whole, order, error);
    if (!slice || !chart_make(slice, chart, error))
        return false;
    Extent values = chart->values;
    if (values.low < order->y_low - 1e-9 * fabs(order->y_low) || values.high > order->y_high)
        notify(notices, "%s%sthe y-range hides some values; they run from %.6g to %.6g",
               order->name ? order->name : "", order->name ? ": " : "", values.low, values.high);
    return true;
}

bool report_plot(const Experiment *experiment, const Order *order, const char *path,
                 const Notices *notices, Error *error) {
    Slice whole = slice_of(experiment);
    Chart chart;
    bool done = report_check_name(order->kind, path, error) &&
                make_chart(&whole, order, &chart, notices, error) &&
                write_figure(chart.figure, path, notices, error);
    slice_free(&whole);
    return done;
}

static bool make_table(const Slice *slice, bool is_data, ReportTable *table, Error *error) {
    if (!slice)
        return false;
    *table = table_by_solver(slice, is_data);
    return table->row_count > 0 || explain_no_values(slice, error);
}

static bool write_table(const ReportTable *table, const char *path, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    writer_for(path)(file.stream, table);
    return output_commit(&file, error);
}

bool report_table(const Experiment *experiment, const Order *order, const char *path, FILE *stream,
                  Error *error) {
    if (path && !report_check_name(KIND_TABLE, path, error))
        return false;
    Slice whole = slice_of(experiment);
    ReportTable table;
    bool is_data = path && writer_for(path) == table_write_csv;
    bool done = make_table(slice_ordered(&whole, order, error), is_data, &table, error) &&
                (!path || write_table(&table, path, error));
    if (done && !path)
        table_print(whole.arena, stream, &table);
    slice_free(&whole);
    return done;
}

static bool add_table(Tables *tables, const Slice *slice, Error *error) {
    ListedTable listed = {.place = PROMINENT};
    if (!make_table(slice, false, &listed.table, error))
        return false;
    ReportTable data = table_by_solver(slice, true);
    listed.data = COPY(slice->arena, ReportTable, &data, 1);
    listed.group = only_group(slice);
    tables_add(tables, listed);
    return true;
}

static bool add_part(Contents *contents, const IniSection *section, const Notices *notices,
                     Error *error) {
    const Slice *whole = contents->slice;
    OrderChoices choices = experiment_choices(whole->arena, whole->experiment);
    Order order;
    Chart chart;
    if (!order_read(whole->arena, section, &choices, &order, error))
        return false;
    if (order.kind == KIND_TABLE)
        return add_table(&contents->tables, slice_ordered(whole, &order, error), error);
    if (!make_chart(whole, &order, &chart, notices, error))
        return false;
    gallery_add(&contents->gallery, &chart,
                name_claim(whole->arena, &contents->gallery.names, order.name),
                "Chosen in the suite");
    return true;
}

void add_ordered_parts(Contents *contents, const Notices *notices) {
    Arena *arena = contents->slice->arena;
    const Experiment *experiment = contents->slice->experiment;
    IniFile file;
    Error error;
    if (!ini_file_parse(arena, experiment->name, experiment->suite_text, &file, &error))
        return; /* it was read once, by a build that takes longer lines */
    for (int i = 0; i < file.section_count; i++) {
        const IniSection *section = &file.sections[i];
        if (!section_is_order(section) || add_part(contents, section, notices, &error))
            continue;
        const char *subject = arena_format(arena, "[%s %s]", section->kind, section->name);
        notify(notices, "%s is not made: %s", subject, error.message);
        assignments_add(arena, &contents->gallery.omissions, subject,
                        arena_format(arena, "Not made: %s.", error.message));
    }
}
