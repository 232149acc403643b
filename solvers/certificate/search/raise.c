#include "solvers/certificate/search/raise.h"

#include "core/support/sort.h"

#define FIRST_ALLOWANCE 30.0 /* for each cell of the instance */
#define RAISING_SHARE 0.1
enum { RAISING_STEPS = 12 };

static void raise_state(Prover *prover, const ProofState *state, Fact *fact, double budget,
                        int depth);

static bool is_solved(const Part *part) {
    return part->fact && isfinite(part->fact->upper);
}

static void raise_part(Prover *prover, Part *part, double budget, int depth) {
    if (!part->fact)
        part->fact = make_fact(prover, &part->state);
    raise_state(prover, &part->state, part->fact, budget, depth + 1);
}

/* Work grows fast with how far a bound must rise, and most moves lose. So the first sweep asks each
 * part only for its share of the gap. Gives the move's optimum if it is below the budget. */
static double try_expected(Prover *prover, Move *move, double budget, int depth) {
    for (int sweep = 0; sweep < 2; sweep++) {
        double total = move_bound(prover, move), open_size = 0;
        for (int p = 0; p < move->count; p++)
            open_size += is_solved(&move->parts[p]) ? 0 : move->parts[p].state.live.count;
        for (Part *part = move->parts; part < move->parts + move->count; part++) {
            if (reaches(total, budget))
                return INFINITY;
            if (is_solved(part))
                continue;
            double before = part_bound(part);
            double share = sweep == 0 ? part->state.live.count / open_size : 1;
            open_size -= part->state.live.count;
            raise_part(prover, part, before + share * (budget - total), depth);
            total += part_bound(part) - before;
            if (share == 1 && !is_solved(part))
                return INFINITY;
        }
    }
    double total = move_bound(prover, move);
    return reaches(total, budget) ? HUGE_VAL : total;
}

/* One part that is too dear refutes the move. Gives the worst case of some strategy that starts
 * with it, if that is below the budget. */
static double try_worst(Prover *prover, Move *move, double budget, int depth) {
    if (reaches(move_bound(prover, move), budget))
        return INFINITY;
    double upper = move->settled;
    for (int p = move->count - 1; p >= 0; p--) {
        Part *part = &move->parts[p];
        raise_part(prover, part, budget - part->price, depth);
        if (reaches(part->fact->upper, budget - part->price))
            return INFINITY;
        upper = max_double(upper, part->price + part->fact->upper);
    }
    return upper;
}

static double try_move(Prover *prover, Move *move, double budget, int depth) {
    return (prover->worst ? try_worst : try_expected)(prover, move, budget, depth);
}

static void note(Fact *fact, double bound, int rule) {
    if (bound > fact->lower) {
        fact->lower = bound;
        fact->rule = rule;
    }
}

/* Orders the candidates by the estimates of their parts. */
static void sharpen(Prover *prover, const ProofState *state, Fact *fact, Candidates candidates,
                    double budget) {
    for (Candidate *next = candidates.items; next < candidates.items + candidates.count; next++) {
        job_checkpoint(prover->job);
        ArenaMark mark = arena_mark(prover->scratch);
        Move move = open_move(prover, state, next);
        for (int p = move.count - 1; p >= 0 && !reaches(move_bound(prover, &move), budget); p--)
            if (!move.parts[p].fact)
                move.parts[p].fact = make_fact(prover, &move.parts[p].state);
        double bound = max_double(next->bound, move_bound(prover, &move));
        next->order += bound - next->bound;
        next->bound = bound;
        note(fact, parts_bound(prover, &move), next->vertex);
        arena_release(prover->scratch, mark);
    }
}

static void expand(Prover *prover, const ProofState *state, Fact *fact, double budget, int depth) {
    Candidates candidates = prover->rules.candidates(prover, state, budget);
    if (prover->rules.estimate)
        sharpen(prover, state, fact, candidates, budget);
    Candidate *sorted = sorted_candidates(prover, candidates), *end = sorted + candidates.count;
    double rate = prover->rules.rate ? prover->rules.rate(prover, state) : 0;
    double best = budget, least = candidates.others;
    Candidate *next = sorted;
    for (; next < end && !reaches(fact->lower, best); next++) {
        if (!reaches(next->bound, best)) {
            ArenaMark mark = arena_mark(prover->scratch);
            Move move = open_move(prover, state, next);
            best = min_double(best, try_move(prover, &move, best, depth));
            double bound = move_bound(prover, &move);
            next->bound = max_double(next->bound, bound);
            if (!prover->rules.rate)
                note(fact, parts_bound(prover, &move), next->vertex);
            for (Candidate *later = next + 1; prover->rules.rate && later < end; later++)
                later->bound = max_double(
                    later->bound, bound_by_detour(prover, position_of(prover, state), next->vertex,
                                                  later->vertex, rate, bound));
            arena_release(prover->scratch, mark);
        }
        if (prover->worst && best < budget)
            break;
        least = min_double(least, next->bound);
    }
    if (next == end)
        note(fact, least, BY_BRANCH);
    if (best < budget)
        fact->upper = best;
}

static bool is_answered(const Prover *prover, const Fact *fact, double budget) {
    return reaches(fact->lower, budget) ||
           (prover->worst ? !reaches(fact->upper, budget) : isfinite(fact->upper));
}

