/* Annealing in rounds. In each, several chains are reheated and cooled side by side, and one that
 * has stopped gaining starts afresh. Rounds begin short, for slow solvers; the last ones refine the
 * best. */
#include "bench/analysis/hunt/search.h"

#include "bench/analysis/hunt/anneal.h"
#include "bench/analysis/hunt/mutate.h"
#include "bench/analysis/hunt/probes.h"
#include "bench/analysis/hunt/variants.h"
#include "bench/output/terminal.h"
#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/sort.h"

enum { CHAINS = 4, FIRST_STEPS = 100, MOST_STEPS = 1000 };

/* The rounds that a chain may take to raise (ratio - 1) by a factor of GAIN. */
enum { PATIENCE = 5, LEADERS_PATIENCE = 20 };
#define GAIN 1.01

#define EXPLORING_SHARE 0.9
#define HOT 0.03
#define COLD 0.004
#define REFINING_HOT 0.004
#define REFINING_COLD 0.0001

/* Energy is -log(ratio - 1 + this), so that temperatures suit ratios of 1.05 and of 5 alike. */
#define LEAST_EXCESS 0.05

/* A step that keeps less than this share of the round's best (ratio - 1) is all but sure to be
 * refused, so its other variants are not tried. */
#define HOPELESS 0.7

typedef struct {
    Meter meter;
    Random random;
    Candidate candidate;
    double ratio;    /* 0 if there is none */
    double peak;     /* the highest in this round */
    int idle_rounds; /* since it last gained much */
    bool restarts;
} Chain;

typedef struct {
    Chain *chains;
    Keyed *ranking; /* the best chain first */
    int count;
    int steps; /* for each chain, in the next round */
    Candidate *champion;
    double record; /* its ratio, or 0 */
} Population;

static void take_step(void *context, Candidate *candidate) {
    Chain *chain = context;
    mutate(chain->meter.hunt, candidate, &chain->random);
}

static double energy(void *context, const Candidate *candidate) {
    Chain *chain = context;
    Meter *meter = &chain->meter;
    double ratio = meter->hunt->uses_ties
                       ? measure_ratio(meter, candidate)
                       : sample_least_ratio(meter, candidate, 1 + HOPELESS * (chain->peak - 1));
    chain->peak = fmax(chain->peak, ratio);
    return -log(ratio - 1 + LEAST_EXCESS);
}

static void run_chain(Chain *chain, int steps, bool refining) {
    if (meter_spent(&chain->meter))
        return;
    if (chain->restarts)
        scramble(chain->meter.hunt, &chain->candidate, &chain->random);
    chain->peak = 1;
    Annealing annealing = {.meter = &chain->meter,
                           .random = &chain->random,
                           .steps = steps,
                           .hot = refining ? REFINING_HOT : HOT,
                           .cold = refining ? REFINING_COLD : COLD,
                           .step = take_step,
                           .energy = energy,
                           .context = chain};
    double least = anneal(&annealing, &chain->candidate);
    double ratio = isnan(least) ? 0 : exp(-least) + 1 - LEAST_EXCESS;
    bool gained = chain->restarts || ratio - 1 > (chain->ratio - 1) * GAIN;
    chain->idle_rounds = gained ? 0 : chain->idle_rounds + 1;
    chain->ratio = ratio;
}

static void rank_chains(Population *population) {
    for (int i = 0; i < population->count; i++)
        population->ranking[i] = (Keyed){-population->chains[i].ratio, i};
    sort_keyed(population->ranking, population->count);
}

static void run_round(Population *population, Meter *meter, bool refining) {
    Chain *chains = population->chains;
    long long left = meter->allowance - meter->evaluations;
    for (int i = 0; i < population->count; i++)
        chains[i].meter =
            (Meter){.hunt = meter->hunt,
                    .deadline = meter->deadline,
                    .allowance = left / population->count + (i < left % population->count)};
#pragma omp parallel for schedule(dynamic)                                                         \
    num_threads(min_int(meter->hunt->threads, population->count))
    for (int i = 0; i < population->count; i++)
        run_chain(&chains[i], population->steps, refining);
    for (int i = 0; i < population->count; i++)
        meter->evaluations += chains[i].meter.evaluations;
    rank_chains(population);
}

/* The leading chain becomes the champion, unless it owes its lead to rounding or to a variant that
 * the sample missed. It goes on from that variant, so as not to miss it again. */
static void crown(Population *population, Meter *meter) {
    for (int rank = 0; rank < population->count; rank++) {
        Chain *chain = &population->chains[population->ranking[rank].item];
        if (chain->ratio > population->record && !meter->hunt->uses_ties)
            chain->ratio = fmax(settle(meter, &chain->candidate), 0);
        if (chain->ratio <= population->record)
            continue;
        if (survives_rounding(meter, &chain->candidate, chain->ratio)) {
            candidate_assign(population->champion, &chain->candidate);
            population->record = chain->ratio;
        } else {
            chain->ratio = 0;
        }
    }
}

static void choose_restarts(Population *population) {
    for (int rank = 0; rank < population->count; rank++) {
        Chain *chain = &population->chains[population->ranking[rank].item];
        int patience = rank == 0 ? LEADERS_PATIENCE : PATIENCE;
        chain->restarts = chain->ratio == 0 || chain->idle_rounds >= patience;
    }
}

static void follow_champion(Population *population) {
    for (int i = 0; i < population->count; i++) {
        candidate_assign(&population->chains[i].candidate, population->champion);
        population->chains[i].ratio = population->record;
        population->chains[i].restarts = false;
    }
}

/* False if the user interrupted it. The round that was cut short still counts. */
static bool run_stage(Population *population, Meter *whole, double share, bool refining) {
    Meter meter = meter_share(whole, share);
    bool interrupted = false;
    while (!interrupted && !meter_spent(&meter)) {
        if (refining)
            follow_champion(population);
        run_round(population, &meter, refining);
        interrupted = interrupt_raised(whole->hunt->interrupt);
        if (interrupted)
            interrupt_clear(whole->hunt->interrupt);
        crown(population, &meter);
        choose_restarts(population);
        if (!refining)
            population->steps = min_int(MOST_STEPS, population->steps * 3 / 2);
        show_progress("ratio %.4f after %lld evaluations", population->record,
                      whole->evaluations + meter.evaluations);
    }
    whole->evaluations += meter.evaluations;
    return !interrupted && !interrupt_raised(whole->hunt->interrupt);
}

double search(Meter *meter, Candidate *candidate, bool *interrupted) {
    const Hunt *hunt = meter->hunt;
    Arena *arena = arena_new();
    int count = isfinite(meter->deadline) ? max_int(CHAINS, hunt->threads) : CHAINS;
    Population population = {
        ALLOC(arena, Chain, count), ALLOC(arena, Keyed, count), count, FIRST_STEPS, candidate, 0};
    for (int i = 0; i < count; i++)
        population.chains[i] = (Chain){.random = random_seeded(hash_add(hunt->seed, i)),
                                       .candidate = candidate_clone(arena, candidate),
                                       .restarts = i > 0};
    double ratio = hunt->uses_ties ? measure_ratio(meter, candidate) : settle(meter, candidate);
    if (survives_rounding(meter, candidate, ratio))
        population.record = ratio;
    *interrupted = !run_stage(&population, meter, EXPLORING_SHARE, false);
    population.steps = max_int(FIRST_STEPS, population.steps / 2);
    *interrupted = *interrupted || !run_stage(&population, meter, 1, true);
    arena_free(arena);
    return population.record > 0 ? population.record : (double)NAN;
}
