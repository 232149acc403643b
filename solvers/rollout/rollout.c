#include "solvers/rollout/rollout.h"

#include "core/support/hash.h"
#include "solvers/runtime/replay.h"

enum {
    FEWEST_SHARED = 8, /* scenarios; fewer are quicker to play twice than to divide */
    LEVEL_GROWTH = 4,  /* a level takes about so many times the work of the one before */
    MOST_LAG = 4,
};

static const Outlay unknown = {INFINITY, INFINITY};

struct Rollouts {
    Job *job;
    RolloutPlayer player;
    PlanBook *book;
    BusyMarks busy;
    Stepper *steppers; /* by worker */
};

/* One situation in play. */
typedef struct {
    Worker *worker;
    Rollouts *rollouts;
    const Situation *situation;
    BookEntry *entry;
    int depth;
} Match;

Rollouts *rollouts_new(Job *job, const Team *team, RolloutPlayer player) {
    Rollouts rollouts = {job, player, plan_book_new(job, team), team->busy,
                         ALLOC(job->arena, Stepper, team->size)};
    for (int t = 0; t < team->size; t++)
        rollouts.steppers[t] = stepper_new(job->arena, team->workers[t]);
    return COPY(job->arena, Rollouts, &rollouts, 1);
}

static Visit visit_from(Worker *worker, const Rollouts *rollouts, const Situation *situation,
                        int vertex) {
    return situation_visit(&rollouts->steppers[worker->index], situation, vertex);
}

static BookPlan play(Worker *worker, Rollouts *rollouts, const Situation *situation, int level,
                     int depth);

/* Work goes with the number of scenarios, and gain with their mass. So a situation of light
 * scenarios is played so many levels lower. */
static int lag_of(const Instance *instance, const Situation *situation) {
    double lightness = situation->count / (instance->m * situation->mass);
    int lag = 0;
    for (double step = LEVEL_GROWTH / 2.0; lag < MOST_LAG && lightness > step; step *= LEVEL_GROWTH)
        lag++;
    return lag;
}

static int level_of_part(const Match *match, const Situation *part, int level) {
    const Instance *instance = match->worker->instance;
    if (level <= 1)
        return level;
    return max_int(1, level - lag_of(instance, part) + lag_of(instance, match->situation));
}

/* A thread puts off a step that another is in the middle of. Without marks the step is 0. */
static uint64_t step_of(const Match *match, int vertex, int part) {
    if (!match->rollouts->busy || match->situation->count < FEWEST_SHARED)
        return 0;
    return hash_add(hash_add((uintptr_t)match->entry, vertex), part) | 1;
}

static bool is_taken(const Match *match, uint64_t step) {
    return step && busy_enter(match->rollouts->busy, step);
}

static void release(const Match *match, uint64_t step) {
    if (step)
        busy_leave(match->rollouts->busy, step);
}

static Outlay with_part(Outlay outlay, const Situation *part, Outlay onward) {
    return (Outlay){max_double(outlay.worst, part->step + onward.worst),
                    outlay.expected + onward.expected};
}

/* What a visit comes to with its parts played at `level`; unknown as soon as it cannot beat `bar`.
 */
static Outlay play_visit(const Match *match, const Visit *visit, int level, Outlay bar) {
    Worker *worker = match->worker;
    int *queue = SCRATCH(worker, int, 2 * visit->count), queued = visit->count;
    double *least_from = SCRATCH(worker, double, visit->count + 1);
    for (int p = visit->count - 1; p >= 0; p--) {
        queue[p] = p;
        least_from[p] =
            least_from[p + 1] + situation_stop_price(worker->instance, &visit->parts[p]);
    }
    Outlay outlay = {0, visit->price};
    for (int at = 0; at < queued; at++) {
        Outlay least = {outlay.worst, outlay.expected + least_from[min_int(at, visit->count)]};
        if (!plan_book_prefers(match->rollouts->book, match->situation, least, bar))
            return unknown;
        const Situation *part = &visit->parts[queue[at]];
        uint64_t step = step_of(match, visit->vertex, queue[at]);
        if (is_taken(match, step) && at < visit->count) {
            queue[queued++] = queue[at];
            continue;
        }
        BookPlan plan = play(worker, match->rollouts, part, level_of_part(match, part, level),
                             match->depth + 1);
        release(match, step);
        outlay = with_part(outlay, part, plan.outlay);
    }
    plan_book_improve(match->rollouts->book, match->entry, match->situation,
                      (BookPlan){outlay, visit->vertex, NOT_PLAYED});
    return outlay;
}

