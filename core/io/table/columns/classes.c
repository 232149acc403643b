/* --class-column */
#include "core/io/table/columns/regions.h"
#include "core/support/intern.h"

static bool is_missing(const char *text) {
    return !*text || is_one_of(text, "?|??");
}

static bool check_filled(const Table *table, const Column *column, const Listing *lists) {
    for (int i = 0; i < column->spelling_count; i++) {
        const char *text = column->spellings[i];
        bool is_list = lists && lists[i].form != LISTING_NONE;
        const char *fault = is_missing(text)                 ? *text ? "is unknown" : "is empty"
                            : is_list && lists[i].count == 0 ? "is an empty list of regions"
                                                             : NULL;
        for (int p = 0; is_list && p < lists[i].count; p++)
            fault = is_missing(lists[i].parts[p]) ? "lists an unknown region" : fault;
        if (fault)
            return reading_fail(
                table->reading, table_line(table, column_first_row(column, i)),
                "this row's class, in column %s, %s; give it one, or delete the row",
                column_label(table, column), fault);
    }
    return true;
}

typedef struct {
    const Reading *reading;
    const Column *column;
    InternTable keys;
    const char **by_key; /* the first spelling of each */
} ClassNames;

/* Equal for spellings of one class. Yes and no are not joined as among outcomes, since N and F may
 * be normal and faulty. */
static const char *class_key(const ClassNames *names, const char *text, double value) {
    const Reading *reading = names->reading;
    if (names->column->origin == ORIGIN_NOMINAL)
        return text;
    if (isnan(value) || reading->options->keep_case)
        return cell_key(reading->scratch, text, reading->options->keep_case);
    return arena_string(reading->scratch, number_text(value + 0.0).text);
}

static const char *class_name(ClassNames *names, const char *text, double value) {
    int known = names->keys.count, key = intern_text(&names->keys, class_key(names, text, value));
    if (key == known)
        APPEND(names->reading->scratch, const char *, names->by_key, known,
               arena_string(names->reading->instance->arena, text));
    return names->by_key[key];
}

/* Gives a row the class of its spelling. */
static void set_class(ClassNames *names, int row, const Listing *lists) {
    Instance *instance = names->reading->instance;
    const Column *column = names->column;
    int spelling = column->spelling_of[row];
    if (!lists || lists[spelling].form == LISTING_NONE) {
        instance->scenario_classes[row] =
            class_name(names, column->spellings[spelling], column->cells[spelling].value);
        return;
    }
    Listing list = lists[spelling];
    const char **regions = ALLOC(names->reading->scratch, const char *, list.count);
    for (int p = 0; p < list.count; p++)
        regions[p] = class_name(names, list.parts[p], cell_read(list.parts[p], '.').value);
    instance_set_regions(instance, row, regions, list.count);
}

/* Says it in the table's terms, before the instance does in its own. */
static bool check_cells(const Table *table) {
    const Instance *instance = table->reading->instance;
    for (int r = 0; instance->cell_lists && r < table->row_count; r++)
        if (instance->scenario_regions[r])
            return reading_fail(
                table->reading, table_line(table, r),
                "'%.60s' in column %s lists regions, which do not go with cells of "
                "several outcomes; give each row one class, or each cell one outcome",
                column_text(table->classes, r), column_label(table, table->classes));
    return true;
}

bool table_read_classes(const Table *table) {
    const Reading *reading = table->reading;
    const Column *column = table->classes;
    Instance *instance = reading->instance;
    const char *given = reading->options->conflicts;
    int rule = CONFLICTS_JOINT;
    if (!column)
        return !given || reading_fail(reading, 0, "--conflicts needs classes; add --class-column");
    const Listing *lists = read_region_lists(table);
    if (!check_filled(table, column, lists) ||
        (given && !parse_choice("--conflicts", given, conflict_rule_names, &rule, reading->error)))
        return false;
    instance->conflicts = (ConflictRule)rule;
    ClassNames names = {reading, column, .keys.arena = reading->scratch};
    int *model = ALLOC(reading->scratch, int, column->spelling_count); /* a row of each, plus 1 */
    for (int r = 0; r < table->row_count; r++) {
        int *first = &model[column->spelling_of[r]];
        if (*first == 0) {
            set_class(&names, r, lists);
            *first = r + 1;
        }
        instance->scenario_classes[r] = instance->scenario_classes[*first - 1];
        instance->scenario_regions[r] = instance->scenario_regions[*first - 1];
    }
    return check_cells(table);
}
