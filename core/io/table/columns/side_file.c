#include "core/io/table/columns/side_file.h"

#include "core/io/table/cells/numerals.h"
#include "core/io/table/columns/amounts.h"
#include "core/io/table/columns/table.h"
#include "core/support/intern.h"

#include <string.h>
#include <unistd.h>

/* Returns the column after the last colon, unless the whole is the name of a file. */
static const char *locate_file(Reading *reading, const char *source) {
    char *path = arena_string(reading->scratch, source);
    char *colon = access(path, F_OK) != 0 ? strrchr(path, ':') : NULL;
    reading->path = path;
    if (colon)
        *colon = '\0';
    return colon ? colon + 1 : NULL;
}

static Amounts amounts_across(const Sheet *sheet, const SideFile *side) {
    const Row *row = &sheet->rows[0];
    Amounts amounts = amounts_new(sheet->reading, sheet->separator, side->what, row->count);
    amounts.count = 0;
    for (int c = !is_quantity(row->cells[0]); c < row_extent(row); c++) { /* past a label */
        if (!*row->cells[c] && sheet->header.count)
            continue;
        amounts.texts[amounts.count] = row->cells[c];
        amounts.labels[amounts.count] = sheet->header.count ? sheet->header.cells[c] : NULL;
        amounts.lines[amounts.count++] = row->line;
    }
    return amounts;
}

static bool choose_column(const Table *table, const SideFile *side, int *chosen) {
    int headed = 0, numeric = 0, last_numeric = 0;
    for (int c = 0; c < table->width; c++) {
        const Column *column = &table->columns[c];
        if (strcmp(side->what, "cost") == 0
                ? column->heading == HEADING_COST
                : column->heading == HEADING_PRIOR || column->heading == HEADING_AMOUNT) {
            *chosen = c;
            headed++;
        }
        bool index = c == 0 && table->sheet->header.count > 0 && !*column->title;
        if (!index && 2 * column->quantities > table->row_count) {
            last_numeric = c;
            numeric++;
        }
    }
    if (headed != 1)
        *chosen = last_numeric;
    return headed == 1 || numeric == 1 || table->width == 1 ||
           reading_fail(table->reading, 0,
                        "%d of its columns hold numbers; choose one, as in --%s %s:@%d%s", numeric,
                        side->option, side->source, table->width,
                        table->width == 2 && table->sheet->separator == ','
                            ? ", or if those are decimal commas add --decimal comma"
                            : "");
}

static bool numbers_the_rows(const Table *table, const Column *column) {
    double first = column->cells[0].value;
    for (int r = 0; r < table->row_count; r++)
        if (column->cells[column->spelling_of[r]].value != first + r)
            return false;
    return first == 0 || first == 1;
}

/* The column that says whose each amount is, or null. Numbers do so if they are headed as ids. */
static const Column *find_names(const Table *table, const Column *chosen) {
    const Column *ids = NULL;
    for (const Column *column = table->columns; column < table->columns + table->width; column++) {
        if (column == chosen || column->heading == HEADING_NOTES)
            continue;
        if (column->quantities + column->rows_of_kind[CELL_EMPTY] < table->row_count ||
            column->heading == HEADING_NAME)
            return column;
        bool labels =
            column->heading == HEADING_ID ||
            (column == table->columns && !*column->title && table->sheet->header.count > 0);
        ids = !ids && labels && !numbers_the_rows(table, column) ? column : ids;
    }
    return ids;
}

static bool amounts_down(const Sheet *sheet, const SideFile *side, const char *given,
                         Amounts *amounts) {
    Table table = table_from_sheet(sheet);
    int chosen = 0;
    if (given ? !sheet_find_column(sheet, side->option, given, &chosen)
              : !choose_column(&table, side, &chosen))
        return false;
    const Column *names = find_names(&table, &table.columns[chosen]);
    *amounts = amounts_new(sheet->reading, sheet->separator, side->what, table.row_count);
    for (int r = 0; r < table.row_count; r++) {
        amounts->texts[r] = column_text(&table.columns[chosen], r);
        amounts->labels[r] = names ? column_text(names, r) : NULL;
        amounts->lines[r] = table_line(&table, r);
    }
    return true;
}

/* A name may be followed by a colon, as in Turney's files of costs. */
static const char *name_key(Arena *arena, const char *name, bool keep_case) {
    char *bare = arena_string(arena, name);
    size_t length = strlen(bare);
    if (length > 1 && bare[length - 1] == ':')
        bare[length - 1] = '\0';
    return cell_fold(arena, text_trimmed(bare), keep_case);
}

/* Pairs the names that have no entry yet with the entries that are not `taken`, and gives the
 * number of new pairs. A name that repeats takes its entries in turn. */
