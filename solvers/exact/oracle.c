#include "solvers/exact/oracle.h"

#include "solvers/exact/metric/proof.h"
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"

/* The bounds are strengthened after so much work, and again whenever that has doubled. */
enum { FIRST_MILESTONE = 1000000, STEPS_BEFORE_RELABELLING = 10000 /* for each scenario */ };

struct Oracle {
    Job *job;
    Team *team;
    Arena *scratch;
    int64_t work, milestone;

    SetSearch *sets; /* on a table of tests */
    SetMemo *proofs;
    const SymmetryGroup *group;
    bool has_relabelled;

    Search search; /* elsewhere */
};

static void use_sets(Oracle *oracle, SetSearch *sets) {
    oracle->proofs =
        set_memo_new(oracle->job->arena, set_search_table(sets), oracle->team->size > 1);
    oracle->sets = sets;
}

Oracle *oracle_new(Job *job) {
    Oracle *oracle = ALLOC(job->arena, Oracle, 1);
    *oracle = (Oracle){job, .scratch = arena_child(job->arena), .milestone = FIRST_MILESTONE};
    if (question_ignores_position(job->instance)) {
        oracle->team = team_new(job);
        use_sets(oracle, set_search_new(job, oracle->team, test_table_new(job), NULL));
        set_search_strengthen(oracle->sets, job, FIRST_MILESTONE);
    } else {
        Proof proof = proof_open(job);
        oracle->team = proof.team;
        oracle->search = proof.search;
        job_leave_if_stopped(job, bounds_keep_pace(oracle->team, &oracle->search.space, 0));
    }
    return oracle;
}

static void strengthen_sets(Oracle *oracle) {
    Job *job = oracle->job;
    const TestTable *table = set_search_table(oracle->sets);
    if (oracle->milestone == FIRST_MILESTONE && !question_is_uncertain(job->instance))
        oracle->group = find_symmetries(job, table);
    if (table->literals && !oracle->has_relabelled &&
        oracle->work >= STEPS_BEFORE_RELABELLING * (int64_t)job->instance->m) {
        oracle->has_relabelled = true;
        SetSearch *relabelled = set_search_relabelled(job, oracle->sets);
        if (relabelled)
            use_sets(oracle, relabelled);
    }
    set_search_strengthen(oracle->sets, job, (double)oracle->work);
}

static void strengthen_metric(Oracle *oracle) {
    Worker *worker = oracle->team->workers[0];
    worker->deadline = oracle->job->deadline;
    bounds_strengthen(worker, &oracle->search.space, oracle->work / 2);
    job_leave_if_stopped(
        oracle->job, bounds_keep_pace(oracle->team, &oracle->search.space, (double)oracle->work));
}

/* On a table, demand may be served in any order. */
static int next_demand(const Instance *instance, const Situation *situation) {
    FOR_EACH_BIT (v, demand_of(instance, situation->live[0]), instance->vertex_words)
        if (!bits_has(situation->visited, v))
            return v;
    return NONE;
}

/* The symmetries that fix every test on the way to the situation. */
static const SymmetryGroup *symmetries_of(Oracle *oracle, const Situation *situation) {
    enum { FEWEST_SYMMETRIC = 24 }; /* fewer are quicker to solve than a stabiliser is to find */
    const TestTable *table = set_search_table(oracle->sets);
    const SymmetryGroup *group = situation->count >= FEWEST_SYMMETRIC ? oracle->group : NULL;
    for (; group && situation->count < table->instance->m; situation = situation->before) {
        if (!situation->before)
            return NULL;
        int test = table->tests[situation->position];
        if (test != NONE)
            group = group_stabiliser(oracle->scratch, &oracle->job->random, group, test);
    }
    return group;
}

static Stop ask_sets(Oracle *oracle, const Situation *situation, double budget, int64_t *work,
                     Known *answer) {
    const Instance *instance = oracle->job->instance;
    const TestTable *table = set_search_table(oracle->sets);
    if (situation_is_decided(instance, situation)) {
        *answer = (Known){0, next_demand(instance, situation), false};
        return STOP_NONE;
    }
    arena_clear(oracle->scratch);
    Set set =
        set_of(table, oracle->scratch,
               COPY(oracle->scratch, int, situation->live, situation->count), situation->count);
    Query query = {set, past_after_visits(oracle->scratch, table, set, situation->visited),
                   budget / table->unit, .group = symmetries_of(oracle, situation),
                   .memo = oracle->proofs};
    query.past.spent = situation->spent / table->cost_unit;
    Stop stop = set_search_run(oracle->sets, &query, work, answer);
    if (stop != STOP_NONE)
        *answer = set_search_estimate(oracle->sets, set, &query.past);
    if (answer->choice != UNSOLVED)
        answer->choice = table->vertices[set_search_plan(oracle->sets, set, &query.past).choice];
    answer->value *= table->unit;
    return stop;
}

typedef struct {
    Oracle *oracle;
    const Situation *situation;
    double budget;
    Known *answer;
} MetricQuery;

static void search_state(Worker *worker, void *context) {
    const MetricQuery *query = context;
    const Search *search = &query->oracle->search;
    const Situation *situation = query->situation;
    State state = state_with(worker, situation->position, situation->live, situation->count);
    state.served = situation->visited;
    SplitValue found = search_split(worker, search, &(StateSplit){&state, 1, 0}, query->budget);
    int choice = found.solved ? search_choice(worker, search, &state) : UNSOLVED;
    if (team_finish(query->oracle->team, worker))
        *query->answer = (Known){found.value, choice, false};
}

static Stop ask_metric(Oracle *oracle, const Situation *situation, double budget, int64_t *work,
                       Known *answer) {
    enum { FEWEST_THREADED = 10 };
    Team *team = oracle->team;
    Stop stop = team_run(team, situation->count >= FEWEST_THREADED ? team->size : 1, *work,
                         search_state, &(MetricQuery){oracle, situation, budget, answer});
    *work -= team->work_of_first;
    return stop;
}

Known oracle_ask(Oracle *oracle, const Situation *situation, double budget, int64_t *work) {
    const Instance *instance = oracle->job->instance;
    if (situation_may_stop(instance, situation))
        return (Known){situation_stop_price(instance, situation), NONE, false};
    Known answer = {0, UNSOLVED, false};
    Stop stop = STOP_WORK;
    while (stop == STOP_WORK && *work > 0) {
        if (oracle->work >= oracle->milestone) {
            (oracle->sets ? strengthen_sets : strengthen_metric)(oracle);
            oracle->milestone = 2 * oracle->work;
        }
        int64_t given = oracle->milestone - oracle->work, left;
        left = given = given < *work ? given : *work;
        stop = (oracle->sets ? ask_sets : ask_metric)(oracle, situation, budget, &left, &answer);
        oracle->work += given - left;
        *work -= given - left;
        job_leave_if_stopped(oracle->job, stop);
    }
    return answer;
}
