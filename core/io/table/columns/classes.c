/* --class-column */
#include "core/io/table/columns/table.h"
#include "core/support/intern.h"

static bool check_filled(const Table *table, const Column *column) {
    for (int i = 0; i < column->spelling_count; i++) {
        const char *text = column->spellings[i];
        if (!*text || is_one_of(text, "?|??"))
            return reading_fail(table->reading, table_line(table, column_first_row(column, i)),
                                "this row's class, in column %s, is %s; give it one, or delete the "
                                "row",
                                column_label(table, column), *text ? "unknown" : "empty");
    }
    return true;
}

/* Equal for spellings of one class. Yes and no are not joined as among outcomes, since N and F may
 * be normal and faulty. */
static const char *class_key(const Reading *reading, const Column *column, int spelling) {
    double value = column->cells[spelling].value;
    if (column->origin == ORIGIN_NOMINAL)
        return column->spellings[spelling];
    if (isnan(value) || reading->options->keep_case)
        return cell_key(reading->scratch, column->spellings[spelling], reading->options->keep_case);
    return arena_string(reading->scratch, number_text(value + 0.0).text);
}

bool table_read_classes(const Table *table) {
    const Reading *reading = table->reading;
    const Column *column = table->classes;
    Instance *instance = reading->instance;
    const char *given = reading->options->conflicts;
    int rule = CONFLICTS_JOINT;
    if (!column)
        return !given || reading_fail(reading, 0, "--conflicts needs classes; add --class-column");
    if (!check_filled(table, column) ||
        (given && !parse_choice("--conflicts", given, conflict_rule_names, &rule, reading->error)))
        return false;
    instance->conflicts = (ConflictRule)rule;
    InternTable keys = {.arena = reading->scratch};
    const char **by_key = ALLOC(reading->scratch, const char *, column->spelling_count);
    const char **names = ALLOC(reading->scratch, const char *, column->spelling_count);
    for (int i = 0; i < column->spelling_count; i++) {
        int key = intern_text(&keys, class_key(reading, column, i));
        if (!by_key[key])
            by_key[key] = arena_string(instance->arena, column->spellings[i]);
        names[i] = by_key[key];
    }
    for (int r = 0; r < table->row_count; r++)
        instance->scenario_classes[r] = names[column->spelling_of[r]];
    return true;
}
