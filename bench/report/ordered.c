/* Figures and tables to order: alone in a file, or in the report for a section of its suite. */
#include "bench/files/keeping.h"
#include "bench/files/paths.h"
#include "bench/files/sealed_file.h"
#include "bench/report/contents.h"
#include "bench/report/figures/script/gnuplot.h"
#include "bench/report/report.h"
#include "bench/report/tables/by_solver.h"
#include "bench/results/subset.h"
#include "bench/suite/order_section.h"
#include "core/io/input/text_file.h"

#include <libgen.h>
#include <string.h>

typedef struct {
    const char *ending;
    void (*write)(FILE *stream, const ReportTable *table);
} TableFormat;

static const TableFormat *table_format(const char *path) {
    static const TableFormat formats[] = {
        {".tex", table_write_latex}, {".md", table_write_markdown}, {".csv", table_write_csv}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        if (path_ends_with(path, formats[i].ending))
            return &formats[i];
    return NULL;
}

/* Whether a script can name it. */
static bool is_printable(const char *name) {
    while (*name) {
        bool is_space = *name == ' ';
        uint32_t code = text_next(&name);
        if (code == REPLACEMENT_CHARACTER || (code == ' ' && !is_space))
            return false;
    }
    return true;
}

bool report_check_name(OrderKind kind, const char *path, Error *error) {
    if (kind == KIND_TABLE)
        return table_format(path) ||
               error_set(error, "%s: unknown kind of table; end the name in .tex, .md or .csv",
                         path);
    return picture_check_name(path, error) &&
           (is_printable(path_last_part(path)) ||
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
           sealed_file_write(arena, paths[1], figure_data(figure), error) &&
           figure_draw(figure, path, error);
}

static void notify_of_cut(const Order *order, Extent values, const Notices *notices) {
    if (values.low < order->y_low - 1e-9 * fabs(order->y_low) || values.high > order->y_high)
        notify(notices, "%s%sthe y-range hides some values; they run from %.6g to %.6g",
               order->name ? order->name : "", order->name ? ": " : "", values.low, values.high);
}

bool report_plot(const Experiment *experiment, const Order *order, const char *path,
                 const Notices *notices, Error *error) {
    if (!report_check_name(order->kind, path, error))
        return false;
    Slice slice;
    Picture picture;
    bool done = slice_for(experiment, order, &slice, error) &&
                ordered_figure(&slice, order, &picture, error) &&
                write_figure(picture.figure, path, notices, error);
    if (done)
        notify_of_cut(order, picture.values, notices);
    slice_free(&slice);
    return done;
}

static bool write_table(const ReportTable *table, const char *path, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    table_format(path)->write(file.stream, table);
    return output_commit(&file, error);
}

bool report_table(const Experiment *experiment, const Order *order, const char *path, FILE *stream,
                  Error *error) {
    if (path && !report_check_name(KIND_TABLE, path, error))
        return false;
    Slice slice;
    ReportTable table;
    bool is_data = path && table_format(path)->write == table_write_csv;
    bool done = slice_for(experiment, order, &slice, error) &&
                ordered_table(&slice, order, is_data, &table, error) &&
                (!path || write_table(&table, path, error));
    if (done && !path)
        table_print(slice.arena, stream, &table);
    slice_free(&slice);
    return done;
}

static void free_slice(void *slice) {
    slice_free(slice);
}

static bool add_table(Tables *tables, const Slice *slice, const Order *order, Error *error) {
    ReportTable *data = ALLOC(slice->arena, ReportTable, 1);
    ListedTable listed = {.data = data, .group = only_group(slice), .is_prominent = true};
    if (!ordered_table(slice, order, false, &listed.table, error) ||
        !ordered_table(slice, order, true, data, error))
        return false;
    tables_add(tables, listed);
    return true;
}

static bool add_figure(Gallery *gallery, const Slice *slice, const Order *order,
                       const Notices *notices, Error *error) {
    Arena *arena = gallery->slice->arena;
    Picture picture;
    if (!ordered_figure(slice, order, &picture, error))
        return false;
    picture.name = name_claim(arena, &gallery->picture_names, order->name);
    picture.section = "Chosen in the suite";
    APPEND(arena, Picture, gallery->pictures, gallery->picture_count, picture);
    notify_of_cut(order, picture.values, notices);
    return true;
}

static bool add_part(Contents *contents, const IniSection *section, const Notices *notices,
                     Error *error) {
    Arena *arena = contents->slice->arena;
    const Experiment *experiment = contents->slice->experiment;
    OrderChoices choices = experiment_choices(arena, experiment);
    Order order;
    if (!order_read(arena, section, &choices, &order, error))
        return false;
    Slice *slice = ALLOC(arena, Slice, 1);
    bool has_runs = slice_for(experiment, &order, slice, error);
    arena_defer(arena, free_slice, slice);
    return has_runs && (order.kind == KIND_TABLE
                            ? add_table(&contents->tables, slice, &order, error)
                            : add_figure(&contents->gallery, slice, &order, notices, error));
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
        gallery_note_omission(&contents->gallery, subject,
                              arena_format(arena, "Not made: %s.", error.message));
    }
}
