/* For cells with several outcomes. Two scenarios may then be impossible to tell apart, so only a
 * core counts, in which any two of different classes can be.
 *
 * Move all the mass of each of the core's classes to its shallowest leaf, and a strategy is a code
 * tree, no shallower than Huffman's. And a test lowers the entropy of the class by no more than it
 * tells of the scenario, to which an outcome that is a matter of chance adds nothing. */
#include "solvers/bounds/huffman.h"
#include "solvers/exact/star/pricers/pricer.h"

/* Entropies are differences of logarithms, so a bound gives up far more than that can lose. */
#define ROUNDING_MARGIN 1e-10
#define MOST_CORE_WORK 2e8

typedef struct {
    Pricer pricer;
    const TestTable *table;
    const bool *in_core;

    int *members; /* of the core, in the set at hand */
    Word *useful;
    double *by_outcome, *scratch;
    RankedTest *candidates;
} EntropyPricer;

/* Heaviest first. Work is counted, and what it does not reach stays out. */
static const bool *choose_core(Job *job, const TestTable *table) {
    Arena *arena = job->arena;
    const Instance *instance = table->instance;
    bool *in_core = ALLOC(arena, bool, instance->m);
    ArenaMark mark = arena_mark(arena);
    const int *by_weight = all_scenarios(arena, table).scenarios;
    int *core = ALLOC(arena, int, instance->m), size = 0;
    double work = 0;
    for (int rank = instance->m - 1; rank >= 0 && work < MOST_CORE_WORK; rank--) {
        job_checkpoint(job);
        int s = by_weight[rank], checked = 0;
        while (checked < size && (!question_are_rivals(instance, s, core[checked]) ||
                                  !question_is_decided(instance, (int[]){s, core[checked]}, 2)))
            checked++;
        work += 20.0 * checked;
        in_core[s] = checked == size;
        if (in_core[s])
            core[size++] = s;
    }
    arena_release(arena, mark);
    return in_core;
}

static Set core_of(const EntropyPricer *self, Set set) {
    int count = 0;
    for (int i = 0; i < set.count; i++) {
        self->members[count] = set.scenarios[i];
        count += self->in_core[set.scenarios[i]];
    }
    return (Set){self->members, count};
}

/* The tests not yet made at which the set's cells differ. */
static void find_useful(const EntropyPricer *self, Set set, const Past *past) {
    const TestTable *table = self->table;
    for (int w = 0; w < bits_words(table->count); w++)
        self->useful[w] = 0;
    for (int test = 0; test < table->count; test++)
        if (!bits_has(past->made, test) &&
            question_can_split(table->instance, set.scenarios, set.count, table->vertices[test]))
            bits_add(self->useful, test);
}

/* The least that `mass` pays for `tests` useful tests in all, none of them `taken`. The cost of a
 * path is convex in its length, so it is least when all are equally long. */
static double cost_of_tests(const EntropyPricer *self, double mass, double tests, int taken) {
    if (self->table->equal_costs)
        return max_double(tests, 0);
    double cost = 0;
    FOR_EACH_BIT (test, self->useful, bits_words(self->table->count)) {
        if (tests <= 0)
            break;
        if (test != taken) {
            cost += self->table->costs[test] * min_double(tests, mass);
            tests -= mass;
        }
    }
    return cost;
}

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    const EntropyPricer *self = (const EntropyPricer *)pricer;
    const TestTable *table = self->table;
    const Instance *instance = table->instance;
    Set core = core_of(self, set);
    double tests =
        huffman_over_classes(question_classes(instance), past->weights, core.scenarios, core.count,
                             past->arity, question_class_count(instance), self->scratch);
    double mass = past_mass(table, past, set), core_mass = past_mass(table, past, core);
    if (!table->equal_costs) {
        find_useful(self, set, past);
        tests *= 1 - TIE_TOLERANCE; /* or rounding could bring in a far dearer test */
    }
    double first = cost_of_tests(self, mass, mass, NONE);
    return (Known){max_double(first, cost_of_tests(self, core_mass, tests, NONE)), UNSOLVED, false};
}

static double mass_times_log(double mass) {
    return mass > 0 ? mass * log(mass) : 0;
}

/* Here and below, in nats and times the mass. */
static double class_entropy(const EntropyPricer *self, Set core, const Past *past, double mass) {
    const int *classes = question_classes(self->table->instance);
    double *by_class = self->scratch, entropy = mass_times_log(mass);
    for (int i = 0; i < core.count; i++)
        by_class[classes[core.scenarios[i]]] += past->weights[core.scenarios[i]];
    for (int i = 0; i < core.count; i++) {
        entropy -= mass_times_log(by_class[classes[core.scenarios[i]]]);
        by_class[classes[core.scenarios[i]]] = 0;
    }
    return entropy;
}

static double information(const EntropyPricer *self, Set core, const Past *past, double mass,
                          int test) {
    const Instance *instance = self->table->instance;
    int vertex = self->table->vertices[test];
    double nats = mass_times_log(mass);
    for (const int *s = core.scenarios; s < core.scenarios + core.count; s++) {
        OutcomeList list = possible_outcomes(instance, vertex, *s);
        if (list.count == 1) {
            self->by_outcome[list.outcomes[0]] += past->weights[*s];
            continue;
        }
        nats -= past->weights[*s] * (list.count == 2 ? M_LN2 : log(list.count));
        for (int i = 0; i < list.count; i++)
            self->by_outcome[list.outcomes[i]] += past->weights[*s] / list.count;
    }
    for (int outcome = 0; outcome < instance->outcome_limits[vertex]; outcome++) {
        nats -= mass_times_log(self->by_outcome[outcome]);
        self->by_outcome[outcome] = 0;
    }
    return nats;
}

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    const EntropyPricer *self = (const EntropyPricer *)pricer;
    const TestTable *table = self->table;
    Ranking ranking = {self->candidates, 0, INFINITY, past->arity,
                       (40 + 3L * set.count) * table->count};
    find_useful(self, set, past);
    Set core = core_of(self, set);
    double mass = past_mass(table, past, set), core_mass = past_mass(table, past, core);
    double entropy = class_entropy(self, core, past, core_mass) - ROUNDING_MARGIN * core_mass;
    double nats_per_test = log(past->arity);
    FOR_EACH_BIT (test, self->useful, bits_words(table->count)) {
        double tests = (entropy - information(self, core, past, core_mass, test)) / nats_per_test;
        ranking_offer(&ranking, test,
                      table->costs[test] * mass + cost_of_tests(self, core_mass, tests, test),
                      budget);
    }
    return ranking;
}

static Pricer *make(Job *job, const TestTable *table, const Pricer *sibling) {
    if (!question_is_uncertain(table->instance))
        return NULL;
    Arena *arena = job->arena;
    const Instance *instance = table->instance;
    EntropyPricer pricer = {.pricer = {estimate, rank, .remember_above = instance->m},
                            .table = table,
                            .in_core = sibling ? ((const EntropyPricer *)sibling)->in_core
                                               : choose_core(job, table),
                            .members = ALLOC(arena, int, instance->m),
                            .useful = ALLOC(arena, Word, bits_words(table->count)),
                            .by_outcome = ALLOC(arena, double, instance->outcome_limit),
                            .scratch = ALLOC(arena, double, 3 * question_class_count(instance)),
                            .candidates = ALLOC(arena, RankedTest, table->count)};
    return &COPY(arena, EntropyPricer, &pricer, 1)->pricer;
}

/* Each class of the core is a leaf. */
const PricerKind entropy_pricer = {TRAIT_HEREDITARY | TRAIT_PARTITION, make};
