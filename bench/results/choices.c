#include "bench/results/choices.h"

#include "bench/support/prose.h"

OrderChoices experiment_choices(Arena *arena, const Experiment *experiment) {
    OrderChoices choices = {experiment->solvers, experiment->points,       names_new(arena),
                            names_new(arena),    experiment->solver_count, experiment->point_count};
    for (int g = 0; g < experiment->group_count; g++) {
        names_add(arena, &choices.groups, experiment->groups[g].name);
        names_add(arena, &choices.axes, experiment->groups[g].axis);
    }
    return choices;
}

static bool takes_trial(const Experiment *experiment, const Order *order, int trial) {
    const GridPoint *point = &experiment->points[experiment->trials[trial].point];
    return order_takes(order, experiment->groups[point->group].name, point);
}

static const char *groups_with_runs(Arena *arena, const Experiment *experiment) {
    const char *list = "";
    for (int t = 0, last = NONE; t < experiment->trial_count; t++) {
        int group = experiment->points[experiment->trials[t].point].group;
        list = text_join(arena, list, ", ", group != last ? experiment->groups[group].name : "");
        last = group;
    }
    return list;
}

bool order_check_runs(Arena *arena, const Experiment *experiment, const Order *order,
                      Error *error) {
    if (experiment->run_count == 0)
        return error_set(error, "there is no finished run yet; 'isobench run' makes them");
    bool *has_run = ALLOC(arena, bool, experiment->solver_count);
    for (const Run *run = experiment->runs; run < experiment->runs + experiment->run_count; run++)
        has_run[run->solver] = has_run[run->solver] || takes_trial(experiment, order, run->trial);
    Names ran = names_new(arena), needed = names_new(arena);
    for (int s = 0; s < experiment->solver_count; s++)
        if (has_run[s])
            names_add(arena, &ran, experiment->solvers[s].name);
    if (ran.count == 0)
        return error_set(error,
                         "there is no run on these groups and values; the groups with runs are %s",
                         groups_with_runs(arena, experiment));
    names_add_all(arena, &needed, order->solvers.items);
    if (order->y == QUANTITY_OVER_SOLVER)
        names_add(arena, &needed, order->baseline);
    for (const char **name = needed.items; *name; name++)
        if (!name_is_among(*name, ran.items))
            return error_set(error, "%s has no run on these groups and values; choose from %s",
                             *name, names_text(arena, ran));
    return true;
}
