/* The plain memoised recurrence: slow, plainly right, and the reference for everything else.
 *
 * A state is the live scenarios, the position, and the visits that still matter: those that served
 * demand, or all of them where cells have several outcomes. Its value is a front of worst case
 * against expected cost, which is one point unless the question watches the worst case. Expected
 * costs are weighted by the unnormalised probabilities. */
#include "solvers/common/branch.h"
#include "solvers/exact/dp/front_table.h"
#include "solvers/solver.h"

/* Deeper searches could overflow a thread's stack, and would not finish in any case. */
enum { MAX_DEPTH = 4000 };

typedef struct {
    Job *job;
    const Instance *instance;
    bool by_tests, watches_worst;
    bool tours_demand; /* on a table of tests the demand is left to the end */
    int live_words, visited_words;
    FrontTable table;
    Word *key;
} Recurrence;

typedef struct {
    int position;
    const int *live;
    int count;
    const Word *visited;
} DpState;

/* Demand that one live scenario has had served, all have: the visit would have split them. */
static Word visits_that_matter(const Recurrence *dp, DpState state, int word) {
    return state.visited[word] &
           (dp->tours_demand ? demand_of(dp->instance, state.live[0])[word] : ~(Word)0);
}

static const Word *key_of(const Recurrence *dp, DpState state) {
    Word *key = dp->key;
    key[0] = dp->by_tests ? 0 : state.position;
    for (int w = 0, i = 0; w < dp->live_words; w++) { /* the live scenarios are in order */
        Word word = 0;
        for (; i < state.count && state.live[i] < (w + 1) * WORD_BITS; i++)
            word |= bits_mask(state.live[i]);
        key[1 + w] = word;
    }
    for (int w = 0; w < dp->visited_words; w++)
        key[1 + dp->live_words + w] = visits_that_matter(dp, state, w);
    return key;
}

static bool is_useful(const Recurrence *dp, DpState state, bool decided, int vertex) {
    if (dp->visited_words > 0 && bits_has(state.visited, vertex))
        return false;
    if (dp->tours_demand && is_demanded(dp->instance, state.live[0], vertex))
        return true;
    return !decided && question_can_split(dp->instance, state.live, state.count, vertex);
}

/* The weight that a visit is charged to, or with NONE the whole weight. */
static double charged_mass(const Recurrence *dp, DpState state, int test) {
    double mass = 0;
    for (int i = 0; i < state.count; i++)
        if (test == NONE || question_charges_test(dp->instance, state.live[i], test))
            mass += question_path_weight(dp->instance, state.live[i], state.visited);
    return mass;
}

static double rate_of(const Recurrence *dp, DpState state) {
    Word *served = ALLOC(dp->job->arena, Word, dp->visited_words);
    for (int w = 0; w < dp->visited_words; w++)
        served[w] = visits_that_matter(dp, state, w);
    return question_rate(dp->instance, state.live, state.count, charged_mass(dp, state, NONE),
                         served);
}

static Front solve_state(Recurrence *dp, DpState state, int depth);

/* What a state reuses for each of its visits. */
typedef struct {
    int *live;
    Word *visited, *seen;
    TradeOff *points; /* by vertex */
} DpRoom;

/* Over the states that a visit to `vertex` leads to, without the visit's own expected cost. */
static Front front_after(Recurrence *dp, DpState state, DpRoom room, int vertex, int depth) {
    const Instance *instance = dp->instance;
    Arena *arena = dp->job->arena;
    Word *visited = room.visited, *seen = room.seen;
    int *live = room.live;
    for (int w = 0; w < dp->visited_words; w++)
        visited[w] = state.visited[w] | (w == vertex / WORD_BITS ? bits_mask(vertex) : 0);
    for (int w = 0; w < bits_words(instance->outcome_limits[vertex]); w++)
        seen[w] = 0;
    room.points[vertex] = (TradeOff){0, 0, vertex};
    Front front = {&room.points[vertex], 1};
    for (int first = 0; first < state.count; first++) {
        OutcomeList list = possible_outcomes(instance, vertex, state.live[first]);
        for (const Outcome *outcome = list.outcomes; outcome < list.outcomes + list.count;
             outcome++) {
            if (bits_has(seen, *outcome))
                continue;
            bits_add(seen, *outcome);
            DpState part = {vertex, live, 0, visited};
            for (int i = first; i < state.count; i++) {
                live[part.count] = state.live[i];
                part.count +=
                    outcome_list_has(possible_outcomes(instance, vertex, state.live[i]), *outcome);
            }
            double step = dp->watches_worst
                              ? question_step_price(instance, live[0], state.position, vertex)
                              : 0;
            front = front_of_both(arena, front, solve_state(dp, part, depth + 1), step);
        }
    }
    return front;
}

