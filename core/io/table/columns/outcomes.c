#include "core/io/table/columns/outcomes.h"

#include "core/io/table/cells/numerals.h"
#include "core/io/table/columns/either.h"
#include "core/io/table/columns/yes_no.h"
#include "core/support/compare.h"
#include "core/support/intern.h"
#include "core/support/random.h"

typedef struct {
    const Table *table;
    Instance *instance;
    Arena *passing; /* cleared after each column */
    UnknownRule rule;
    Random random;
} Encoder;

typedef struct {
    const Column *column;
    const CellKind *kinds;
    int *outcome_of;     /* per spelling; NONE where it has several, or is drawn */
    int *filled_rows;    /* per spelling with several outcomes: a row that has them, plus 1 */
    const char **labels; /* per outcome */
    int outcome_count;
} Coding;

static int add_outcome(Coding *coding, const char *label) {
    coding->labels[coding->outcome_count] = label;
    return coding->outcome_count++;
}

static void code_yes_and_no(Coding *coding) {
    const Column *column = coding->column;
    const char *first[2] = {NULL, NULL};
    int styles = 0;
    coding->outcome_count = column->meanings.is_binary ? 2 : 0;
    for (int i = 0; i < column->spelling_count; i++) {
        if (coding->kinds[i] != CELL_YES && coding->kinds[i] != CELL_NO)
            continue;
        int outcome = coding->outcome_of[i] = coding->kinds[i] == CELL_YES;
        if (!first[outcome] && column->cells[i].style)
            first[outcome] = column->spellings[i];
        styles |= column->cells[i].style;
        coding->outcome_count = max_int(coding->outcome_count, outcome + 1);
    }
    bool telling = !(styles & ~(STYLE_SIGN | STYLE_PRESENCE | STYLE_SWITCH));
    coding->labels[0] = telling && first[0] ? first[0] : "no";
    coding->labels[1] = telling && first[1] ? first[1] : "yes";
}

static void code_numbers(const Encoder *encoder, Coding *coding) {
    const Column *column = coding->column;
    int count;
    const Keyed *numbers = column_sorted_numbers(encoder->passing, column, &count);
    for (int i = 0; i < count; i++) {
        if (i == 0 || numbers[i].key != numbers[i - 1].key) {
            add_outcome(coding,
                        arena_string(encoder->passing, number_text(numbers[i].key + 0.0).text));
        } else if (column->origin == ORIGIN_NOMINAL ||
                   numerals_may_be_versions(column->spellings[numbers[i - 1].item],
                                            column->spellings[numbers[i].item])) {
            coding->labels[coding->outcome_count - 1] = column->spellings[numbers[i - 1].item];
            add_outcome(coding, column->spellings[numbers[i].item]);
        }
        coding->outcome_of[numbers[i].item] = coding->outcome_count - 1;
    }
}

static void code_texts(const Encoder *encoder, Coding *coding) {
    const Column *column = coding->column;
    bool keep_case = encoder->table->reading->options->keep_case;
    InternTable keys = {.arena = encoder->passing};
    int first = coding->outcome_count;
    for (int i = 0; i < column->spelling_count; i++) {
        if (coding->kinds[i] != CELL_TEXT)
            continue;
        const char *text = column->spellings[i];
        const char *key =
            column->origin == ORIGIN_NOMINAL ? text : cell_key(encoder->passing, text, keep_case);
        coding->outcome_of[i] = first + intern_text(&keys, key);
        if (coding->outcome_of[i] == coding->outcome_count)
            add_outcome(coding, text);
    }
}

/* The outcome that unknown cells share, or NONE if they take those of the other cells. */
static int unknown_outcome(const Encoder *encoder, Coding *coding) {
    const Column *column = coding->column;
    UnknownRule rule = encoder->rule;
    if ((rule == UNKNOWN_RANDOM || rule == UNKNOWN_ANY) && coding->outcome_count > 0)
        return NONE;
    if (rule != UNKNOWN_NO)
        return add_outcome(coding, "unknown");
    if (column->meanings.is_binary)
        return 0;
    for (int i = 0; i < column->spelling_count; i++)
        if (column->cells[i].kind == CELL_NO && coding->kinds[i] != CELL_UNKNOWN &&
            !(column->cells[i].style & (STYLE_Y_N | STYLE_T_F)))
            return coding->outcome_of[i];
    return add_outcome(coding, "no");
}

static void code_unknowns_and_lists(const Encoder *encoder, Coding *coding) {
    int unknown = NONE;
    for (int i = 0; i < coding->column->spelling_count; i++) {
        if (coding->kinds[i] == CELL_UNKNOWN && unknown == NONE)
            unknown = unknown_outcome(encoder, coding);
        if (coding->kinds[i] == CELL_UNKNOWN || coding->kinds[i] == CELL_LIST)
            coding->outcome_of[i] = coding->kinds[i] == CELL_LIST ? NONE : unknown;
    }
}

