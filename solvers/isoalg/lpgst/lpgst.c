/* LPGST from orienteering (Theorems 3 and 6). A tour grows by weight, under budgets that rise
 * geometrically. At each budget, an ending chosen by count makes a candidate of it. */
#include "solvers/isoalg/lpgst/lpgst.h"

#include "core/support/compare.h"

#include <float.h>

static const double BETA = 1.25; /* the ratio of one time scale to the last */

typedef struct {
    Job *job;
    const Groups *groups;
    const Orienteering *orienteering;
    double time;    /* t_l */
    double horizon; /* no optimal tour is longer */
    double overrun; /* b: the largest length over its budget so far, and at least 1 */
    Tour tour;      /* tau */
    Word *uncovered;
} Growth;

double lpgst_rho(double gamma, double b) {
    double charge = max_double(1 + gamma * BETA, gamma * BETA * BETA / (BETA - 1));
    return 2 * b * charge / (1 - BETA * (1 - gamma));
}

/* Visits the free vertices, and sets the clock to the distance of the nearest other one. */
static Growth growth_start(Job *job, const Groups *groups, const Orienteering *orienteering) {
    Growth growth = {.job = job,
                     .groups = groups,
                     .orienteering = orienteering,
                     .time = HUGE_VAL,
                     .overrun = 1,
                     .tour = tour_new(job->arena, groups),
                     .uncovered = groups_all(job->arena, groups)};
    for (int i = 0; i < groups->useful_count; i++) {
        double away = distance(groups->instance, groups->instance->root, groups->useful[i]);
        growth.horizon += 2 * away;
        if (away == 0)
            tour_extend(groups, &growth.tour, growth.uncovered, (Tour){&groups->useful[i], 1});
        else
            growth.time = min_double(growth.time, away);
    }
    return growth;
}

static void advance_time(Growth *growth) {
    job_checkpoint(growth->job);
    if (growth->time < growth->horizon)
        growth->time = max_double(growth->time * BETA, growth->time + DBL_TRUE_MIN);
}

static int covered_count(const Growth *growth) {
    return growth->groups->count - bits_count(growth->uncovered, growth->groups->words);
}

static void *open_memory(const Growth *growth) {
    const Orienteering *orienteering = growth->orienteering;
    return orienteering->open ? orienteering->open(growth->job, growth->groups) : NULL;
}

static Tour orienteer(Growth *growth, void *memory, Quest quest) {
    Tour found = growth->orienteering->find(growth->job, growth->groups, memory, quest);
    double overrun = tour_length(growth->groups, found) / quest.budget;
    if (clearly_less(growth->overrun, overrun, TIE_TOLERANCE))
        growth->overrun = overrun;
    return found;
}

/* Step 1: the tour so far, and then as many groups as fit in the present time. */
static void end_by_count(Growth *growth, void *memory, Tour *candidate) {
    const Groups *groups = growth->groups;
    Arena *arena = growth->job->arena;
    ArenaMark mark = arena_mark(arena);
    Tour ending = orienteer(growth, memory, (Quest){groups_all(arena, groups), NULL, growth->time});
    tour_assign(candidate, growth->tour);
    tour_extend(groups, candidate, COPY(arena, Word, growth->uncovered, groups->words), ending);
    arena_release(arena, mark);
}

/* Step 2: appends as much uncovered weight as fits in twice the present time. Weightless groups,
 * which only the repairman has, count 1 each once no others are left. */
static void grow_by_weight(Growth *growth, void *memory) {
    const Groups *groups = growth->groups;
    Arena *arena = growth->job->arena;
    ArenaMark mark = arena_mark(arena);
    Word *weighty = ALLOC(arena, Word, groups->words);
    FOR_EACH_BIT (group, growth->uncovered, groups->words)
        if (groups->weights[group] > 0)
            bits_add(weighty, group);
    Quest quest = {weighty, groups->weights, 2 * growth->time};
    if (bits_next(weighty, groups->words, 0) < 0)
        quest = (Quest){growth->uncovered, NULL, 2 * growth->time};
    tour_extend(groups, &growth->tour, growth->uncovered, orienteer(growth, memory, quest));
    arena_release(arena, mark);
}

static void cover_all(Growth *growth) {
    void *by_weight = open_memory(growth);
    for (; covered_count(growth) < growth->groups->count; advance_time(growth))
        grow_by_weight(growth, by_weight);
}

/* The candidate of least latency among those that cover gamma times the target. */
static Tour best_candidate(Growth *growth) {
    const Groups *groups = growth->groups;
    Arena *arena = growth->job->arena;
    Tour best = tour_new(arena, groups), candidate = tour_new(arena, groups);
    double least = HUGE_VAL, quota = growth->orienteering->gamma * groups->target;
    void *by_count = open_memory(growth), *by_weight = open_memory(growth);
    for (;; advance_time(growth)) {
        end_by_count(growth, by_count, &candidate);
        TourScore score = tour_score(arena, groups, candidate);
        if (score.covered >= quota && clearly_less(score.latency, least, TIE_TOLERANCE)) {
            least = score.latency;
            tour_assign(&best, candidate);
        }
        if (growth->time >= growth->horizon && isfinite(least))
            return best;
        grow_by_weight(growth, by_weight);
        if (tour_score(arena, groups, growth->tour).open_latency >= least)
            return best; /* every later candidate starts with this tour */
    }
}

static void reach_target(Job *job, void *context) {
    Growth *growth = context;
    ArenaMark mark = arena_mark(job->arena);
    if (growth->groups->target == growth->groups->count)
        cover_all(growth);
    else
        tour_assign(&growth->tour, best_candidate(growth));
    arena_release(job->arena, mark);
}

LpgstAnswer lpgst_by_orienteering(Job *job, const Groups *groups,
                                  const Orienteering *orienteering) {
    Growth growth = growth_start(job, groups, orienteering);
    if (covered_count(&growth) < groups->target) {
        if (orienteering->session)
            orienteering->session(job, reach_target, &growth);
        else
            reach_target(job, &growth);
    }
    double rho = lpgst_rho(orienteering->gamma, growth.overrun);
    return (LpgstAnswer){growth.tour, rho, growth.overrun};
}

LpgstAnswer lpgst_proved(Job *job, const Groups *groups) {
    if (!instance_is_star(groups->instance))
        return lpgst_by_orienteering(job, groups, &lp_orienteering);
    LpgstAnswer answer = lpgst_by_orienteering(job, groups, &star_orienteering);
    answer.rho = STAR_RHO;
    return answer;
}

LpgstAnswer lpgst_fast(Job *job, const Groups *groups) {
    LpgstAnswer answer = lpgst_by_orienteering(job, groups, &greedy_orienteering);
    answer.rho = NAN;
    return answer;
}
