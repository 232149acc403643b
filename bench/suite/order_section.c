#include "bench/suite/order_section.h"

#include "bench/output/markup.h"

#include <string.h>
#include <strings.h>

bool section_is_order(const IniSection *section) {
    return strcmp(section->kind, "figure") == 0 || strcmp(section->kind, "table") == 0;
}

static bool check_name(const IniSection *section, Error *error) {
    if (!is_plain_name(section->name))
        return ini_fail(error, section, section,
                        "this name becomes that of files, so it must be " PLAIN_NAME_RULE
                        "; rename it");
    bool is_taken =
        strcasecmp(section->name, "all") == 0 || strcasecmp(section->name, "macros") == 0;
    if (is_taken && strcmp(section->kind, "table") == 0)
        return ini_fail(error, section, section,
                        "the report has its own tables/%s.tex; choose another name", section->name);
    return true;
}

static bool read_entry(Arena *arena, const IniSection *section, const IniEntry *entry,
                       const OrderChoices *choices, Order *order, Error *error) {
    static const char *const lists[] = {"group",     "where",     "solver", "label",
                                        "tex-label", "statistic", NULL};
    static const char *const prose[] = {"title", "x-label", "y-label", NULL};
    const char *name = strcmp(entry->key, "solvers") == 0 ? "solver" : entry->key;
    const char *whole[] = {
        name_is_among(name, prose) ? ini_text(arena, section, name) : entry->value, NULL};
    int count = 1;
    const char *const *values = name_is_among(name, lists) ? ini_list(arena, entry, &count) : whole;
    if (count == 0)
        return error_set(error, "it has no value; give it one, or remove the line");
    for (; *values; values++) {
        const char *value = *values;
        while (strcmp(name, "tex-label") == 0 && values[1] &&
               !tex_is_whole(value)) /* as in \cite{a,b} */
            value = arena_format(arena, "%s,%s", value, *++values);
        if (!order_set(arena, order, choices, name, value, error))
            return false;
    }
    return true;
}

bool order_read(Arena *arena, const IniSection *section, const OrderChoices *choices, Order *order,
                Error *error) {
    bool is_table = strcmp(section->kind, "table") == 0;
    Names keys = names_new(arena);
    for (const Option *option = order_options; option->name; option++)
        names_add(arena, &keys, option->name);
    for (const Option *option = is_table ? table_options : figure_options; option->name; option++)
        names_add(arena, &keys, option->name);
    names_add(arena, &keys, "solvers"); /* as in the other sections */
    if (!check_name(section, error) || !ini_check_keys(section, keys.items, error))
        return false;
    *order = order_new(arena, is_table ? KIND_TABLE : KIND_RATIO);
    order->name = section->name;
    for (const IniEntry *entry = section->entries; entry < section->entries + section->entry_count;
         entry++)
        if (!read_entry(arena, section, entry, choices, order, error))
            return error_locate(error, "%s:%d: %s", section->path, entry->line, entry->key);
    return order_check(order, error) || ini_locate(error, section, section);
}

static OrderChoices choices_of(Arena *arena, const Plan *plan) {
    GridPoint *points = ALLOC(arena, GridPoint, plan->point_count);
    OrderChoices choices = {plan->solvers,      points,
                            names_new(arena),   names_new(arena),
                            plan->solver_count, plan->point_count};
    for (int p = 0; p < plan->point_count; p++)
        points[p] = plan->points[p].grid;
    for (int g = 0; g < plan->group_count; g++) {
        names_add(arena, &choices.groups, plan->groups[g].group.name);
        names_add(arena, &choices.axes, plan->groups[g].group.axis);
    }
    return choices;
}

static bool takes_a_run(const Order *order, const Plan *plan) {
    for (const PlanPoint *point = plan->points; point < plan->points + plan->point_count; point++) {
        const PlanGroup *group = group_of(plan, point);
        if (!order_takes(order, group->group.name, &point->grid))
            continue;
        for (int i = 0; i < group->solver_count; i++)
            if (order->solvers.count == 0 ||
                name_is_among(plan->solvers[group->solvers[i]].name, order->solvers.items))
                return true;
    }
    return false;
}

static bool check_section(Arena *arena, const IniSection *section, const Plan *plan, Error *error) {
    OrderChoices choices = choices_of(arena, plan);
    Order order;
    return order_read(arena, section, &choices, &order, error) &&
           (takes_a_run(&order, plan) ||
            ini_fail(error, section, section,
                     "none of these solvers runs on these groups and values; choose others"));
}

bool orders_check(const IniFile *file, const Plan *plan, Error *error) {
    Arena *scratch = arena_new();
    bool sound = true;
    for (int i = 0; sound && i < file->section_count; i++) {
        sound = !section_is_order(&file->sections[i]) ||
                check_section(scratch, &file->sections[i], plan, error);
        arena_clear(scratch);
    }
    arena_free(scratch);
    return sound;
}