typedef struct {
    Outlay outlay;
    int vertex;
} Placing;

/* Plays the entrants at `level`, and leaves the best `places` of them in their stead, best first.
 * An earlier one wins a tie. `entrants` has room for twice their number. */
static int play_round(const Match *match, int *entrants, int count, int level, int places) {
    Worker *worker = match->worker;
    Placing *ranking = SCRATCH(worker, Placing, places + 1);
    int ranked = 0, queued = count;
    for (int at = 0; at < queued; at++) {
        uint64_t step = step_of(match, entrants[at], NONE);
        if (is_taken(match, step) && at < count) {
            entrants[queued++] = entrants[at];
            continue;
        }
        ArenaMark mark = arena_mark(worker->scratch);
        Visit visit = visit_from(worker, match->rollouts, match->situation, entrants[at]);
        Outlay outlay = play_visit(match, &visit, level,
                                   ranked < places ? unknown : ranking[places - 1].outlay);
        arena_release(worker->scratch, mark);
        release(match, step);
        int place = ranked;
        for (; place > 0 && plan_book_prefers(match->rollouts->book, match->situation, outlay,
                                              ranking[place - 1].outlay);
             place--)
            ranking[place] = ranking[place - 1];
        ranking[place] = (Placing){outlay, entrants[at]};
        ranked = min_int(ranked + 1, places);
    }
    for (int place = 0; place < ranked; place++)
        entrants[place] = ranking[place].vertex;
    return ranked;
}

static void hold_tournament(const Match *match, int champion, int level) {
    const RolloutPlayer *player = &match->rollouts->player;
    int *moves,
        move_count = player->moves(match->worker, match->situation, level, &moves, player->context);
    int *entrants = SCRATCH(match->worker, int, 2 * (move_count + 1)), count = 0;
    if (champion != NONE)
        entrants[count++] = champion;
    for (int i = 0; i < move_count; i++)
        if (moves[i] != champion)
            entrants[count++] = moves[i];
    for (int round = 0; round <= level; round++)
        count = play_round(match, entrants, count, round,
                           max_int(1, min_int(count, (1 << (level - round)) / 2)));
}

static void take_route(const Match *match) {
    const RolloutPlayer *player = &match->rollouts->player;
    int *route, count = player->route(match->worker, match->situation, &route, player->context);
    rollouts_follow(match->worker, match->rollouts, match->situation,
                    (Course){route, count, match->situation->live[0], 0});
}

/* Its level is NOT_PLAYED unless the situation needs no plan. */
static BookPlan plan_without_play(Worker *worker, const Rollouts *rollouts,
                                  const Situation *situation) {
    const Instance *instance = worker->instance;
    if (situation_may_stop(instance, situation)) {
        double worst = question_watches_worst(instance)
                           ? question_stop_price(instance, situation->live[0], situation->position)
                           : 0;
        return (BookPlan){{worst, situation_stop_price(instance, situation)}, NONE, LAST_LEVEL};
    }
    const RolloutPlayer *player = &rollouts->player;
    double cost = player->settle ? player->settle(worker, situation, player->context) : (double)NAN;
    return (BookPlan){{0, cost}, NONE, isnan(cost) ? NOT_PLAYED : LAST_LEVEL};
}

static BookPlan play(Worker *worker, Rollouts *rollouts, const Situation *situation, int level,
                     int depth) {
    BookPlan plan = plan_without_play(worker, rollouts, situation);
    if (plan.level != NOT_PLAYED)
        return plan;
    Match match = {worker, rollouts, situation, plan_book_entry(worker, rollouts->book, situation),
                   depth};
    plan = plan_book_read(rollouts->book, match.entry);
    level = min_int(level, LAST_LEVEL);
    if (plan.level >= level)
        return plan;
    worker_check_depth(worker, depth);
    ArenaMark mark = arena_mark(worker->scratch);
    if (rollouts->player.route && situation_is_decided(worker->instance, situation)) {
        take_route(&match);
        level = LAST_LEVEL;
    } else {
        hold_tournament(&match, plan.choice, level);
    }
    arena_release(worker->scratch, mark);
    plan_book_improve(rollouts->book, match.entry, situation, (BookPlan){unknown, NONE, level});
    return plan_book_read(rollouts->book, match.entry);
}

BookPlan rollouts_play(Worker *worker, Rollouts *rollouts, const Situation *situation, int level) {
    return play(worker, rollouts, situation, level, 0);
}

