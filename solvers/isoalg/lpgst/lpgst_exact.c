/* Optimal LPGST, by dynamic programming over (groups left, position).
 *
 * A step costs its length times the weight still waiting. States are settled best first, by their
 * cost so far plus a lower bound on the rest (A*), so most are never made. */
#include "solvers/isoalg/lpgst/lpgst.h"

#include "core/support/compare.h"
#include "core/support/hash.h"
#include "solvers/isoalg/lpgst/latency_bounds.h"

#include <limits.h>

typedef struct State {
    struct State *next;           /* in its bucket */
    const struct State *previous; /* on the cheapest known way here */
    int vertex;                   /* the last visit on that way */
    int left_count;
    bool refined;       /* its bound is the best that we have */
    double cost, bound; /* the latency so far, and at least how much is to come */
    Word left[];
} State;

typedef struct {
    double estimate;
    State *state;
} Pending;

typedef struct {
    Job *job;
    const Groups *groups;
    double **nearest; /* per position, once needed: the distance to each group */
    State **buckets;
    long bucket_count, state_count;
    Pending *heap;
    long heap_count, heap_capacity;
    const State *finish; /* where the best complete tour so far ends */
    double least;        /* its latency */
} Search;

/* On a star every way leads through the root, so a step includes the way back there. */
static int position_after(const Search *search, int vertex) {
    const Instance *instance = search->groups->instance;
    return instance_is_star(instance) ? instance->root : vertex;
}

/* Among equal estimates the state nearer the end comes first, which matters once the weights left
 * are too small to change a sum. */
static bool precedes(Pending a, Pending b) {
    if (a.estimate != b.estimate)
        return a.estimate < b.estimate;
    return a.state->left_count < b.state->left_count;
}

static void heap_push(Search *search, Pending item) {
    if (search->heap_count == search->heap_capacity)
        APPEND(search->job->arena, Pending, search->heap, search->heap_capacity, item);
    long at = search->heap_count++;
    for (; at > 0 && precedes(item, search->heap[(at - 1) / 2]); at = (at - 1) / 2)
        search->heap[at] = search->heap[(at - 1) / 2];
    search->heap[at] = item;
}

