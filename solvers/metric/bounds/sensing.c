/* The bounds for tours where few vertices tell a scenario from its closest rivals, as when
 * outcomes follow from a place: separating tours, and deadlines. They are built up as work allows.
 */
#include "solvers/metric/bounds/metric_bound.h"
#include "solvers/metric/sensing/deadlines.h"

/* The mean share of the vertices that may tell a scenario from its closest rival. */
#define MOST_TELLING 0.15

/* The ascent rests when twice the rounds have raised its bound by less than the first factor, and
 * ends at the second. It rests until its work so far is a small share of a turn. */
#define RESTING_RISE 1.005
#define LEAST_RISE 1.0001
#define RESUMING_SHARE 0.125

#define MOST_TABLE_BYTES 4e8

enum {
    SCENARIOS_SAMPLED = 16,
    FIRST_WIDTH = 4,
    WIDENING = 2,
    WIDTH_FOR_GRAPH = 8,
    FEWEST_ROUNDS = 32,
};

typedef struct {
    int first;
    double most_work;
    Arena *tours_arena, *spare_arena;
    int width;
    int64_t widening_work; /* a forecast */
    bool is_widest, is_resting, has_ascended;
    int64_t ascent_work;
    QuietGraph graph;
    Ascent ascent;
    double earlier_bound; /* after half the rounds */
} Sensing;

static int vertices_telling(const Space *space, int scenario, int rival) {
    int words = space->instance->vertex_words, count = 0;
    for (int w = 0; w < words; w++) {
        Word differ = 0;
        for (int at = w; at < space->label_bits * words; at += words)
            differ |= labels_of(space, scenario)[at] ^ labels_of(space, rival)[at];
        count += __builtin_popcountll(differ);
    }
    return count;
}

static bool is_worthwhile(const Space *space) {
    const Instance *instance = space->instance;
    double telling = 0;
    for (int i = 0; i < SCENARIOS_SAMPLED; i++) {
        int s = (int)((int64_t)i * instance->m / SCENARIOS_SAMPLED), fewest = instance->n;
        for (int rival = 0; rival < instance->m; rival++)
            if (question_are_rivals(instance, rival, s))
                fewest = min_int(fewest, vertices_telling(space, s, rival));
        telling += fewest;
    }
    return telling <= MOST_TELLING * SCENARIOS_SAMPLED * instance->n;
}

static bool open_bound(const BoundSetup *setup, const Space *space, void **own) {
    const Instance *instance = space->instance;
    if (question_charges_waiting(instance) || !(setup->is_eager || is_worthwhile(space)))
        return false;
    Arena *arena = setup->job->arena;
    Sensing sensing = {setup->job->options.first, setup->most_work,
                       .tours_arena = arena_child(arena), .spare_arena = arena_child(arena),
                       .widening_work = 60 * (int64_t)instance->m * instance->m};
    *own = COPY(arena, Sensing, &sensing, 1);
    return true;
}

static void of_state(Worker *worker, const Space *space, void *own, const State *state,
                     Estimate *estimate) {
    (void)own;
    if (!state->history || state->count <= 2)
        return;
    double *lengths = SCRATCH(worker, double, state->count);
    estimate_raise(estimate, separating_tours_bound(worker, space, state, lengths));
    if (space->deadlines)
        estimate_raise(estimate, deadlines_bound(worker, space->deadlines, state, lengths));
    estimate->lengths = lengths;
}

static bool of_moves(Worker *worker, const Space *space, void *own, const State *state,
                     double *costs) {
    (void)own;
    if (state->history)
        separating_tours_add_costs(worker, space, state, costs);
    return state->history != NULL;
}

typedef struct {
    Sensing *sensing;
    Space *space;
} Building;

static void widen(Worker *worker, void *context) {
    Sensing *sensing = ((Building *)context)->sensing;
    Space *space = ((Building *)context)->space;
    int width = max_int(sensing->width + WIDENING, FIRST_WIDTH);
    double bytes = ldexp((double)worker->instance->n * worker->instance->m, width) * sizeof(double);
    sensing->is_widest =
        width > MOST_DUTIES ||
        bytes > min_double(MOST_TABLE_BYTES, (double)arena_headroom(sensing->spare_arena) / 4);
    if (sensing->is_widest)
        return;
    Arena *filled = sensing->spare_arena;
    space->tours = separating_tours_new(worker, filled, space, width);
    sensing->spare_arena = sensing->tours_arena;
    sensing->tours_arena = filled;
    sensing->width = width;
}

static void ascend(Worker *worker, void *context) {
    Sensing *sensing = ((Building *)context)->sensing;
    Space *space = ((Building *)context)->space;
    StateSplit opening = opening_split(worker, sensing->first);
    sensing->has_ascended =
        opening.count == 0 || state_has_formula(worker->instance, split_heaviest(&opening));
    if (sensing->has_ascended)
        return;
    State start = *split_heaviest(&opening);
    start.history = history_open(worker, space, &start);
    Ascent *ascent = &sensing->ascent;
    if (!space->deadlines) {
        sensing->graph = quiet_graph_new(worker, space, &start);
        sensing->has_ascended = sensing->graph.span == 0;
        if (sensing->has_ascended)
            return;
        *ascent = ascent_open(worker, &sensing->graph, &start);
        space->deadlines = &ascent->best;
    }
    for (sensing->is_resting = false; !sensing->is_resting;) {
        ascent_step(worker, space, ascent, &start);
        if (ascent->rounds >= FEWEST_ROUNDS && __builtin_popcount(ascent->rounds) == 1) {
            sensing->is_resting = ascent->best.bound <= RESTING_RISE * sensing->earlier_bound;
            sensing->has_ascended = ascent->best.bound <= LEAST_RISE * sensing->earlier_bound;
            sensing->earlier_bound = ascent->best.bound;
        }
    }
}

/* The graph is built once, on tours that are wide enough, so they have all the work until then.
 * What memory denies is left out. */
static void strengthen(Worker *worker, Space *space, void *own, int64_t allowance) {
    Sensing *sensing = own;
    Building building = {sensing, space};
    int64_t end = worker->work + allowance;
    for (;;) {
        sensing->is_widest |= (double)sensing->widening_work > sensing->most_work / 4;
        if (sensing->is_widest || 2 * sensing->widening_work > end - worker->work)
            break;
        int64_t begun = worker->work;
        Stop stop = worker_run(worker, end - begun, widen, &building);
        arena_clear(sensing->spare_arena);
        sensing->is_widest |= stop == STOP_MEMORY;
        sensing->widening_work = (worker->work - begun) * (stop == STOP_NONE ? 3 : 1);
        if (stop != STOP_NONE)
            return;
    }
    bool has_tours = sensing->width >= WIDTH_FOR_GRAPH || (sensing->is_widest && space->tours);
    bool rests =
        sensing->is_resting && (double)sensing->ascent_work > RESUMING_SHARE * (double)allowance;
    int64_t begun = worker->work;
    if (has_tours && !sensing->has_ascended && !rests && end > begun)
        sensing->has_ascended |= worker_run(worker, end - begun, ascend, &building) == STOP_MEMORY;
    sensing->ascent_work += worker->work - begun;
}

/* The deadlines take those that stay on the quiet path to be of one class. */
const MetricBound sensing_bound = {.needs = TRAIT_HEREDITARY | TRAIT_PARTITION,
                                   .open = open_bound,
                                   .of_state = of_state,
                                   .of_moves = of_moves,
                                   .strengthen = strengthen};
