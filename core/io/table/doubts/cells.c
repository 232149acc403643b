/* Cells that are read as outcomes of their own, but may mean something else. */
#include "core/io/table/cells/listing.h"
#include "core/io/table/cells/numerals.h"
#include "core/io/table/columns/either.h"
#include "core/io/table/columns/regions.h"
#include "core/io/table/doubts/tests.h"
#include "core/support/intern.h"
#include "core/support/sort.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool found(Spot *spot, int spelling) {
    spot->spelling = spelling;
    return spelling != NONE;
}

bool has_unknown(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    int unknown = NONE;
    for (int i = 0; !table->reading->options->unknown && i < column->spelling_count; i++)
        if (column->meanings.kinds[i] == CELL_UNKNOWN &&
            (unknown == NONE || !*column->spellings[unknown]))
            unknown = i;
    return found(spot, unknown);
}

bool has_packed_list(const Table *table, Spot *spot) {
    (void)table;
    for (int i = 0; i < spot->column->spelling_count; i++)
        if (listing_is_packed(spot->column->spellings[i]))
            return found(spot, i);
    return false;
}

bool has_list(const Table *table, Spot *spot) {
    return !spot->column->alternatives && found(spot, find_evident_listing(table, spot->column));
}

typedef struct {
    double low, high;
} Range;

/* As 4-6, 4 to 6, >3, 5+ or 5 or more. NaN for any other text. */
static Range read_range(const char *text) {
    static const char *const joints[] = {"-", "\u2013", "..", "to", NULL};
    const char *start = text + strspn(text, "<>= ");
    char *end;
    if (!isdigit((unsigned char)*start))
        return (Range){NAN, NAN};
    double first = strtod(start, &end);
    end -= end[-1] == '.';
    end += strspn(end, " ");
    if (start > text && !*end)
        return (Range){*text == '<' ? -INFINITY : first, *text == '>' ? INFINITY : first};
    if (is_one_of(end, "+|or more"))
        return (Range){first, INFINITY};
    double last;
    for (const char *const *joint = joints; *joint; joint++)
        if (strncmp(end, *joint, strlen(*joint)) == 0 &&
            read_any_quantity(end + strlen(*joint), &last) && last > first)
            return (Range){first, last};
    return (Range){NAN, NAN};
}

/* Ranges that only touch, as 0-5 and 5-10, are bins. */
bool has_overlap(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    if (column->rows_of_kind[CELL_TEXT] == 0)
        return false;
    Keyed *lows = ALLOC(table->reading->scratch, Keyed, column->spelling_count);
    Range *ranges = ALLOC(table->reading->scratch, Range, column->spelling_count);
    int count = 0, widest = NONE;
    for (int i = 0; i < column->spelling_count; i++) {
        double value = column->cells[i].value;
        ranges[i] = isnan(value) ? read_range(column->spellings[i]) : (Range){value, value};
        if (!isnan(ranges[i].low) && column->cells[i].kind != CELL_LIST)
            lows[count++] = (Keyed){ranges[i].low, i};
    }
    sort_keyed(lows, count);
    for (int k = 0; k < count; k++) {
        int i = lows[k].item;
        if (widest != NONE) {
            Range wide = ranges[widest], next = ranges[i];
            bool is_value = (wide.low == wide.high) != (next.low == next.high);
            bool strict =
                strpbrk(column->spellings[widest], "<>") || strpbrk(column->spellings[i], "<>");
            spot->other = column->spellings[widest];
            if (next.low < wide.high || (next.low == wide.high && is_value && !strict))
                return found(spot, i);
        }
        widest = widest == NONE || ranges[i].high > ranges[widest].high ? i : widest;
    }
    return false;
}

/* Two texts that are kept apart, but differ only in case, quotes, hyphens or the like. */
static bool find_twins(const Table *table, Spot *spot, const CellKind *kinds) {
    const Column *column = spot->column;
    Arena *arena = table->reading->scratch;
    bool keep_case = table->reading->options->keep_case;
    ArenaMark mark = arena_mark(arena);
    InternTable loose = {.arena = arena};
    int *firsts = ALLOC(arena, int, column->spelling_count), twin = NONE;
    for (int i = 0; column->origin == ORIGIN_PLAIN && twin == NONE && i < column->spelling_count;
         i++) {
        const char *text = column->spellings[i];
        if (kinds ? kinds[i] != CELL_TEXT : !isnan(column->cells[i].value))
            continue;
        int known = loose.count, key = intern_text(&loose, cell_loose_key(arena, text, keep_case));
        firsts[key] = key == known ? i : firsts[key];
        spot->other = column->spellings[firsts[key]];
        if (key < known &&
            strcmp(cell_key(arena, text, keep_case), cell_key(arena, spot->other, keep_case)) != 0)
            twin = i;
    }
    arena_release(arena, mark);
    return found(spot, twin);
}