/* Only the first cell of each spelling is worked out, since a list may be as long as the column. */
static int fill_several(const Encoder *encoder, const Coding *coding, int vertex, int row) {
    Instance *instance = encoder->instance;
    int spelling = coding->column->spelling_of[row], earlier = coding->filled_rows[spelling] - 1;
    size_t first = (size_t)vertex * instance->m;
    coding->filled_rows[spelling] = row + 1;
    if (earlier != NONE) {
        if (instance->cell_lists)
            instance->cell_lists[first + row] = instance->cell_lists[first + earlier];
        return instance->outcomes[first + earlier];
    }
    bool any = coding->kinds[spelling] == CELL_UNKNOWN;
    const Alternatives *parts = any ? NULL : &coding->column->alternatives[spelling];
    int count = any ? coding->outcome_count : parts->count;
    Outcome *outcomes = ALLOC(encoder->passing, Outcome, count);
    for (int i = 0; i < count; i++)
        outcomes[i] = (Outcome)(any ? i : coding->outcome_of[parts->spellings[i]]);
    instance_set_outcomes(instance, row, vertex, outcomes, count);
    return instance->outcomes[first + row];
}

static void fill_vertex(Encoder *encoder, const Coding *coding, int vertex) {
    const Column *column = coding->column;
    Instance *instance = encoder->instance;
    bool has_yes = column->meanings.is_binary;
    for (int i = 0; i < column->spelling_count; i++)
        has_yes |= coding->kinds[i] == CELL_YES;
    Outcome *outcomes = outcomes_at(instance, vertex);
    for (int r = 0; r < instance->m; r++) {
        int spelling = column->spelling_of[r], outcome = coding->outcome_of[spelling];
        if (outcome == NONE)
            outcome = coding->kinds[spelling] == CELL_UNKNOWN && encoder->rule == UNKNOWN_RANDOM
                          ? random_below(&encoder->random, coding->outcome_count)
                          : fill_several(encoder, coding, vertex, r);
        outcomes[r] = (Outcome)outcome;
        bool is_demand =
            has_yes & (outcome == 1) & (possible_outcomes(instance, vertex, r).count == 1);
        demand_of(instance, r)[vertex / WORD_BITS] |= (Word)is_demand << vertex % WORD_BITS;
    }
}

static bool encode_column(Encoder *encoder, const Column *column, int vertex) {
    Instance *instance = encoder->instance;
    Coding coding = {.column = column,
                     .kinds = column->meanings.kinds,
                     .outcome_of = ALLOC(encoder->passing, int, column->spelling_count),
                     .filled_rows = ALLOC(encoder->passing, int, column->spelling_count),
                     .labels = ALLOC(encoder->passing, const char *, column->spelling_count + 3)};
    if (!check_alternatives(encoder->table, column))
        return false;
    code_yes_and_no(&coding);
    code_numbers(encoder, &coding);
    code_texts(encoder, &coding);
    code_unknowns_and_lists(encoder, &coding);
    if (coding.outcome_count > MAX_OUTCOME + 1)
        return reading_fail(encoder->table->reading, 0,
                            "column %s has %d outcomes, past the limit of %d; "
                            "leave it out with --ignore",
                            column_label(encoder->table, column), coding.outcome_count,
                            MAX_OUTCOME + 1);
    fill_vertex(encoder, &coding, vertex);
    const char **labels = ALLOC(instance->arena, const char *, coding.outcome_count + 1);
    for (int outcome = 0; outcome < coding.outcome_count; outcome++)
        labels[outcome] = arena_string(instance->arena, coding.labels[outcome]);
    instance->outcome_names[vertex] = labels;
    return true;
}

bool table_encode_outcomes(Table *table) {
    const Reading *reading = table->reading;
    const char *given = reading->options->unknown;
    int rule = UNKNOWN_OWN;
    if (given && !parse_choice("--unknown", given, unknown_rule_names, &rule, reading->error))
        return false;
    for (int t = 0; reading->options->either && t < table->test_count; t++)
        column_split_lists(table, table->tests[t]);
    table_settle_meanings(table);
    Encoder encoder = {table, reading->instance, arena_child(reading->scratch), (UnknownRule)rule,
                       random_seeded(reading->options->seed)};
    for (int t = 0; t < table->test_count; t++) {
        if (!encode_column(&encoder, table->tests[t], t + 1))
            return false;
        arena_clear(encoder.passing);
    }
    return true;
}
