/* Sweeps from the leaves up, with growing allowances, bracket the optimum of each node's situation.
 * What is proved below a node makes its own search short. */
#include "solvers/explain/regrets.h"

#include "core/evaluator.h"
#include "solvers/exact/oracle.h"
#include "solvers/exact/quick_bound.h"
#include "solvers/rollout/rule_player.h"
#include "solvers/runtime/replay.h"

#include <limits.h>

/* The first sweep's work is divided among the nodes, within these limits for each. */
enum { FIRST_SWEEP = 1 << 29, LEAST_ALLOWANCE = 1 << 14, MOST_FIRST_ALLOWANCE = 1 << 21 };

enum { ALLOWANCE_GROWTH = 4, HIGHEST_LEVEL = 2 /* of the rollouts that look for better visits */ };

/* A bound is raised by these shares of its gap, one after another, while there is work left. */
#define FIRST_BOUND_STEP 0.02
#define BOUND_STEP_GROWTH 1.3

/* What is known of the optimum from one node. */
typedef struct {
    double lower, upper;
    int choice; /* the first visit of a strategy that costs `upper` */
    bool is_reached, is_solved;
} Prospect;

typedef struct {
    Job *job;
    Explanation *explanation;
    Prospect *prospects;
    Stepper stepper;

    /* Null while the sweep only gathers what is known. */
    Oracle *oracle;
    Rollouts *rollouts;
    Team *players;
    double quick_bound; /* on the whole instance */
    int sweep;
    int64_t allowance;
} Inquiry;

bool explain_takes(const Instance *instance, Error *error) {
    if (question_minimises_worst(instance))
        return error_set(error,
                         "regrets are shares of the expected cost, and a worst case has none; "
                         "explain the strategy with --objective expected");
    if (question_has_cap(instance))
        return error_set(error,
                         "under a cap each decision limits the later ones, so regrets do not "
                         "add up; explain the strategy with --cap none");
    return question_has_traits(instance, TRAIT_HEREDITARY) ||
           error_set(error, "explain needs a stopping rule that holds for every subset too");
}

/* The node's own visit, followed by optimal ones. */
static Prospect through_own_visit(const Inquiry *inquiry, const Stage *stage) {
    Prospect through = {stage->visit.price, stage->visit.price, stage->visit.vertex, true, true};
    for (int p = 0; p < stage->visit.count; p++) {
        const Prospect *part = &inquiry->prospects[stage->children[p]];
        through.lower += part->lower;
        through.upper += part->upper;
        through.is_solved &= part->is_solved;
    }
    return through;
}

/* Any strategy could make the visit first, and then go back. On a table there is no way back. */
static double most_regret(const Instance *instance, const Stage *stage) {
    return stage->visit.price * (question_ignores_position(instance) ? 1 : 2);
}

static void offer_upper(Prospect *prospect, double cost, int choice) {
    if (clearly_less(cost, prospect->upper, TIE_TOLERANCE)) {
        prospect->upper = cost;
        prospect->choice = choice;
    }
}

static void ask(Inquiry *inquiry, const Stage *stage, double budget, int64_t *work) {
    Prospect *prospect = &inquiry->prospects[stage->node];
    Known known = oracle_ask(inquiry->oracle, &stage->situation, budget, work);
    if (known.choice != UNSOLVED)
        offer_upper(prospect, known.value, known.choice);
    prospect->is_solved =
        known.choice != UNSOLVED || !clearly_less(known.value, prospect->upper, TIE_TOLERANCE);
    prospect->lower =
        prospect->is_solved ? prospect->upper : max_double(prospect->lower, known.value);
}

typedef struct {
    Inquiry *inquiry;
    const Stage *stage;
} Playing;

static void play_levels(Worker *worker, void *context) {
    const Playing *playing = context;
    Inquiry *inquiry = playing->inquiry;
    for (int level = 0; level <= min_int(inquiry->sweep, HIGHEST_LEVEL); level++) {
        BookPlan plan = rollouts_play(worker, inquiry->rollouts, &playing->stage->situation, level);
        offer_upper(&inquiry->prospects[playing->stage->node], plan.outlay.expected, plan.choice);
    }
}