void rollouts_sweep(Worker *worker, Rollouts *rollouts, int level) {
    const Instance *instance = worker->instance;
    int first = rollouts->job->options.first;
    ArenaMark mark = arena_mark(worker->scratch);
    Situation start = situation_at_start(worker, rollouts->player.order);
    Visit at_root = visit_from(worker, rollouts, &start, instance->root);
    for (Situation *opening = at_root.parts; opening < at_root.parts + at_root.count; opening++) {
        Visit next = {.parts = opening, .count = 1};
        if (first != NONE && !situation_may_stop(instance, opening))
            next = visit_from(worker, rollouts, opening, first);
        for (int p = 0; p < next.count; p++)
            play(worker, rollouts, &next.parts[p], level, 0);
    }
    arena_release(worker->scratch, mark);
}

/* Whether the situation is left to the player, or needs nothing more. */
static bool is_beyond_plans(const Rollouts *rollouts, const Situation *situation) {
    const Instance *instance = rollouts->job->instance;
    return rollouts->player.settle ? situation_is_decided(instance, situation)
                                   : situation_may_stop(instance, situation);
}

/* Files a visit whose parts are played at `level`, but for that of the outcome `onward`, which has
 * its plan. */
static void file_visit(Worker *worker, Rollouts *rollouts, const Situation *situation,
                       const Visit *visit, int onward, int level) {
    Outlay outlay = {0, visit->price};
    for (int p = 0; p < visit->count; p++) {
        BookPlan plan = play(worker, rollouts, &visit->parts[p],
                             visit->parts[p].outcome == onward ? NOT_PLAYED : level, 0);
        outlay = with_part(outlay, &visit->parts[p], plan.outlay);
    }
    plan_book_improve(rollouts->book, plan_book_entry(worker, rollouts->book, situation), situation,
                      (BookPlan){outlay, visit->vertex, NOT_PLAYED});
}

static void learn_stage(Worker *worker, const Stage *stage, void *rollouts) {
    if (!is_beyond_plans(rollouts, &stage->situation) &&
        situation_gains_by(worker->instance, &stage->situation, stage->visit.vertex) &&
        stage->node > 0)
        file_visit(worker, rollouts, &stage->situation, &stage->visit, NONE, NOT_PLAYED);
}

void rollouts_learn(Worker *worker, Rollouts *rollouts) {
    const Job *job = rollouts->job;
    replay_strategy(&rollouts->steppers[worker->index],
                    &(Replaying){job->strategy, rollouts->player.order,
                                 job->options.first == NONE ? 1 : 2, learn_stage, rollouts});
}

void rollouts_follow(Worker *worker, Rollouts *rollouts, const Situation *situation,
                     Course course) {
    const Instance *instance = worker->instance;
    ArenaMark mark = arena_mark(worker->scratch);
    Visit *visits = SCRATCH(worker, Visit, course.count);
    const Situation **along = SCRATCH(worker, const Situation *, course.count + 1);
    int made = 0;
    along[0] = situation;
    for (int at = 0; at < course.count && !is_beyond_plans(rollouts, along[made]); at++) {
        int vertex = course.vertices[at];
        if (!situation_gains_by(instance, along[made], vertex))
            continue;
        visits[made] = visit_from(worker, rollouts, along[made], vertex);
        const Situation *part = visits[made].parts;
        while (part->outcome != outcomes_at(instance, vertex)[course.survivor])
            part++;
        along[++made] = part;
    }
    for (int at = made - 1; at >= 0; at--)
        file_visit(worker, rollouts, along[at], &visits[at],
                   at + 1 < made ? along[at + 1]->outcome : NONE, course.level);
    arena_release(worker->scratch, mark);
}

static int planned_move(Worker *worker, const Rollouts *rollouts, const Situation *situation) {
    return plan_book_read(rollouts->book, plan_book_entry(worker, rollouts->book, situation))
        .choice;
}

void rollouts_extend(Worker *worker, Frontier *frontier, Branch *branch, void *rollouts) {
    Situation situation = situation_of_branch(worker, frontier->job, branch);
    if (!situation_is_decided(worker->instance, &situation)) {
        frontier_visit(frontier, branch, planned_move(worker, rollouts, &situation));
        return;
    }
    while (!situation_may_stop(worker->instance, &situation)) {
        int vertex = planned_move(worker, rollouts, &situation);
        frontier_follow(frontier, branch, &vertex, 1);
        situation = *visit_from(worker, rollouts, &situation, vertex).parts;
    }
    frontier_push(frontier, branch);
}