static void check_limits(Prover *prover, int depth) {
    job_checkpoint(prover->job);
    if (prover->work > prover->work_limit)
        job_abandon(prover->job, STATUS_TIMEOUT, "the turn is over");
    if (depth > MAX_SEARCH_DEPTH)
        job_abandon(prover->job, STATUS_UNSUPPORTED, "its search went more than %d visits deep",
                    MAX_SEARCH_DEPTH);
}

/* False if the state must be searched itself. An image is never sent on to another. */
static bool raise_by_image(Prover *prover, const ProofState *state, Fact *fact, double budget,
                           int depth) {
    if (!prover->rules.image || fact->symmetry == 0)
        return false;
    ProofState image = prover->rules.image(prover, state, fact);
    Fact *other = make_fact(prover, &image);
    if (other == fact || other->symmetry > 0) {
        fact->symmetry = 0;
        return false;
    }
    other->symmetry = 0;
    raise_state(prover, &image, other, budget, depth);
    note(fact, other->lower, BY_IMAGE);
    fact->upper = min_double(fact->upper, other->upper);
    return true;
}

static void raise_state(Prover *prover, const ProofState *state, Fact *fact, double budget,
                        int depth) {
    if (is_answered(prover, fact, budget))
        return;
    check_limits(prover, depth);
    ArenaMark mark = arena_mark(prover->scratch);
    double cheap = prover->rules.cheap_budget ? prover->rules.cheap_budget(prover, state) : 0;
    if (cheap < budget && !reaches(fact->lower, cheap * (1 - 4 * SEARCH_TOLERANCE)))
        expand(prover, state, fact, cheap, depth);
    if (!is_answered(prover, fact, budget) && !raise_by_image(prover, state, fact, budget, depth))
        expand(prover, state, fact, budget, depth);
    arena_release(prover->scratch, mark);
}

static void add_to_opening(Prover *prover, const ProofState *state, Candidate candidate) {
    Move move = prover->rules.move(prover, state, &candidate), *opening = &prover->opening;
    opening->price += move.price;
    opening->settled = prover->worst ? max_double(opening->settled, move.settled)
                                     : opening->settled + move.settled;
    for (int p = 0; p < move.count; p++) {
        move.parts[p].fact = make_fact(prover, &move.parts[p].state);
        APPEND(prover->job->arena, Part, opening->parts, opening->count, move.parts[p]);
    }
}

/* The opening's states stay at the bottom of the scratch memory. */
void open_proof(Prover *prover) {
    const Instance *instance = prover->instance;
    int *scenarios = ALLOC(prover->scratch, int, instance->m);
    Keyed *by_weight = ALLOC(prover->scratch, Keyed, instance->m);
    for (int s = 0; s < instance->m; s++)
        by_weight[s] = (Keyed){prover->weights[s], s};
    sort_keyed(by_weight, instance->m);
    for (int s = 0; s < instance->m; s++)
        scenarios[s] = by_weight[s].item;
    Word *served = ALLOC(prover->scratch, Word, instance->vertex_words);
    bits_add(served, instance->root);
    int first = prover->job->options.first;
    Split split = split_in_scratch(prover, (Set){scenarios, instance->m}, instance->root);
    for (int p = 0; p < split.count; p++) {
        ProofState state = {.live = split_part(&split, p)};
        if (first == NONE ||
            question_may_stop(instance, state.live.scenarios, state.live.count, served))
            add_to_opening(prover, &state, (Candidate){.vertex = instance->root});
        else
            add_to_opening(prover, &state, prover->rules.candidate(prover, &state, first));
    }
}

typedef struct {
    Prover *prover;
    double target;
} Goal;

static void reach_target(Job *job, void *context) {
    (void)job;
    Goal *goal = context;
    Prover *prover = goal->prover;
    for (double found;
         (found = try_move(prover, &prover->opening, goal->target, 0)) < goal->target;)
        goal->target = found;
}

/* A search that is cut short proves nothing of its own state. Small steps keep the interval narrow
 * in case a limit comes. */
static void raise_in_steps(Job *job, void *context) {
    (void)job;
    Goal *goal = context;
    Prover *prover = goal->prover;
    for (;;) {
        double lower = move_bound(prover, &prover->opening);
        try_move(prover, &prover->opening, lower + (goal->target - lower) / RAISING_STEPS, 0);
        if (move_bound(prover, &prover->opening) <= lower)
            return;
    }
}

/* False if the work ran out first. */
static bool take_turn(Goal *goal, void (*activity)(Job *job, void *context), double allowance) {
    Prover *prover = goal->prover;
    Job *job = prover->job;
    ArenaMark mark = arena_mark(prover->scratch);
    prover->work_limit = prover->work + allowance;
    bool finished = job_attempt(job, activity, goal);
    arena_release(prover->scratch, mark);
    if (!finished && job->failure != STATUS_TIMEOUT) {
        Error cause = job->reason;
        job_abandon(job, job->failure, "%s", cause.message);
    }
    if (!finished)
        job_checkpoint(job);
    return finished;
}

void prove_cost(Prover *prover, double cost) {
    Goal goal = {prover, (cost * (1 - SEARCH_TOLERANCE / 4) - prover->fixed_cost) / prover->unit};
    double allowance = FIRST_ALLOWANCE * prover->instance->n * prover->instance->m;
    if (take_turn(&goal, reach_target, allowance))
        return;
    take_turn(&goal, raise_in_steps, allowance * RAISING_SHARE);
    prover->rules.strengthen(prover);
    do {
        allowance *= 2;
        take_turn(&goal, raise_in_steps, allowance * RAISING_SHARE);
    } while (!take_turn(&goal, reach_target, allowance));
}