static Front solve_state(Recurrence *dp, DpState state, int depth) {
    Front best = front_table_find(&dp->table, key_of(dp, state));
    if (best.count > 0)
        return best;
    Job *job = dp->job;
    job_checkpoint(job);
    if (depth > MAX_DEPTH)
        job_abandon(job, STATUS_UNSUPPORTED, "strategies here run deeper than %d visits",
                    MAX_DEPTH);

    const Instance *instance = dp->instance;
    ArenaMark mark = arena_mark(job->arena);
    bool decided = question_is_decided(instance, state.live, state.count);
    double rate = rate_of(dp, state);
    DpRoom room = {ALLOC(job->arena, int, state.count), ALLOC(job->arena, Word, dp->visited_words),
                   ALLOC(job->arena, Word, bits_words(instance->outcome_limit)),
                   ALLOC(job->arena, TradeOff, instance->n)};
    for (int v = 0; v < instance->n; v++) {
        if (!is_useful(dp, state, decided, v))
            continue;
        double charge = dp->by_tests ? charged_mass(dp, state, v) * instance->metric.costs[v]
                                     : rate * distance(instance, state.position, v);
        Front front = front_after(dp, state, room, v, depth);
        for (int p = 0; p < front.count; p++)
            front.points[p].expected += charge;
        best = front_of_either(job->arena, best, front);
    }
    TradeOff stop = {0, 0, NONE};
    if (best.count == 0) {
        double price = question_stop_price(instance, state.live[0], state.position);
        stop = (TradeOff){dp->watches_worst ? price : 0, dp->by_tests ? 0 : rate * price, NONE};
        best = (Front){&stop, 1};
    }
    best = front_table_add(&dp->table, key_of(dp, state), best);
    arena_release(job->arena, mark);
    return best;
}

static Front solve_branch(Recurrence *dp, const Branch *branch) {
    ArenaMark mark = arena_mark(dp->job->arena);
    Word *visited = ALLOC(dp->job->arena, Word, dp->instance->vertex_words);
    branch_visited(dp->job, branch, visited);
    Front front =
        solve_state(dp, (DpState){branch->position, branch->live, branch->count, visited}, 0);
    arena_release(dp->job->arena, mark);
    return front;
}

/* The most that any path may cost: the cap, or the least worst case. */
static double find_allowance(Recurrence *dp, const Frontier *frontier) {
    double worst = 0;
    for (const Branch *branch = frontier->branches; branch < frontier->branches + frontier->count;
         branch++)
        worst = max_double(worst, branch_spent(dp->job, branch) +
                                      solve_branch(dp, branch).points[0].worst);
    double allowance = question_allowance(dp->instance);
    if (worst > allowance)
        job_prove_infeasible(dp->job, worst);
    return question_minimises_worst(dp->instance)
               ? min_double(allowance, worst + metric_rounding(&dp->instance->metric, worst))
               : allowance;
}

static int choose(Recurrence *dp, const Branch *branch, double allowance) {
    Front front = solve_branch(dp, branch);
    int at = front.count - 1;
    for (double spent = at > 0 ? branch_spent(dp->job, branch) : 0;
         at > 0 && spent + front.points[at].worst > allowance;)
        at--;
    return front.points[at].choice;
}

static void solve(Job *job) {
    const Instance *instance = job->instance;
    Recurrence dp = {.job = job,
                     .instance = instance,
                     .by_tests = question_ignores_position(instance),
                     .watches_worst = question_watches_worst(instance),
                     .live_words = bits_words(instance->m)};
    dp.tours_demand = question_serves_demand(instance) && !dp.by_tests;
    dp.visited_words =
        dp.tours_demand || question_is_uncertain(instance) ? instance->vertex_words : 0;
    dp.table = front_table_new(job->arena, 1 + dp.live_words + dp.visited_words);
    dp.key = ALLOC(job->arena, Word, dp.table.key_words);
    Word *unserved = ALLOC(job->arena, Word, instance->vertex_words);

    Frontier frontier = frontier_open(job);
    double allowance = find_allowance(&dp, &frontier);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        int vertex = choose(&dp, &branch, allowance);
        if (vertex == NONE) { /* on a table of tests, the last scenario's demand, in any order */
            branch_common_demand(job, &branch, unserved);
            vertex = bits_next(unserved, instance->vertex_words, 0);
        }
        frontier_visit(&frontier, &branch, vertex);
    }
    job->proved = true;
}

const Solver dp_solver = {
    .name = "dp",
    .summary = "the plain memoised recurrence; the reference for small instances",
    .guarantee_text = "optimal",
    .kind = SOLVER_EXACT,
    .takes_uncertain = true,
    .solve = solve,
};
