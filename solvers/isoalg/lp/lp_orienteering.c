/* Orienteering on trees and general metrics, the routine behind Theorem 3.
 *
 * The LP's bound is at least the optimal profit after every round, so a tour with a quarter of it
 * certifies gamma. The length has no such cap, and LPGST measures it. */
#include "core/support/compare.h"
#include "solvers/isoalg/lp/cut_lp.h"
#include "solvers/isoalg/lp/embedding.h"
#include "solvers/isoalg/lp/rounding.h"
#include "solvers/lp/simplex.h"

#define GAMMA 0.25

/* The work that one quest may take before its LP counts as slow: some tens of milliseconds. */
static const double PATIENCE = 1e7;

/* How much longer a tour may be, with each round of a slow LP that gave none short enough. */
static const double CONCESSION = 1.05;

static void *open_patiently(Job *job, const Groups *groups) {
    return cut_lp_new(job, groups, PATIENCE);
}

static void *open_impatiently(Job *job, const Groups *groups) {
    return cut_lp_new(job, groups, 0);
}

/* Empty if the LP is unsolved and x leads to too little profit. */
static Tour certified_tour(Job *job, const Groups *groups, Quest quest, const Relaxation *relaxed) {
    RootedTree tree = relaxed->tree ? *relaxed->tree : embed_tour(job, relaxed->tour);
    if (relaxed->solved)
        return round_on_tree(job, groups, quest, &tree, relaxed->tour, GAMMA * relaxed->bound);
    double bound = min_double(relaxed->bound, relaxed->in_reach);
    return round_unsolved(job, groups, quest, &tree, relaxed->tour, GAMMA * bound);
}

/* Solves the LP and rounds it. A slow one is rounded after every round, until a tour is short. */
static Tour find(Job *job, const Groups *groups, void *lp, Quest quest) {
    Tour best = tour_new(job->arena, groups);
    double shortest = HUGE_VAL, allowance = quest.budget;
    Relaxation relaxed = cut_lp_pose(lp, quest);
    while (!relaxed.solved) {
        ArenaMark mark = arena_mark(job->arena);
        cut_lp_improve(lp, &relaxed);
        if (relaxed.solved || cut_lp_is_slow(lp)) {
            Tour tour = certified_tour(job, groups, quest, &relaxed);
            if (tour.count > 0 && tour_length(groups, tour) < shortest) {
                shortest = tour_length(groups, tour);
                tour_assign(&best, tour);
            }
            if (best.count > 0 && shortest <= allowance)
                return best;
            allowance *= CONCESSION;
        }
        arena_release(job->arena, mark);
    }
    return best;
}

const Orienteering lp_orienteering = {
    .gamma = GAMMA, .open = open_patiently, .find = find, .session = simplex_session};
const Orienteering early_lp_orienteering = {
    .gamma = GAMMA, .open = open_impatiently, .find = find, .session = simplex_session};
