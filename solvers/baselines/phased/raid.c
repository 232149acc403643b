/* Recursive adaptive identification. An outcome is informative if its conditional mass is at most
 * 1/2. Each phase finds a short tour that is informative for mass min(1/2, 1 - p_max), walks it to
 * the first informative outcome, returns to the root and recurses. The tour comes from greedy
 * insertion, not from a group Steiner routine with a proved factor, so there is no guarantee. */
#include "solvers/baselines/phased/phase.h"
#include "solvers/baselines/weighing/choice.h"
#include "solvers/solver.h"
#include "solvers/tours/final_tour.h"
#include "solvers/tours/tours.h"

#include <string.h>

typedef struct {
    int *vertices;
    int count;
} InformativeTour;

typedef struct {
    int place;
    double detour;
} Insertion;

static int majority_outcome(const WeighedSplit *split) {
    const WeighedPart *heaviest = heaviest_part(split);
    bool majority = clearly_less(mass_outside(split, heaviest), heaviest->mass, TIE_TOLERANCE);
    return majority ? heaviest->outcome : NONE;
}

static Insertion cheapest_insertion(const Instance *instance, const InformativeTour *tour,
                                    int vertex) {
    if (instance_is_star(instance))
        return (Insertion){tour->count, instance->metric.costs[vertex]};
    Insertion best = {0, INFINITY};
    for (int place = 0, before = instance->root; place <= tour->count; place++) {
        int after = place < tour->count ? tour->vertices[place] : instance->root;
        double through = distance(instance, before, vertex) + distance(instance, vertex, after);
        double direct = distance(instance, before, after);
        double detour = clearly_less(direct, through, TIE_TOLERANCE) ? through - direct : 0;
        if (detour <= best.detour)
            best = (Insertion){place, detour};
        before = after;
    }
    return best;
}

/* Inserts the vertex with the most mass, up to `wanted`, per detour; false if none has any. */
static bool extend_tour(WalkPhase *phase, InformativeTour *tour, double wanted) {
    const Instance *instance = phase->job->instance;
    Choice choice = choice_none();
    for (int v = 0; v < instance->n && !choice.is_free; v++) {
        double detour = cheapest_insertion(instance, tour, v).detour;
        if (!choice_would_take(&choice, wanted, detour))
            continue;
        Portion leaving = phase_leaving(phase, v);
        if (leaving.count > 0)
            choice_offer(&choice, v, min_double(leaving.mass, wanted), detour);
    }
    if (choice.vertex == NONE)
        return false;
    int place = cheapest_insertion(instance, tour, choice.vertex).place;
    memmove(tour->vertices + place + 1, tour->vertices + place,
            (tour->count++ - place) * sizeof *tour->vertices);
    tour->vertices[place] = choice.vertex;
    phase_pass(phase, choice.vertex);
    return true;
}

/* A scenario of more than half the mass never leaves, so then the tour grows until all the others
 * have left. That is the target 1 - p_max, without the subtraction. */
static void cover_half(WalkPhase *phase, InformativeTour *tour) {
    double half = phase->left.mass / 2;
    tour->count = 0;
    while (clearly_less(half, phase->left.mass, TIE_TOLERANCE))
        if (!extend_tour(phase, tour, phase->left.mass - half))
            return;
}

/* The length that the scenarios walk, back to the root, weighted by their mass. */
static long double expected_walk(WalkPhase *phase, const InformativeTour *tour) {
    const Instance *instance = phase->job->instance;
    long double sum = 0;
    int position = instance->root;
    phase_refill(phase);
    for (int i = 0; i < tour->count && !phase_is_decided(phase); i++) {
        int vertex = tour->vertices[i];
        sum += (long double)phase->left.mass * distance(instance, position, vertex);
        sum += (long double)phase_pass(phase, vertex).mass *
               distance(instance, vertex, instance->root);
        position = vertex;
    }
    return sum + (long double)phase->left.mass * distance(instance, position, instance->root);
}

static void reverse(InformativeTour *tour) {
    for (int low = 0, high = tour->count - 1; low < high; low++, high--) {
        int vertex = tour->vertices[low];
        tour->vertices[low] = tour->vertices[high];
        tour->vertices[high] = vertex;
    }
}

static void shorten_and_orient(WalkPhase *phase, InformativeTour *tour) {
    route_improve_length(phase->job, phase->job->instance->root, tour->vertices, tour->count);
    long double forwards = expected_walk(phase, tour);
    reverse(tour);
    if (forwards <= expected_walk(phase, tour) * (1 + TIE_TOLERANCE))
        reverse(tour);
}

static void run_phase(WalkPhase *phase, Frontier *frontier, Branch *branch, InformativeTour *tour) {
    const Instance *instance = phase->job->instance;
    phase_load(phase, branch);
    cover_half(phase, tour);
    if (!instance_is_star(instance)) {
        shorten_and_orient(phase, tour);
        if (branch->position != instance->root)
            frontier_follow(frontier, branch, &instance->root, 1);
    }
    phase_walk(phase, frontier, branch, tour->vertices, tour->count);
}

static void solve(Job *job) {
    WalkPhase phase = phase_new(job, majority_outcome, WEIGH_MASSES);
    InformativeTour tour = {ALLOC(job->arena, int, job->instance->n), 0};
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        if (branch_is_decided(job, &branch))
            take_final_tour(&frontier, &branch);
        else
            run_phase(&phase, &frontier, &branch, &tour);
    }
}

static const char *refuses(const Instance *instance) {
    return question_charges_waiting(instance)
               ? "raid identifies the scenario first, while demand waits; try asr"
               : NULL;
}

const Solver raid_solver = {
    .name = "raid",
    .summary = "walks short tours that each halve the probability; tours by greedy insertion",
    .citation = "Lim, Hsu and Lee, Adaptive informative path planning in metric spaces, 2016",
    .kind = SOLVER_HEURISTIC,
    .refuses = refuses,
    .solve = solve,
};
