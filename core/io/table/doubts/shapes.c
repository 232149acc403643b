/* Tables that may be of another shape than a scenario in each row and a test in each column. */
#include "core/finish/merge.h"
#include "core/finish/regions.h"
#include "core/io/table/doubts/tests.h"
#include "core/support/intern.h"

#include <ctype.h>
#include <string.h>

/* Whether the texts, such as f_1 and f_2, number things of one of these kinds. */
static bool are_numbered(Arena *arena, const char *first, const char *last, const char *stems) {
    const char *stem = heading_stem(arena, first);
    return is_one_of(stem, stems) && strcmp(stem, heading_stem(arena, last)) == 0;
}

/* To a biologist a character is a test, and its name is no proper name. */
static bool names_characters(const Column *names) {
    const char *name = names->spellings[0], *space = strchr(name, ' ');
    return is_one_of(names->title, "character|characters") &&
           !isupper((unsigned char)(space ? space[1] : name[0]));
}

bool has_tests_in_rows(const Table *table, Spot *spot) {
    const ReadOptions *options = table->reading->options;
    Arena *arena = table->reading->scratch;
    const Column *names = table->names ? table->names : table->tests[0];
    if (options->name_column || options->transpose || options->items || table->sheet->format ||
        !column_is_distinct(table, names) || (!table->names && table->row_count < 3))
        return false;
    spot->other = arena_format(arena, "@%d", (int)(names - table->columns) + 1);
    const char *top = column_text(names, 0), *bottom = column_text(names, table->row_count - 1);
    const char *left = table->tests[0]->title, *right = table->tests[table->test_count - 1]->title;
    if (heading_is(top, HEADING_PRIOR) || heading_is(bottom, HEADING_PRIOR))
        return true;
    if (names->heading == HEADING_NAME)
        return false;
    return names->heading == HEADING_TEST || names_characters(names) ||
           are_numbered(arena, top, bottom, "t|q|test|question|sensor|residual|arr|symptom") ||
           are_numbered(arena, left, right, "h|fault|disease|scenario|hypothesis|state") ||
           (are_numbered(arena, top, bottom, "r|s") && are_numbered(arena, left, right, "f|d"));
}

typedef struct {
    int test, row; /* where an item was last seen, plus 1 */
} Sighting;

static bool may_be_a_place(const Table *table, const Column *column, const bool *series) {
    return column->rows_of_kind[CELL_TEXT] > 0 && column->letters == 0 &&
           (series ? series[column - table->columns] : table->sheet->header.count == 0);
}

/* An item is in a row once, and in different places in different rows. */
bool has_list_places(const Table *table, Spot *spot) {
    Arena *arena = table->reading->scratch;
    const bool *series = find_numbered_series(arena, &table->sheet->header, table->width);
    const Column **places = ALLOC(arena, const Column *, table->test_count);
    int count = 0, moves = 0, doubles = 0;
    for (int t = 0; !table->sheet->format && t < table->test_count; t++)
        if (may_be_a_place(table, table->tests[t], series))
            places[count++] = table->tests[t];
    InternTable items = {.arena = arena};
    Sighting *seen = NULL;
    for (int r = 0; count > 1 && r < table->row_count && 20 * doubles <= table->row_count; r++) {
        for (int p = 0; p < count; p++) {
            if (places[p]->cells[places[p]->spelling_of[r]].kind != CELL_TEXT)
                continue;
            int known = items.count, item = intern_text(&items, column_text(places[p], r));
            if (item == known)
                APPEND(arena, Sighting, seen, known, ((Sighting){p + 1, 0}));
            moves += seen[item].test != p + 1;
            doubles += seen[item].row == r + 1;
            seen[item] = (Sighting){p + 1, r + 1};
        }
    }
    spot->column = places[0];
    bool labelled = table->classes && !series; /* a data set, whose features may share words */
    return 20 * doubles <= table->row_count && moves > 0 && 10 * moves >= items.count && !labelled;
}

bool has_a_pair_to_a_line(const Table *table, Spot *spot) {
    int items = 0;
    for (int t = 0; t < table->test_count; t++)
        items +=
            table->tests[t]->origin == ORIGIN_TEST ? table->tests[t]->rows_of_kind[CELL_YES] : 0;
    const Column *labels = spot->column = table->names     ? table->names
                                          : table->classes ? table->classes
                                                           : table->tests[0];
    return table->reading->options->items && items == table->row_count &&
           labels->origin == ORIGIN_PLAIN && labels->spelling_count < table->row_count;
}

bool has_twin_items(const Table *table, Spot *spot) {
    const Reading *reading = table->reading;
    InternTable keys = {.arena = reading->scratch};
    for (int t = 0; reading->options->items && t < table->test_count; t++) {
        spot->column = table->tests[t];
        int first = intern_text(&keys, cell_loose_key(reading->scratch, spot->column->title,
                                                      reading->options->keep_case));
        spot->other = table->tests[first]->title;
        if (first < t)
            return true;
    }
    return false;
}

/* A square with 0 on the diagonal and positive numbers, not all 1, off it. */
static bool holds_distances(const Table *table) {
    int numbers = 0;
    for (int t = 0; table->test_count == table->row_count && t < table->test_count; t++) {
        const Column *column = table->tests[t];
        for (int r = 0; r < table->row_count; r++) {
            double value = column->cells[column->spelling_of[r]].value;
            if (!(r == t ? value == 0 : value > 0))
                return false;
        }
        numbers += column->rows_of_kind[CELL_NUMBER];
    }
    return numbers > 0;
}

static int count_headed(const Table *table, const char *headings) {
    int count = 0;
    for (const Column *column = table->columns; column < table->columns + table->width; column++)
        count += column->role != ROLE_IGNORED && is_one_of(column->title, headings) &&
                 column->rows_of_kind[CELL_NUMBER] + column->rows_of_kind[CELL_TEXT] > 0;
    return count;
}

bool is_a_map(const Table *table, Spot *spot) {
    bool travels = table->reading->instance->question.problem != PROBLEM_ODT;
    if (holds_distances(table))
        spot->other = "distances";
    else if (count_headed(table, "from|to|source|target|origin|destination|start|end|tail|head") >=
                 2 &&
             (travels || table->width <= 4))
        spot->other = "roads";
    else if (count_headed(table, "x|y|lat|latitude|lon|long|lng|longitude") >= 2 &&
             (travels || table->test_count == 2))
        spot->other = "places";
    return *spot->other;
}

bool has_class_conflicts(const Table *table, Spot *spot) {
    const Reading *reading = table->reading;
    if (!table->classes || reading->options->conflicts)
        return false;
    const int *twin = find_outcome_twins(reading->scratch, reading->instance);
    spot->row = find_conflict(reading->instance, twin);
    if (spot->row != NONE)
        spot->other = arena_format(reading->scratch, "%d", table_line(table, twin[spot->row]));
    return spot->row != NONE;
}