static Pending heap_pop(Search *search) {
    Pending *heap = search->heap, first = heap[0], last = heap[--search->heap_count];
    long at = 0;
    for (long child = 1; child < search->heap_count; at = child, child = 2 * child + 1) {
        child += child + 1 < search->heap_count && precedes(heap[child + 1], heap[child]);
        if (!precedes(heap[child], last))
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
}

static double quick_bound(Search *search, const Word *left, int position) {
    const Groups *groups = search->groups;
    if (!search->nearest[position]) {
        job_checkpoint(search->job);
        search->nearest[position] = distances_to_groups(search->job->arena, groups, position);
    }
    double home = distance(groups->instance, position, groups->instance->root);
    return latency_bound_by_distance(groups, left, search->nearest[position], home);
}

static State **bucket_of(const Search *search, const Word *left, int vertex) {
    uint64_t hash = (uint64_t)position_after(search, vertex);
    for (int w = 0; w < search->groups->words; w++)
        hash = hash_mix(hash_mix(hash) ^ left[w]);
    return &search->buckets[hash & (uint64_t)(search->bucket_count - 1)];
}

static void link_state(Search *search, State *state) {
    State **bucket = bucket_of(search, state->left, state->vertex);
    state->next = *bucket;
    *bucket = state;
}

static void grow_table(Search *search) {
    State **old = search->buckets;
    search->bucket_count *= 2;
    search->buckets = ALLOC(search->job->arena, State *, search->bucket_count);
    for (long b = 0; b < search->bucket_count / 2; b++) {
        for (State *state = old[b], *next; state; state = next) {
            next = state->next;
            link_state(search, state);
        }
    }
}

static State *state_of(Search *search, const Word *left, int vertex) {
    size_t bytes = search->groups->words * sizeof(Word);
    int position = position_after(search, vertex);
    for (State *state = *bucket_of(search, left, vertex); state; state = state->next)
        if (position_after(search, state->vertex) == position && !memcmp(state->left, left, bytes))
            return state;
    if (++search->state_count > search->bucket_count)
        grow_table(search);
    State *state = arena_alloc(search->job->arena, 1, sizeof *state + bytes);
    memcpy(state->left, left, bytes);
    state->vertex = vertex;
    state->left_count = bits_count(left, search->groups->words);
    state->cost = HUGE_VAL;
    state->bound = quick_bound(search, left, position);
    link_state(search, state);
    return state;
}

static void reach(Search *search, const State *previous, const Word *left, int vertex,
                  double cost) {
    State *state = state_of(search, left, vertex);
    if (cost >= state->cost)
        return;
    state->previous = previous;
    state->vertex = vertex;
    state->cost = cost;
    heap_push(search, (Pending){cost + state->bound, state});
}

/* The dear bound is worth its time only for a state that is about to be expanded. */
static void refine(Search *search, State *state) {
    double bound = latency_bound_by_rate(search->job->arena, search->groups, state->left);
    state->bound = max_double(state->bound, bound);
    state->refined = true;
    heap_push(search, (Pending){state->cost + state->bound, state});
}

/* Tries going home, if that is allowed, and each visit that covers something. */
static void expand(Search *search, const State *state, Word *left) {
    const Groups *groups = search->groups;
    const Instance *instance = groups->instance;
    int position = position_after(search, state->vertex);
    double waiting = groups_profit(groups, groups->weights, state->left);
    double latency = state->cost + waiting * distance(instance, position, instance->root);
    if (groups->count - state->left_count >= groups->target && latency < search->least) {
        search->least = latency;
        search->finish = state;
    }
    for (int i = 0; i < groups->useful_count; i++) {
        int vertex = groups->useful[i];
        memcpy(left, state->left, groups->words * sizeof(Word));
        if (!groups_cover(groups, left, vertex))
            continue;
        double cost = state->cost + waiting * distance(instance, position, vertex);
        if (instance_is_star(instance))
            cost += groups_profit(groups, groups->weights, left) *
                    distance(instance, vertex, instance->root);
        reach(search, state, left, vertex, cost);
    }
}

static void trace_back(const State *finish, Tour *tour) {
    tour->count = 0;
    for (const State *state = finish; state->previous; state = state->previous)
        tour->count++;
    int at = tour->count;
    for (const State *state = finish; state->previous; state = state->previous)
        tour->vertices[--at] = state->vertex;
}

bool lpgst_exact_within(Job *job, const Groups *groups, long max_states, Tour *tour) {
    *tour = tour_new(job->arena, groups);
    ArenaMark mark = arena_mark(job->arena);
    Search search = {.job = job,
                     .groups = groups,
                     .nearest = ALLOC(job->arena, double *, groups->instance->n),
                     .bucket_count = 64,
                     .least = HUGE_VAL};
    search.buckets = ALLOC(job->arena, State *, search.bucket_count);
    Word *scratch = groups_all(job->arena, groups);
    reach(&search, NULL, scratch, groups->instance->root, 0);
    while (search.heap_count > 0 && search.state_count <= max_states) {
        job_checkpoint(job);
        Pending next = heap_pop(&search);
        if (next.estimate >= search.least)
            break;
        if (next.estimate != next.state->cost + next.state->bound)
            continue; /* it has been reached more cheaply since */
        if (instance_is_star(groups->instance) && !next.state->refined)
            refine(&search, next.state);
        else
            expand(&search, next.state, scratch);
    }
    bool solved = search.finish && search.state_count <= max_states;
    if (solved)
        trace_back(search.finish, tour);
    arena_release(job->arena, mark);
    return solved;
}

LpgstAnswer lpgst_exact(Job *job, const Groups *groups) {
    LpgstAnswer answer = {.rho = 1, .overrun = NAN};
    if (!lpgst_exact_within(job, groups, LONG_MAX, &answer.tour))
        job_abandon(job, STATUS_ERROR, "no tour covers %d of the %d groups", groups->target,
                    groups->count);
    return answer;
}
