#include "solvers/exact/rounds/round_search.h"

#include <float.h>
#include <stdlib.h>

enum { MAX_DEPTH = 2000 }; /* a thread's stack could overflow beyond */
#define NEAR_TIE 1e-13

/* A part after a visit. */
typedef struct {
    const Part *part;
    bool was_split;
    RoundState *alone; /* if the rest of the round were its own: at most its cost if it stays */
    RoundState *away;  /* if it leaves; null where that cannot pay */
    double rest;       /* a bound on this part and all later ones */
} Follower;

/* One visit of a state, being priced. */
typedef struct {
    RoundSearch *search;
    RoundState *state;
    double budget;
    int vertex;
    double toll; /* of the step itself */
    Follower *followers;
    int count;
    int *stayers;
} Visit;

static const Instance *instance_of(const RoundSearch *search) {
    return search->parts->job->instance;
}

/* The cost of two sets of scenarios together. */
static double join(const RoundSearch *search, double one, double other) {
    return question_minimises_worst(instance_of(search)) ? max_double(one, other) : one + other;
}

static bool is_solved(const RoundState *state) {
    return state->lower >= state->upper;
}

RoundSearch round_search_new(Parts *parts, Arena *arena, int width) {
    size_t bytes = sizeof(RoundState) + parts->job->instance->m * sizeof(int);
    return (RoundSearch){.parts = parts,
                         .width = width,
                         .keys = {.arena = arena},
                         .probe = arena_alloc(arena, 1, bytes)};
}

/* More rounds than visits are of no use, so such states are one. */
static RoundState *fill_probe(RoundSearch *search, const int *parts, int count, int vertex,
                              int rounds) {
    const Instance *instance = instance_of(search);
    RoundState *probe = search->probe;
    int most_visits = 0;
    for (int i = 0; i < count; i++) {
        probe->parts[i] = parts[i];
        most_visits = max_int(most_visits, search->parts->by_number[parts[i]]->most_visits);
    }
    if (count > 1)
        sort_ints(probe->parts, count);
    probe->count = count;
    probe->position = question_ignores_position(instance) ? instance->root : vertex;
    probe->rounds = min_int(rounds, most_visits);
    probe->upper = INFINITY;
    return probe;
}

static RoundState *copy_probe(RoundSearch *search) {
    return arena_copy(search->keys.arena, search->probe, 1,
                      sizeof(RoundState) + search->probe->count * sizeof(int));
}

static RoundState *state_of(RoundSearch *search, const int *parts, int count, int vertex,
                            int rounds) {
    const RoundState *probe = fill_probe(search, parts, count, vertex, rounds);
    size_t key_start = offsetof(RoundState, position), key_bytes = (2 + count) * sizeof(int);
    int number = interned_bytes(&search->keys, (const char *)probe + key_start, key_bytes);
    if (number != NONE)
        return search->states[number];
    RoundState *state = copy_probe(search);
    if (count == 1)
        state->lower = part_bound(search->parts, search->parts->by_number[parts[0]], vertex);
    number = search->keys.count;
    APPEND(search->keys.arena, RoundState *, search->states, number, state);
    intern_bytes(&search->keys, (const char *)state + key_start, key_bytes);
    return state;
}

RoundState *round_search_start(RoundSearch *search, const Part *part, int rounds, int first) {
    fill_probe(search, &part->number, 1, instance_of(search)->root, rounds);
    RoundState *state = copy_probe(search);
    state->is_forced = first != NONE;
    state->vertex = first;
    return state;
}

RoundState *round_search_next(RoundSearch *search, const RoundState *state, Set set) {
    int part = part_of(search->parts, set)->number;
    for (int i = 0; state->onward && i < state->onward->count; i++)
        if (state->onward->parts[i] == part)
            return state->onward;
    return state_of(search, &part, 1, state->vertex, state->rounds - 1);
}

static void descend(RoundSearch *search) {
    Job *job = search->parts->job;
    job_checkpoint(job);
    if (++search->depth > MAX_DEPTH)
        job_abandon(job, STATUS_UNSUPPORTED, "the search runs deeper than %d steps", MAX_DEPTH);
}

