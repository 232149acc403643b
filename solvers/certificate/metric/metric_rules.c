#include "solvers/certificate/metric/metric_rules.h"

#include "solvers/certificate/metric/cuts.h"
#include "solvers/certificate/metric/floors.h"

typedef struct {
    Floors floors;
    Cuts cuts;
} MetricRules;

/* In scratch memory. */
static Word *visited_by(Prover *prover, const Visit *last) {
    Word *visited = ALLOC(prover->scratch, Word, prover->instance->vertex_words);
    bits_add(visited, prover->instance->root);
    for (const Visit *visit = last; visit; visit = visit->before)
        bits_add(visited, visit->vertex);
    return visited;
}

static double rate_given(const Instance *instance, Set live, const Word *visited) {
    double rate = 0;
    for (const int *s = live.scenarios; s < live.scenarios + live.count; s++) {
        int waiting = !question_charges_waiting(instance);
        for (int w = 0; w < instance->vertex_words && question_charges_waiting(instance); w++)
            waiting += __builtin_popcountll(demand_of(instance, *s)[w] & ~visited[w]);
        rate += instance->weights[*s] * waiting;
    }
    return rate;
}

static double rate_of(Prover *prover, const ProofState *state) {
    return rate_given(prover->instance, state->live, visited_by(prover, state->last));
}

static Candidate candidate_of(Prover *prover, const ProofState *state, int vertex) {
    return (Candidate){vertex, 0, distance(prover->instance, position_of(prover, state), vertex),
                       NULL};
}

/* Nearest first, since each bounds those behind it. */
static Candidates candidates_of(Prover *prover, const ProofState *state, double budget) {
    const Instance *instance = prover->instance;
    Set live = state->live;
    const Word *visited = visited_by(prover, state->last);
    double rate = rate_given(instance, live, visited);
    Candidates candidates = {ALLOC(prover->scratch, Candidate, instance->n), 0, INFINITY};
    for (int v = 0; v < instance->n; v++) {
        bool serves =
            question_serves_demand(instance) && is_demanded(instance, live.scenarios[0], v);
        if (bits_has(visited, v) ||
            !(serves || question_can_split(instance, live.scenarios, live.count, v)))
            continue;
        Candidate candidate = candidate_of(prover, state, v);
        double home =
            question_charges_waiting(instance) ? 0 : distance(instance, v, instance->root);
        candidate.bound = rate * (candidate.order + home);
        if (reaches(candidate.bound, budget))
            candidates.others = min_double(candidates.others, candidate.bound);
        else
            candidates.items[candidates.count++] = candidate;
    }
    prover->work += 20.0 * instance->n;
    return candidates;
}

static uint64_t state_key(const Instance *instance, Set live, int position, const Word *visited) {
    uint64_t key = hash_add(hash_mix(set_key(live)), position);
    for (int w = 0; w < instance->vertex_words && question_serves_demand(instance); w++)
        key = hash_add(key, visited[w] & demand_of(instance, live.scenarios[0])[w]);
    return key;
}

static Move move_of(Prover *prover, const ProofState *state, const Candidate *candidate) {
    MetricRules *self = prover->own;
    const Instance *instance = prover->instance;
    int vertex = candidate->vertex;
    Word *visited = visited_by(prover, state->last);
    Split split = split_in_scratch(prover, state->live, vertex);
    const Visit *visit = visit_after(prover, state, vertex);
    Move move = {.price = rate_given(instance, state->live, visited) *
                          distance(instance, position_of(prover, state), vertex),
                 .parts = ALLOC(prover->scratch, Part, split.count)};
    bits_add(visited, vertex);
    for (int p = 0; p < split.count; p++) {
        Set live = split_part(&split, p);
        bool is_exact;
        double floor = floors_sum(&self->floors, live, vertex, visited, &is_exact);
        if (is_exact)
            move.settled += floor;
        else
            move.parts[move.count++] =
                (Part){{live, visit, state_key(instance, live, vertex, visited)}, floor, 0, NULL};
    }
    return move;
}

/* Cuts for the heaviest scenario, if it has half the weight. */
static void strengthen(Prover *prover) {
    MetricRules *self = prover->own;
    const Instance *instance = prover->instance;
    const Move *opening = &prover->opening;
    for (const Part *part = opening->parts; part < opening->parts + opening->count; part++) {
        Set live = part->state.live;
        int heaviest = live.scenarios[live.count - 1];
        if (question_charges_waiting(instance) || part->state.last ||
            instance->weights[heaviest] <= 0.5)
            continue;
        self->cuts = cuts_for(prover->job, heaviest);
        bool is_exact;
        floors_sum(&self->floors, live, instance->root, visited_by(prover, NULL), &is_exact);
        self->floors.lengths[heaviest] = self->cuts.length;
        double bound = 0;
        for (const int *s = live.scenarios; s < live.scenarios + live.count; s++)
            bound += instance->weights[*s] * self->floors.lengths[*s];
        if (bound > part_bound(part)) {
            part->fact->lower = bound;
            part->fact->rule = BY_CUTS;
        }
    }
}

static void write_detail(Prover *prover, const Fact *fact, Lines *lines) {
    (void)fact;
    cuts_write(&((const MetricRules *)prover->own)->cuts, prover->instance, lines);
}

static void declare(Prover *prover, Lines *lines) {
    floors_declare(&((const MetricRules *)prover->own)->floors, lines);
}

void use_metric_rules(Prover *prover) {
    MetricRules self = {.floors = floors_new(prover)};
    prover->own = COPY(prover->job->arena, MetricRules, &self, 1);
    prover->rules = (ProofRules){.candidates = candidates_of,
                                 .candidate = candidate_of,
                                 .move = move_of,
                                 .declare = declare,
                                 .strengthen = strengthen,
                                 .write_detail = write_detail,
                                 .rate = rate_of};
}