/* A node is seldom easier than its parts, so until those are solved its proof is not tried. */
static void search_node(Inquiry *inquiry, const Stage *stage, bool parts_are_solved) {
    Prospect *prospect = &inquiry->prospects[stage->node];
    int64_t work = inquiry->allowance / 4;
    if (inquiry->sweep > 0) {
        Stop stop = team_run(inquiry->players, 1, work, play_levels, &(Playing){inquiry, stage});
        job_leave_if_stopped(inquiry->job, stop == STOP_DEPTH ? STOP_NONE : stop);
    }
    if (parts_are_solved)
        ask(inquiry, stage, prospect->upper, &(int64_t){inquiry->allowance});
    double share = FIRST_BOUND_STEP;
    for (; share < 1 && work > 0 && !prospect->is_solved; share *= BOUND_STEP_GROWTH)
        ask(inquiry, stage, prospect->lower + share * (prospect->upper - prospect->lower), &work);
}

static Decision decision_at(const Instance *instance, const Stage *stage, Prospect own,
                            Prospect through) {
    Decision decision = {stage->situation.mass, {0, 0, true}, stage->visit.vertex, 0};
    double most = most_regret(instance, stage);
    if (most > 0 && own.choice != stage->visit.vertex &&
        clearly_less(own.upper, through.upper, TIE_TOLERANCE)) {
        decision.best_visit = own.choice;
        decision.saving = through.upper - own.upper;
    }
    if (own.is_solved && (through.is_solved || decision.saving == 0))
        decision.regret = (Bracket){decision.saving, decision.saving, true};
    else if (most > 0)
        decision.regret = (Bracket){max_double(0, through.lower - own.upper),
                                    min_double(most, through.upper - own.lower), false};
    return decision;
}

static void study_node(Worker *worker, const Stage *stage, void *context) {
    Inquiry *inquiry = context;
    const Instance *instance = worker->instance;
    Prospect *own = &inquiry->prospects[stage->node], through = through_own_visit(inquiry, stage);
    if (!own->is_reached) {
        double stop = situation_stop_price(instance, &stage->situation);
        bool may_stop = stage->node > 0 && situation_may_stop(instance, &stage->situation);
        *own = (Prospect){stop, may_stop ? stop : HUGE_VAL, NONE, true, may_stop};
    }
    if (stage->node == 0) { /* where there is no choice */
        *own = through;
    } else if (!own->is_solved) {
        offer_upper(own, through.upper, through.choice);
        own->lower = max_double(own->lower, through.lower - most_regret(instance, stage));
        if (inquiry->oracle) {
            job_checkpoint(inquiry->job);
            search_node(inquiry, stage, through.is_solved);
        }
    }
    inquiry->explanation->decisions[stage->node] =
        stage->visit.count > 0 && stage->node > 0
            ? decision_at(instance, stage, *own, through)
            : (Decision){
                  stage->situation.mass, {0, 0, true}, stage->node ? NONE : instance->root, 0};
}

static void replay_nodes(Worker *worker, void *context) {
    (void)worker;
    Inquiry *inquiry = context;
    replay_strategy(&inquiry->stepper, &(Replaying){inquiry->explanation->strategy, NULL, INT_MAX,
                                                    study_node, inquiry});
}

/* What every strategy pays on a table for the scenarios' own demand. */
static double cost_of_demand(const Instance *instance) {
    double cost = 0;
    for (int s = 0; question_ignores_position(instance) && s < instance->m; s++)
        cost += instance->weights[s] * question_stop_price(instance, s, instance->root);
    return cost;
}

static void sum_up(Inquiry *inquiry) {
    Explanation *explanation = inquiry->explanation;
    double demand = cost_of_demand(explanation->instance), cost = explanation->cost;
    const Prospect *root = inquiry->prospects;
    double upper =
        clearly_less(demand + root->upper, cost, TIE_TOLERANCE) ? demand + root->upper : cost;
    double lower = fmax(demand + root->lower, inquiry->quick_bound);
    explanation->optimum =
        (Bracket){root->is_solved ? upper : min_double(upper, lower), upper, root->is_solved};
    job_report(inquiry->job, upper, explanation->optimum.at_least);
}

static void sweep(Job *job, void *context) {
    Inquiry *inquiry = context;
    arena_clear(inquiry->stepper.worker->scratch); /* a sweep may have been left by a jump */
    job_leave_if_stopped(
        job, worker_run(inquiry->stepper.worker, UNLIMITED_WORK, replay_nodes, inquiry));
    sum_up(inquiry);
}

