#include "solvers/exact/star/search/knowledge.h"

enum { SMALL_SET = 3 };

static Known estimate_under_cap(Searcher *searcher, Set set, const Past *past);

/* Estimates solve no set with overlapping parts. */
static bool parts_fit(Searcher *searcher, Set set, const Past *past, int test) {
    int scenarios[MAX_ESTIMATED_OPTIMUM], starts[MAX_ESTIMATED_OPTIMUM + 1];
    Split split = {.scenarios = scenarios, .starts = starts};
    split_set(&searcher->splitter, set, searcher->table->vertices[test], &split);
    for (int p = 0; p < split.count; p++) {
        Set part = split_part(&split, p);
        Past left = past_of_part(searcher->table, past, part, test);
        if (!past_is_capped(&left))
            continue;
        if (worst_floor(searcher->table, part, left.arity) > left.allowance)
            return false;
        if (!set_is_decided(searcher->table, part) &&
            estimate_under_cap(searcher, part, &left).choice == UNSOLVED)
            return false;
    }
    return true;
}

static Known estimate_under_cap(Searcher *searcher, Set set, const Past *past) {
    Known known = searcher->pricer->estimate(searcher->pricer, set, past);
    if (known.choice != UNSOLVED && !parts_fit(searcher, set, past, known.choice))
        known.choice = UNSOLVED;
    return known;
}

Known estimate_set(Searcher *searcher, Set set, const Past *past) {
    return past_is_capped(past) ? estimate_under_cap(searcher, set, past)
                                : searcher->pricer->estimate(searcher->pricer, set, past);
}

static Known look_up_without_cap(Searcher *searcher, Set set, const Past *past) {
    Pricer *pricer = searcher->pricer;
    Known known = {0, UNSOLVED, false};
    bool estimated = set.count <= SMALL_SET;
    if (estimated && (known = pricer->estimate(pricer, set, past)).choice != UNSOLVED)
        return known;
    if (searcher_recall(searcher, set, past, &known) || estimated)
        return known;
    searcher->worker->work += 20L * set.count;
    known = pricer->estimate(pricer, set, past);
    if (set.count > pricer->remember_above)
        searcher_remember(searcher, set, past, known);
    return known;
}

static void plan_parts(Searcher *searcher, Set set, const Past *past, int test) {
    ArenaMark mark = arena_mark(searcher->worker->scratch);
    Step step = step_new(searcher, set);
    step_take(searcher, &step, past, 0, test);
    for (int p = 0; p < step.split.count; p++) {
        Set part = split_part(&step.split, p);
        Past left = step_past(searcher, &step, part);
        if (!set_is_decided(searcher->table, part) &&
            !searcher_add_plan(searcher, part, &left,
                               endgame_solve(searcher->endgame, searcher->worker, part, 1)))
            worker_stop(searcher->worker, STOP_MEMORY);
    }
    arena_release(searcher->worker->scratch, mark);
}

static Known look_up_endgame(Searcher *searcher, Set set, const Past *past) {
    Known known = {0, UNSOLVED, true};
    if (searcher_recall(searcher, set, past, &known))
        return known;
    known = endgame_solve(searcher->endgame, searcher->worker, set, past->allowance);
    if (known.choice != UNSOLVED) {
        plan_parts(searcher, set, past, known.choice);
        if (!searcher_add_plan(searcher, set, past, known))
            worker_stop(searcher->worker, STOP_MEMORY);
    }
    searcher_remember(searcher, set, past, known);
    return known;
}

Known look_up_set(Searcher *searcher, Set set, const Past *past) {
    if (!past_is_capped(past))
        return look_up_without_cap(searcher, set, past);
    if (worst_floor(searcher->table, set, past->arity) > past->allowance)
        return (Known){INFINITY, UNSOLVED, true};
    if (endgame_applies(searcher->endgame, past->allowance))
        return look_up_endgame(searcher, set, past);
    Past free = past_without_cap(past);
    Known loose = look_up_without_cap(searcher, set, &free), tight = {0, UNSOLVED, false};
    if (loose.choice != UNSOLVED && set.count <= MAX_ESTIMATED_OPTIMUM &&
        (tight = estimate_under_cap(searcher, set, past)).choice != UNSOLVED)
        return tight;
    searcher_recall(searcher, set, past, &tight);
    tight.by_cap = !reaches(loose.value, tight.value);
    if (tight.choice == UNSOLVED)
        tight.value = max_double(tight.value, loose.value);
    return tight;
}

void file_result(Searcher *searcher, Set set, const Past *past, Known known) {
    if (!past_is_capped(past) || known.by_cap || known.choice != UNSOLVED)
        searcher_remember(searcher, set, past, known);
    if (past_is_capped(past) && !known.by_cap) {
        Past free = past_without_cap(past);
        searcher_remember(searcher, set, &free, (Known){known.value, UNSOLVED, false});
    }
}
