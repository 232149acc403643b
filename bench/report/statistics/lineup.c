#include "bench/report/statistics/lineup.h"

#include "bench/support/prose.h"
#include "core/support/sort.h"

static bool took_part(const Slice *slice, int trial, int solver) {
    const Run *run = slice_run(slice, trial, solver);
    return run && run->status != STATUS_UNSUPPORTED;
}

static int count_taken(const Slice *slice, Selection among, int solver) {
    int count = 0;
    for (int i = 0; i < among.count; i++)
        count += took_part(slice, among.trials[i], solver);
    return count;
}

/* Solvers join, the most widely run first, while they share half of the first one's instances. */
static bool *choose_members(const Slice *slice, Selection *shared, Quantity quantity,
                            bool with_exact, int *absent) {
    int solver_count = slice->solver_count, candidates = 0;
    bool are_named = slice->order->solvers.count > 0;
    Keyed *order = ALLOC(slice->arena, Keyed, solver_count);
    for (int s = 0; s < solver_count; s++) {
        int taken = count_taken(slice, *shared, s);
        if (are_named ||
            (taken > 0 && (slice->solvers[s].exact && quantity != QUANTITY_INTEGRALITY_GAP
                               ? with_exact
                               : is_news(slice, *shared, quantity, s))))
            order[candidates++] = (Keyed){-taken, s};
    }
    sort_keyed(order, candidates);
    bool *members = ALLOC(slice->arena, bool, solver_count);
    int *trials = COPY(slice->arena, int, shared->trials, shared->count);
    shared->trials = trials;
    for (int c = 0; c < candidates; c++) {
        int solver = order[c].item, kept = 0;
        members[solver] = are_named || 2 * count_taken(slice, *shared, solver) > -order[0].key;
        *absent += !members[solver];
        if (!members[solver])
            continue;
        for (int i = 0; i < shared->count; i++)
            if (took_part(slice, trials[i], solver))
                trials[kept++] = trials[i];
        shared->count = kept;
    }
    return members;
}

static void note_hidden(Arena *arena, Lineup *lineup, int count, const char *noun,
                        const char *why) {
    if (count > 0)
        text_add(arena, &lineup->note, "; ", "%s %s", text_count(arena, count, noun), why);
}

Lineup lineup_of(const Slice *slice, Quantity quantity, bool with_exact) {
    Arena *arena = slice->arena;
    Selection among = quantity_needs_optimum(quantity)
                          ? select_measured(slice, slice->trials, OVER_OPTIMUM)
                          : slice->trials;
    Lineup lineup = {.trials = among, .note = ""};
    int absent = 0;
    const bool *members = choose_members(slice, &lineup.trials, quantity, with_exact, &absent);
    for (int s = 0; s < slice->solver_count; s++)
        if (members[s])
            entrants_add(slice, lineup.trials, quantity, s, &lineup.entrants, &lineup.count);
    note_hidden(arena, &lineup, slice->trials.count - among.count, "instance",
                "without a proved optimum");
    note_hidden(arena, &lineup, among.count - lineup.trials.count, "instance",
                "that only some solvers ran on");
    note_hidden(arena, &lineup, absent, "solver", "run on too few of these");
    lineup.note = *lineup.note ? arena_format(arena, "Not shown: %s.", lineup.note) : "";
    return lineup;
}