/* What a state must cost less than, to be of interest. */
static double target_of(const RoundSearch *search, const RoundState *state, double budget) {
    bool adds = !question_minimises_worst(instance_of(search));
    return min_double(budget, state->upper * (adds ? 1 - NEAR_TIE : 1));
}

/* Solves `state` if the visit can afford it beside parts that cost `others`, and says whether it
 * can. If not, it lowers `*least` to what the visit would cost. */
static bool affords(const Visit *visit, RoundState *state, double others, double *least) {
    RoundSearch *search = visit->search;
    double target = target_of(search, visit->state, visit->budget), budget = target - visit->toll;
    if (visit->toll + others < target)
        round_search_solve(search, state,
                           question_minimises_worst(instance_of(search)) ? budget
                                                                         : budget - others);
    double cost = visit->toll + join(search, others, state->lower);
    if (is_solved(state) && cost < target)
        return true;
    *least = min_double(*least, cost);
    return false;
}

/* Decides who stays, from follower `next` on. Of the earlier ones, those in `round` stay and the
 * others cost `gone`. One more part never makes a round cheaper for those that are in it. */
static void choose_stayers(const Visit *visit, int next, RoundState *round, double gone,
                           double *least) {
    RoundSearch *search = visit->search;
    RoundState *state = visit->state;
    double held = round ? round->lower : 0;
    if (next == visit->count) {
        double cost = visit->toll + join(search, gone, held);
        *least = min_double(*least, cost);
        if (cost < target_of(search, state, visit->budget)) {
            state->upper = cost;
            state->vertex = visit->vertex;
            state->onward = round;
        }
        return;
    }
    descend(search);
    const Follower *follower = &visit->followers[next];
    double others = join(search, gone, follower[1].rest);
    if (follower->away && affords(visit, follower->away, join(search, others, held), least))
        choose_stayers(visit, next + 1, round, join(search, gone, follower->away->lower), least);

    int count = round ? round->count : 0;
    visit->stayers[count++] = follower->part->number;
    held = join(search, held, follower->alone->lower);
    for (; !follower->away && next + 1 < visit->count && !follower[1].away; next++) {
        follower++;
        visit->stayers[count++] = follower->part->number;
        held = join(search, held, follower->alone->lower);
    }
    RoundState *larger = state_of(search, visit->stayers, count, visit->vertex, state->rounds);
    if (!is_solved(larger))
        larger->lower = max_double(larger->lower, held);
    if (affords(visit, larger, join(search, gone, follower[1].rest), least))
        choose_stayers(visit, next + 1, larger, gone, least);
    search->depth--;
}

static void sum_rests(const Visit *visit) {
    Follower *followers = visit->followers;
    followers[visit->count].rest = 0;
    for (int i = visit->count - 1; i >= 0; i--)
        followers[i].rest = join(visit->search, followers[i].alone->lower, followers[i + 1].rest);
}

/* Solves each follower alone, and says whether the visit can afford them all. */
static bool affords_each(const Visit *visit, double gone, double *least) {
    sum_rests(visit);
    for (const Follower *at = visit->followers; at < visit->followers + visit->count; at++) {
        if (!affords(visit, at->alone, join(visit->search, gone, at[1].rest), least))
            return false;
        gone = join(visit->search, gone, at->alone->lower);
    }
    sum_rests(visit);
    return true;
}

/* A part that the visit did not split could have left before it, at no more cost. One that loses
 * nothing by leaving does so at once, and is taken off the list. Returns what is then `gone`. */
static double offer_leaving(Visit *visit, double gone, double *least) {
    RoundSearch *search = visit->search;
    double before = gone;
    int kept = 0;
    for (int i = 0; i < visit->count; i++) {
        Follower follower = visit->followers[i];
        double others = join(search, before, visit->followers[i + 1].rest);
        before = join(search, before, follower.alone->lower);
        if (follower.was_split && visit->state->rounds > 1) {
            RoundState *away = state_of(search, &follower.part->number, 1, visit->vertex,
                                        visit->state->rounds - 1);
            follower.away = affords(visit, away, others, least) ? away : NULL;
        }
        if (follower.away && target_of(search, follower.away, INFINITY) <= follower.alone->lower)
            gone = join(search, gone, follower.away->lower);
        else
            visit->followers[kept++] = follower;
    }
    visit->count = kept;
    return gone;
}

