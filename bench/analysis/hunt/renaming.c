#include "bench/analysis/hunt/renaming.h"

#include "core/question.h"

/* Of one vertex at a time. */
typedef struct {
    Arena *arena;
    int *shown, count; /* its outcomes, ascending */
    int *names;        /* the new name for each of those */
    int *name_of;      /* the same, by outcome */
} Naming;

static Naming naming_new(const Candidate *candidate) {
    Arena *arena = arena_new();
    int limit = candidate->outcome_limit;
    return (Naming){arena, ALLOC(arena, int, limit), 0, ALLOC(arena, int, limit),
                    ALLOC(arena, int, limit)};
}

static OutcomeList outcomes_in(const Candidate *candidate, const Outcome *cell) {
    int list = candidate_symbol_of(candidate, *cell) - candidate->outcome_limit;
    return list >= 0 ? candidate->lists[list] : (OutcomeList){cell, 1};
}

static void naming_load(Naming *naming, const Candidate *candidate, int vertex) {
    for (int outcome = 0; outcome < candidate->outcome_limit; outcome++)
        naming->name_of[outcome] = NONE;
    for (int s = 0; s < candidate->m; s++) {
        OutcomeList list = outcomes_in(candidate, &candidate_row(candidate, s)[vertex]);
        for (int i = 0; i < list.count; i++)
            naming->name_of[list.outcomes[i]] = list.outcomes[i];
    }
    naming->count = 0;
    for (int outcome = 0; outcome < candidate->outcome_limit; outcome++)
        if (naming->name_of[outcome] != NONE) {
            naming->shown[naming->count] = outcome;
            naming->names[naming->count++] = outcome;
        }
}

static void swap_names(Naming *naming, int i, int j) {
    int held = naming->names[i];
    naming->names[i] = naming->names[j];
    naming->names[j] = held;
}

static bool rename_cell(const Naming *naming, const Candidate *candidate, Outcome *cell) {
    OutcomeList old = outcomes_in(candidate, cell);
    if (old.count == 1) {
        *cell = (Outcome)naming->name_of[*cell];
        return true;
    }
    for (int list = 0; list < candidate->list_count; list++) {
        bool matches = candidate->lists[list].count == old.count;
        for (int i = 0; matches && i < old.count; i++)
            matches = outcome_list_has(candidate->lists[list], naming->name_of[old.outcomes[i]]);
        if (matches) {
            *cell = candidate_cell_of(candidate, candidate->outcome_limit + list);
            return true;
        }
    }
    return false;
}

static bool naming_apply(Naming *naming, Candidate *candidate, int vertex) {
    for (int i = 0; i < naming->count; i++)
        naming->name_of[naming->shown[i]] = naming->names[i];
    for (int s = 0; s < candidate->m; s++)
        if (!rename_cell(naming, candidate, &candidate_row(candidate, s)[vertex]))
            return false;
    return true;
}

static int renamable_vertices(const Candidate *candidate) {
    return problem_serves_demand(candidate->question.problem) ? 0 : candidate->n;
}

double count_renamings(const Candidate *candidate) {
    Naming naming = naming_new(candidate);
    double count = 1;
    for (int v = 0; v < renamable_vertices(candidate); v++) {
        naming_load(&naming, candidate, v);
        for (int i = 2; i <= naming.count; i++)
            count *= i;
    }
    arena_free(naming.arena);
    return count;
}

bool rename_by_index(Candidate *candidate, int index) {
    Naming naming = naming_new(candidate);
    bool renamed = true;
    for (int v = 0; renamed && v < renamable_vertices(candidate); v++) {
        naming_load(&naming, candidate, v);
        for (int i = 1; i < naming.count; i++) { /* the index's digits are a shuffle's draws */
            swap_names(&naming, i, i - index % (i + 1));
            index /= i + 1;
        }
        renamed = naming_apply(&naming, candidate, v);
    }
    arena_free(naming.arena);
    return renamed;
}

bool rename_at_random(Candidate *candidate, Random *random, bool reversed) {
    Naming naming = naming_new(candidate);
    bool renamed = true;
    for (int v = 0; renamed && v < renamable_vertices(candidate); v++) {
        naming_load(&naming, candidate, v);
        if (random)
            random_shuffle(random, naming.names, naming.count);
        for (int i = 0; reversed && i < naming.count; i++) {
            int rank = 0;
            while (naming.shown[rank] != naming.names[i])
                rank++;
            naming.names[i] = naming.shown[naming.count - 1 - rank];
        }
        renamed = naming_apply(&naming, candidate, v);
    }
    arena_free(naming.arena);
    return renamed;
}
