/* An undecided set pays for one test more. That is weak, and needs nothing of the stopping rule. */
#include "solvers/exact/star/pricers/pricer.h"

typedef struct {
    Pricer pricer;
    const TestTable *table;
    RankedTest *candidates;
} PlainPricer;

static Ranking rank(Pricer *pricer, Set set, const Past *past, double budget) {
    const PlainPricer *self = (const PlainPricer *)pricer;
    const TestTable *table = self->table;
    Ranking ranking = {self->candidates, 0, INFINITY, past->arity, 2L * set.count * table->count};
    for (int test = 0; test < table->count; test++) {
        int vertex = table->vertices[test];
        if ((past->made && bits_has(past->made, test)) ||
            !question_can_split(table->instance, set.scenarios, set.count, vertex))
            continue;
        double mass = 0;
        for (const int *s = set.scenarios; s < set.scenarios + set.count; s++)
            mass += question_charges_test(table->instance, *s, vertex) ? past->weights[*s] : 0;
        ranking_offer(&ranking, test, table->costs[test] * mass, budget);
    }
    return ranking;
}

static Known estimate(Pricer *pricer, Set set, const Past *past) {
    return (Known){rank(pricer, set, past, 0).others, UNSOLVED, false};
}

static Pricer *make(Job *job, const TestTable *table, const Pricer *sibling) {
    (void)sibling;
    PlainPricer self = {
        {estimate, rank, .remember_above = 1}, table, ALLOC(job->arena, RankedTest, table->count)};
    return &COPY(job->arena, PlainPricer, &self, 1)->pricer;
}

const PricerKind plain_pricer = {0, make};