static int lightest_first(const void *one, const void *other) {
    const Part *a = ((const Follower *)one)->part, *b = ((const Follower *)other)->part;
    return a->mass != b->mass ? (a->mass > b->mass ? 1 : -1) : a->number - b->number;
}

/* Those that must stay come first, and then the heavy ones, whose choice matters most. */
static int stayers_first(const void *one, const void *other) {
    int order = (((const Follower *)one)->away != NULL) - (((const Follower *)other)->away != NULL);
    return order ? order : lightest_first(other, one);
}

static void try_visit(Visit *visit, double *least) {
    RoundSearch *search = visit->search;
    const Instance *instance = instance_of(search);
    const RoundState *state = visit->state;
    double rate = 0, decided_rate = 0;
    visit->count = 0;
    for (int i = 0; i < state->count; i++) {
        Part *part = search->parts->by_number[state->parts[i]];
        const Division *division = part_divide(search->parts, part, visit->vertex);
        rate = join(search, rate, part->rate);
        decided_rate = join(search, decided_rate, division->decided_rate);
        for (const int *p = division->parts; p < division->parts + division->count; p++)
            visit->followers[visit->count++] =
                (Follower){.part = search->parts->by_number[*p],
                           .was_split = *p != part->number,
                           .alone = state_of(search, p, 1, visit->vertex, state->rounds)};
    }
    visit->toll = rate * question_step_price(instance, 0, state->position, visit->vertex);
    double gone = decided_rate * question_stop_price(instance, 0, visit->vertex);
    sum_rests(visit);
    double bound = visit->toll + join(search, gone, visit->followers[0].rest);
    if (bound >= target_of(search, state, visit->budget)) {
        *least = min_double(*least, bound);
        return;
    }
    qsort(visit->followers, visit->count, sizeof(Follower), lightest_first);
    if (!affords_each(visit, gone, least))
        return;
    gone = offer_leaving(visit, gone, least);
    qsort(visit->followers, visit->count, sizeof(Follower), stayers_first);
    sum_rests(visit);
    choose_stayers(visit, 0, NULL, gone, least);
}

/* The vertices that split some part, the most information for its price first. */
static int rank_visits(RoundSearch *search, const RoundState *state, Keyed *visits) {
    const Instance *instance = instance_of(search);
    if (state->is_forced) {
        visits[0].item = state->vertex;
        return 1;
    }
    for (int i = 0; i < state->count; i++) {
        Part *part = search->parts->by_number[state->parts[i]];
        FOR_EACH_BIT (v, part->splitters, instance->vertex_words)
            visits[v].key += max_double(part_divide(search->parts, part, v)->information, DBL_MIN);
    }
    int count = 0;
    for (int v = 0; v < instance->n; v++)
        if (visits[v].key > 0)
            visits[count++] =
                (Keyed){question_step_price(instance, 0, state->position, v) / visits[v].key, v};
    sort_keyed(visits, count);
    return min_int(count, search->width);
}

/* Returns a bound on all the visits that it tried. */
static double try_visits(RoundSearch *search, RoundState *state, double budget) {
    const Instance *instance = instance_of(search);
    Arena *arena = search->parts->job->arena;
    ArenaMark mark = arena_mark(arena);
    int room = 1;
    for (int i = 0; i < state->count; i++)
        room += min_int(instance->outcome_limit,
                        search->parts->by_number[state->parts[i]]->set.count / 2);
    Visit visit = {.search = search,
                   .state = state,
                   .budget = budget,
                   .followers = ALLOC(arena, Follower, room),
                   .stayers = ALLOC(arena, int, room)};
    Keyed *visits = ALLOC(arena, Keyed, instance->n);
    int count = rank_visits(search, state, visits);
    double least = INFINITY;
    for (int i = 0; i < count && state->lower < target_of(search, state, budget); i++) {
        visit.vertex = visits[i].item;
        try_visit(&visit, &least);
    }
    arena_release(arena, mark);
    return least;
}

void round_search_solve(RoundSearch *search, RoundState *state, double budget) {
    if (is_solved(state) || state->lower >= budget)
        return;
    descend(search);
    double least = try_visits(search, state, budget);
    state->lower = isfinite(state->upper) ? state->upper : max_double(least, budget);
    search->depth--;
}