static int pair_names(const SideFile *side, const Amounts *amounts, bool keep_case, int *entries,
                      bool *taken) {
    Arena *arena = amounts->reading->scratch;
    InternTable labels = {.arena = arena};
    int *first = ALLOC(arena, int, amounts->count), *next = ALLOC(arena, int, amounts->count);
    for (int i = amounts->count - 1; i >= 0 && amounts->labels[i]; i--) {
        if (taken[i])
            continue;
        int known = labels.count;
        int label = intern_text(&labels, name_key(arena, amounts->labels[i], keep_case));
        next[i] = label < known ? first[label] : NONE;
        first[label] = i;
    }
    int pairs = 0;
    for (int i = 0; i < side->count; i++) {
        if (entries[i] != NONE || !side->names[i])
            continue;
        int label = interned_text(&labels, name_key(arena, side->names[i], keep_case));
        if (label == NONE || first[label] == NONE)
            continue;
        entries[i] = first[label];
        taken[entries[i]] = true;
        first[label] = next[entries[i]];
        pairs++;
    }
    return pairs;
}

/* For each name, its entry or NONE. Equal case comes first, since AA and Aa may be two names. */
static int *match_names(const SideFile *side, const Amounts *amounts, int *matched) {
    Arena *arena = amounts->reading->scratch;
    int *entries = ALLOC(arena, int, side->count);
    bool *taken = ALLOC(arena, bool, amounts->count);
    for (int i = 0; i < side->count; i++)
        entries[i] = NONE;
    *matched = pair_names(side, amounts, true, entries, taken);
    *matched += pair_names(side, amounts, false, entries, taken);
    return entries;
}

static bool assign(const SideFile *side, const Amounts *amounts, double *values) {
    const Reading *reading = amounts->reading;
    double *given = ALLOC(reading->scratch, double, amounts->count);
    if (!amounts_read(amounts, given))
        return false;
    int matched = 0, *entries = match_names(side, amounts, &matched);
    bool by_name = amounts->count > 0 && amounts->labels[0];
    if (!by_name && amounts->count != side->count)
        return reading_fail(reading, 0,
                            "it has %d %ss, but the table has %d %ss; give one for each, "
                            "in the same order",
                            amounts->count, side->what, side->count, side->whose);
    for (int i = 0; i < side->count; i++) {
        if (by_name && entries[i] == NONE)
            return reading_fail(reading, 0,
                                "it has no %s for %s %d, '%s'; add one under that name, or give "
                                "numbers alone, in the table's order",
                                side->what, side->whose, i + 1,
                                side->names[i] ? side->names[i] : "");
        values[i] = given[by_name ? entries[i] : i];
    }
    if (by_name && amounts->count > matched)
        notify(reading->notices, "%s: %d of its %ss belong to no %s, and are not used",
               reading->path, amounts->count - matched, side->what, side->whose);
    return true;
}

static bool read_side_sheet(Reading *reading, ReadOptions *options, const char *column, int count,
                            Sheet *sheet) {
    /* A lone column of numbers such as 0,25 looks like two columns. */
    if (!column && read_option_character(options->decimal) == ',' &&
        guess_separator(reading->text) == ',' && !strchr(reading->text, '"'))
        options->separator = "semicolon";
    if (!sheet_from_text(reading, sheet))
        return false;
    sheet->blank_count = 0;
    sheet_find_header(sheet, HEADER_IF_CLEAR);
    bool zero = sheet->width == 1 && sheet->header.count == 0 && /* pandas heads it so */
                strcmp(sheet->rows[0].cells[0], "0") == 0;
    if ((sheet->may_have_header || zero) && sheet->row_count == count + 1)
        sheet_declare_header(sheet, HEADER_PRESENT);
    return sheet_tidy(sheet);
}

static bool assign_given(Reading *reading, const SideFile *side, double *values) {
    GivenAmounts given = side->given;
    reading->path = side->source;
    Amounts amounts = amounts_new(reading, ',', side->what, given.count);
    for (int i = 0; i < given.count; i++) {
        amounts.texts[i] = arena_string(reading->scratch, number_text(given.values[i]).text);
        amounts.labels[i] = given.names ? given.names[i] : NULL;
    }
    return assign(side, &amounts, values);
}

bool side_file_read(const Reading *reading, const SideFile *side, double *values) {
    ReadOptions options = {.encoding = reading->options->encoding,
                           .decimal = reading->options->decimal,
                           .literal = reading->options->literal};
    Reading own = *reading;
    own.options = &options;
    own.content = NULL;
    own.cells = NULL;
    if (side->given.values) {
        options.decimal = "point";
        return assign_given(&own, side, values);
    }
    const char *column = locate_file(&own, side->source);
    if (!reading_load(&own))
        return error_locate(own.error, "--%s", side->option);
    Sheet sheet;
    if (!read_side_sheet(&own, &options, column, side->count, &sheet))
        return false;
    Amounts amounts;
    if (!column && sheet.row_count == 1 && side->count > 1)
        amounts = amounts_across(&sheet, side);
    else if (!amounts_down(&sheet, side, column, &amounts))
        return false;
    return assign(side, &amounts, values);
}
