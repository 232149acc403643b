#include "solvers/metric/bounds/sensing.h"

#include "solvers/metric/sensing/deadlines.h"

/* The mean share of the vertices that may tell a scenario from its closest rival. */
#define MOST_TELLING 0.15

/* The ascent ends when twice the rounds have raised its bound by less than this factor. */
#define LEAST_RISE 1.005

#define MOST_TABLE_BYTES 4e8

enum {
    SCENARIOS_SAMPLED = 16,
    FIRST_WIDTH = 4,
    WIDENING = 2,
    WIDTH_FOR_GRAPH = 8,
    FEWEST_ROUNDS = 32,
};

struct Sensing {
    int first;
    double most_work;
    Arena *tours_arena, *spare_arena;
    int width;
    int64_t widening_work; /* a forecast */
    bool is_widest, has_ascended;
    QuietGraph graph;
    Ascent ascent;
    double earlier_bound; /* after half the rounds */
};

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

bool sensing_pays(const Space *space) {
    const Instance *instance = space->instance;
    if (question_serves_demand(instance))
        return false;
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

Sensing *sensing_new(Arena *arena, const Instance *instance, int first, double most_work) {
    Sensing sensing = {first, most_work, .tours_arena = arena_child(arena),
                       .spare_arena = arena_child(arena),
                       .widening_work = 60 * (int64_t)instance->m * instance->m};
    return COPY(arena, Sensing, &sensing, 1);
}

typedef struct {
    Sensing *sensing;
    Space *space;
} Turn;

static void widen(Worker *worker, void *context) {
    Sensing *sensing = ((Turn *)context)->sensing;
    Space *space = ((Turn *)context)->space;
    int width = max_int(sensing->width + WIDENING, FIRST_WIDTH);
    double bytes = ldexp((double)worker->instance->n * worker->instance->m, width) * sizeof(double);
    sensing->is_widest =
        width > MOST_RIVALS ||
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
    Sensing *sensing = ((Turn *)context)->sensing;
    Space *space = ((Turn *)context)->space;
    StateSplit opening = opening_split(worker, sensing->first);
    sensing->has_ascended =
        opening.count == 0 || state_has_formula(worker->instance, split_heaviest(&opening));
    if (sensing->has_ascended)
        return;
    State start = *split_heaviest(&opening);
    start.trail = trail_open(worker, space, &start);
    Ascent *ascent = &sensing->ascent;
    if (!space->deadlines) {
        sensing->graph = quiet_graph_new(worker, space, &start);
        sensing->has_ascended = sensing->graph.span == 0;
        if (sensing->has_ascended)
            return;
        *ascent = ascent_open(worker, &sensing->graph, &start);
        space->deadlines = &ascent->best;
    }
    while (!sensing->has_ascended) {
        ascent_step(worker, space, ascent, &start);
        if (ascent->rounds >= FEWEST_ROUNDS && __builtin_popcount(ascent->rounds) == 1) {
            sensing->has_ascended = ascent->best.bound <= LEAST_RISE * sensing->earlier_bound;
            sensing->earlier_bound = ascent->best.bound;
        }
    }
}

/* The graph is built once, on tours that are wide enough, so they have all the work until then. */
void sensing_advance(Worker *worker, Sensing *sensing, Space *space, int64_t allowance) {
    Turn turn = {sensing, space};
    int64_t end = worker->work + allowance;
    for (;;) {
        sensing->is_widest |= (double)sensing->widening_work > sensing->most_work / 4;
        if (sensing->is_widest || 2 * sensing->widening_work > end - worker->work)
            break;
        int64_t begun = worker->work;
        Stop stop = worker_run(worker, end - begun, widen, &turn);
        arena_clear(sensing->spare_arena);
        sensing->is_widest |= stop == STOP_MEMORY;
        sensing->widening_work = (worker->work - begun) * (stop == STOP_NONE ? 3 : 1);
        if (stop != STOP_NONE)
            return;
    }
    bool has_tours = sensing->width >= WIDTH_FOR_GRAPH || (sensing->is_widest && space->tours);
    if (has_tours && !sensing->has_ascended && end > worker->work)
        sensing->has_ascended |=
            worker_run(worker, end - worker->work, ascend, &turn) == STOP_MEMORY;
}