static void open_inquiry(Job *job, void *context) {
    Inquiry *inquiry = context;
    job->strategy = strategy_copy(job->strategy->arena, inquiry->explanation->strategy);
    inquiry->prospects = ALLOC(job->arena, Prospect, job->strategy->node_count);
    inquiry->stepper = stepper_new(job->arena, worker_new(job->arena, job->instance));
    sweep(job, inquiry);
}

static bool is_all_proved(const Explanation *explanation) {
    for (int node = 0; node < explanation->strategy->node_count; node++)
        if (!explanation->decisions[node].regret.proved)
            return false;
    return explanation->optimum.proved;
}

/* What only the nodes that are not proved at once have use for. */
static void call_for_help(Inquiry *inquiry) {
    Job *job = inquiry->job;
    SolveOptions left = job_remaining(job);
    left.time_limit /= 4;
    inquiry->quick_bound = instance_lower_bound_within(job->instance, &left);
    job->options.threads = 1; /* the oracle has its own */
    inquiry->players = team_new(job);
    inquiry->rollouts = rollouts_new(job, inquiry->players, rule_player(job));
}

static void search(Job *job, void *context) {
    Inquiry *inquiry = context;
    inquiry->oracle = oracle_new(job);
    inquiry->allowance = max_int(
        LEAST_ALLOWANCE, min_int(FIRST_SWEEP / job->strategy->node_count, MOST_FIRST_ALLOWANCE));
    for (; !is_all_proved(inquiry->explanation); inquiry->sweep++) {
        if (inquiry->sweep == 1)
            call_for_help(inquiry);
        sweep(job, inquiry);
        if (inquiry->allowance < UNLIMITED_WORK / ALLOWANCE_GROWTH / ALLOWANCE_GROWTH)
            inquiry->allowance *= ALLOWANCE_GROWTH;
    }
}

static Explanation *explanation_new(Arena *arena, const Instance *instance,
                                    const Strategy *strategy, Error *error) {
    Explanation explanation = {instance, strategy,
                               .decisions = ALLOC(arena, Decision, strategy->node_count)};
    for (int node = 0; node < strategy->node_count; node++) /* for those that nothing reaches */
        explanation.decisions[node] = (Decision){0, {0, 0, true}, strategy->nodes[node].vertex, 0};
    return evaluate(instance, strategy, &explanation.cost, NULL, error)
               ? COPY(arena, Explanation, &explanation, 1)
               : NULL;
}

Explanation *explain(Arena *arena, const Instance *instance, const Strategy *strategy,
                     const SolveOptions *options, Error *error) {
    Explanation *explanation = explanation_new(arena, instance, strategy, error);
    if (!explanation)
        return NULL;
    SolveOptions limits = *options;
    limits.first = NONE;
    if (isinf(limits.time_limit))
        limits.time_limit = DEFAULT_EXPLAINING_SECONDS;
    Job job;
    job_open(&job, instance, &limits);
    Inquiry inquiry = {.job = &job, .explanation = explanation};
    bool has_answer = job_attempt(&job, open_inquiry, &inquiry);
    ArenaMark mark = arena_mark(job.arena);
    if (has_answer && !job_attempt(&job, search, &inquiry)) {
        explanation->reason = job.reason;
        has_answer = job.failure != STATUS_ERROR;
        arena_release(job.arena, mark);
        inquiry.oracle = NULL;
        has_answer = has_answer && job_attempt(&job, sweep, &inquiry);
    }
    if (!has_answer)
        *error = job.reason;
    else if (is_all_proved(explanation))
        explanation->reason.message[0] = '\0';
    arena_free(job.arena);
    return has_answer ? explanation : NULL;
}

static bool costs_more(const Decision *one, const Decision *other) {
    return one->saving != other->saving ? one->saving > other->saving
                                        : one->regret.at_most > other->regret.at_most;
}

int costliest_decisions(const Explanation *explanation, int *nodes, int most) {
    const Decision *decisions = explanation->decisions;
    int count = 0;
    for (int node = 0; node < explanation->strategy->node_count; node++) {
        if (decisions[node].regret.at_most == 0)
            continue;
        int place = count;
        for (; place > 0 && costs_more(&decisions[node], &decisions[nodes[place - 1]]); place--)
            if (place < most)
                nodes[place] = nodes[place - 1];
        if (place < most)
            nodes[place] = node;
        count = min_int(count + 1, most);
    }
    return count;
}