static bool find_twin_numbers(const Table *table, Spot *spot) {
    const Column *column = spot->column;
    if (!column->fractional || column->origin != ORIGIN_PLAIN)
        return false;
    int count;
    const Keyed *numbers = column_sorted_numbers(table->reading->scratch, column, &count);
    for (int i = 1; i < count; i++) {
        spot->other = column->spellings[numbers[i - 1].item];
        if (numerals_may_be_versions(spot->other, column->spellings[numbers[i].item]))
            return found(spot, numbers[i].item);
    }
    return false;
}

bool has_twins(const Table *table, Spot *spot) {
    return find_twins(table, spot, spot->column->meanings.kinds) || find_twin_numbers(table, spot);
}

/* Spellings of one region have one name by now. */
static bool find_twin_regions(const Table *table, Spot *spot) {
    const Reading *reading = table->reading;
    InternTable loose = {.arena = reading->scratch}, seen = {.arena = reading->scratch};
    const char **firsts = NULL, *name;
    for (int r = 0; r < table->row_count; r++) {
        for (int i = 0; (name = region_name_of(reading->instance, r, i)); i++) {
            int names = seen.count, known = loose.count;
            if (intern_text(&seen, name) < names)
                continue;
            int key = intern_text(
                &loose, cell_loose_key(reading->scratch, name, reading->options->keep_case));
            if (firsts && key < known) {
                spot->other = firsts[key];
                return found(spot, spot->column->spelling_of[r]);
            }
            APPEND(reading->scratch, const char *, firsts, known, name);
        }
    }
    return false;
}

bool has_twin_classes(const Table *table, Spot *spot) {
    spot->column = table->classes;
    if (instance_lists_regions(table->reading->instance))
        return find_twin_regions(table, spot);
    return table->classes && find_twins(table, spot, NULL);
}

bool has_listed_class(const Table *table, Spot *spot) {
    spot->column = table->classes;
    return found(spot, find_unread_regions(table));
}

/* R writes NA for a missing class, but it may be North America. */
bool has_unknown_class(const Table *table, Spot *spot) {
    spot->column = table->classes;
    for (int i = 0; table->classes && i < table->classes->spelling_count; i++)
        if (table->classes->cells[i].kind == CELL_UNKNOWN)
            return found(spot, i);
    return false;
}

/* A text that is rare among numbers or yes and no, or a letter for a digit. */
bool has_stray(const Table *table, Spot *spot) {
    enum { MOST_SLIPS = 4, MOST_LEVELS = 10 };
    const Column *column = spot->column;
    int texts = column->rows_of_kind[CELL_TEXT], first = NONE, plain = 0;
    bool digits = false, like_digits = true;
    for (int i = 0; texts > 0 && i < column->spelling_count; i++) {
        const char *text = column->spellings[i];
        digits |= column->cells[i].style == STYLE_DIGIT;
        if (column->cells[i].kind != CELL_TEXT)
            continue;
        like_digits &= is_one_of(text, "o|l|i");
        bool is_level = listing_is_packed(text) || !text[strspn(text, "+")] ||
                        !isnan(read_range(text).low) || is_quantity(text);
        first = first == NONE && !is_level && !listing_read(table->reading->scratch, text).count
                    ? i
                    : first;
    }
    if (first == NONE || column->origin == ORIGIN_NOMINAL)
        return false;
    for (int r = 0; r < table->row_count; r++) {
        Cell cell = column->cells[column->spelling_of[r]];
        bool code = table->letter_codes && cell.style & LETTER_STYLES;
        plain += cell.kind == CELL_NUMBER || (cell_is_yes_or_no(cell) && !code);
    }
    /* As "5more" beside 2, 3 and 4: about as common as each of a few values. */
    bool is_common = texts > MOST_SLIPS && column->spelling_count <= MOST_LEVELS &&
                     2 * texts * column->spelling_count >= table->row_count;
    bool is_rare = !is_common && (3 * texts <= plain || (texts == 1 && plain > 1));
    return ((digits && like_digits) || is_rare) && found(spot, first);
}

bool mixes_styles(const Table *table, Spot *spot) {
    (void)table;
    return spot->column->meanings.mixes_styles;
}
