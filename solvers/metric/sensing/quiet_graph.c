#include "solvers/metric/sensing/quiet_graph.h"

#include "core/support/sort.h"

#include <string.h>

enum { STEPS_TRIED_AS_SHORTCUTS = 8, MOST_TICKS = 512 };

Word **quiet_sights(Worker *worker, const Space *space, const State *start) {
    int n = worker->instance->n;
    Word **sights = SCRATCH(worker, Word *, n);
    const Word *useful = state_moves(worker, space, start);
    FOR_EACH_BIT (v, useful, worker->instance->vertex_words) {
        sights[v] = SCRATCH(worker, Word, space->live_words);
        ArenaMark mark = arena_mark(worker->scratch);
        StateSplit split = state_split(worker, start, v);
        const State *quiet = split_heaviest(&split);
        for (const State *part = split.states; part < split.states + split.count; part++)
            for (int i = 0; part != quiet && i < part->count; i++)
                bits_add(sights[v], part->live[i]);
        arena_release(worker->scratch, mark);
    }
    return sights;
}

/* Always takes the step that sees the most new weight per length. */
static double greedy_span(Worker *worker, const Space *space, const State *start, Word **sights) {
    const Instance *instance = worker->instance;
    Word *seen = SCRATCH(worker, Word, space->live_words);
    double span = 0;
    for (int position = start->position;;) {
        worker_charge(worker, (int64_t)instance->n * (20 + 2 * space->live_words));
        const double *out = distances_from(worker, position);
        double least = INFINITY;
        position = NONE;
        for (int v = 0; v < instance->n; v++) {
            double found = 0;
            for (int w = 0; sights[v] && w < space->live_words; w++)
                for (Word rest = sights[v][w] & ~seen[w]; rest; rest &= rest - 1)
                    found += instance->weights[w * WORD_BITS + __builtin_ctzll(rest)];
            if (found > 0 && out[v] / found < least) {
                least = out[v] / found;
                position = v;
            }
        }
        if (position == NONE)
            return span;
        span += out[position];
        for (int w = 0; w < space->live_words; w++)
            seen[w] |= sights[position][w];
    }
}

/* A quarter of the vertices that see anything have another such within this distance. */
static double short_step(Worker *worker, Word **sights) {
    int n = worker->instance->n, count = 0;
    double *nearest = SCRATCH(worker, double, n);
    for (int u = 0; u < n; u++) {
        worker_charge(worker, n);
        const double *out = distances_from(worker, u);
        double least = INFINITY;
        for (int v = 0; v < n; v++)
            if (sights[v] && out[v] > 0)
                least = min_double(least, out[v]);
        if (sights[u] && isfinite(least))
            nearest[count++] = least;
    }
    sort_doubles(nearest, count);
    return nearest[count / 4];
}

static DutySet inner_duties(Worker *worker, const Space *space, Word **sights, DutySet left,
                            int scenario) {
    const Instance *instance = worker->instance;
    worker_charge(worker, 4 * (int64_t)instance->n);
    for (int v = 0; v < instance->n; v++)
        if (!sights[v] || !bits_has(sights[v], scenario))
            left &= (DutySet)~space->tours->done_at[(size_t)v * instance->m + scenario];
    return left;
}

static void add_sightings(Worker *worker, const Space *space, QuietGraph *graph, Word **sights,
                          int vertex) {
    int n = worker->instance->n, words = space->live_words;
    QuietVertex *here = &graph->vertices[vertex];
    const double *out = distances_from(worker, vertex);
    here->seen = KEEP(worker, Word, words);
    for (int v = 0; v < n; v++)
        for (int w = 0; sights[v] && out[v] < graph->tick && w < words; w++)
            here->seen[w] |= sights[v][w];
    here->sightings = KEEP(worker, Sighting, bits_count(here->seen, words));
    FOR_EACH_BIT (s, here->seen, words) {
        const double *onward = separating_lengths(space, s, graph->inner[s]);
        here->sightings[here->sighting_count++] = (Sighting){s, onward[vertex]};
        graph->soonest[s] = min_double(graph->soonest[s], onward[vertex]);
    }
}

/* A step that passes the end of a shorter one may as well call there. */
static bool passes_a_stop(Worker *worker, const QuietGraph *graph, const QuietVertex *from, int to,
                          double length) {
    const double *back = distances_from(worker, to);
    for (int i = 0; i < min_int(from->step_count, STEPS_TRIED_AS_SHORTCUTS); i++) {
        double rest = back[from->steps[i].to];
        if (rest >= graph->tick && from->steps[i].length + rest <= length) {
            graph->vertices[from->steps[i].to].is_passed = true;
            return true;
        }
    }
    return false;
}

static void add_steps(Worker *worker, QuietGraph *graph, Word **sights, int vertex) {
    int n = worker->instance->n, count = 0;
    worker_charge(worker, 100 * (int64_t)n);
    ArenaMark mark = arena_mark(worker->scratch);
    const double *out = distances_from(worker, vertex);
    Keyed *order = SCRATCH(worker, Keyed, n);
    for (int v = 0; v < n; v++)
        if (sights[v] && out[v] >= graph->tick && out[v] <= graph->span)
            order[count++] = (Keyed){out[v], v};
    sort_keyed(order, count);
    QuietVertex *here = &graph->vertices[vertex];
    here->ticks_home = out[worker->instance->root] / graph->tick;
    here->steps = SCRATCH(worker, QuietStep, count);
    for (const Keyed *next = order; next < order + count; next++) {
        double ticks = next->key / graph->tick;
        if (!passes_a_stop(worker, graph, here, next->item, next->key))
            here->steps[here->step_count++] =
                (QuietStep){next->item, (int)ticks, ticks - floor(ticks), next->key, NULL};
    }
    here->steps = memcpy(KEEP(worker, QuietStep, here->step_count), here->steps,
                         here->step_count * sizeof(QuietStep));
    arena_release(worker->scratch, mark);
}

QuietGraph quiet_graph_new(Worker *worker, const Space *space, const State *start) {
    const Instance *instance = worker->instance;
    Word **sights = quiet_sights(worker, space, start);
    QuietGraph graph = {.span = greedy_span(worker, space, start, sights)};
    if (graph.span == 0)
        return graph;
    graph.vertices = KEEP(worker, QuietVertex, instance->n);
    graph.tick = max_double(short_step(worker, sights), graph.span / MOST_TICKS);
    graph.ticks = (int)ceil(graph.span / graph.tick);
    graph.soonest = KEEP(worker, double, instance->m);
    for (int s = 0; s < instance->m; s++)
        graph.soonest[s] = graph.span;
    graph.inner = KEEP(worker, DutySet, instance->m);
    for (int i = 0; i < start->count; i++) {
        int s = start->live[i];
        graph.inner[s] = inner_duties(worker, space, sights, start->history->duties[s], s);
    }
    for (int v = 0; v < instance->n; v++) {
        add_sightings(worker, space, &graph, sights, v);
        add_steps(worker, &graph, sights, v);
    }
    for (const QuietVertex *from = graph.vertices; from < graph.vertices + instance->n; from++)
        for (QuietStep *step = from->steps; step < from->steps + from->step_count; step++)
            step->batch = batch_new(worker, space, graph.inner, from->seen,
                                    graph.vertices[step->to].seen, step->to);
    return graph;
}
