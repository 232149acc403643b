/* Lower bounds on the charge of a set, and on each test that could come first. None of them minds a
 * cap, but under one a ranking leaves out no test merely because another does as well. */
#pragma once

#include "solvers/exact/star/table/past.h"
#include "solvers/job.h"
#include "solvers/runtime/memo.h"

enum { MAX_ESTIMATED_OPTIMUM = 16 }; /* no larger set is solved by an estimate */

typedef struct {
    double bound; /* on the charge of any strategy that starts with the test */
    double order; /* the lower, the more promising */
    int test;
    int place; /* how many were tried before it; the search fills this in */
} RankedTest;

typedef struct {
    RankedTest *candidates; /* in no order; the pricer's own memory, until its next call */
    int count;
    double others; /* no test that was left out does better than this, or than some candidate */
    int arity;     /* on this set, and so on its subsets */
    long work;     /* roughly, in nanoseconds; but it is counted, so it repeats */
} Ranking;

/* A pricer belongs to one thread. */
typedef struct Pricer Pricer;
struct Pricer {
    /* Whether a bound or the optimum comes back does not depend on the arity. */
    Known (*estimate)(Pricer *pricer, Set set, const Past *past);

    /* The tests that split the set and may charge less than `budget`. */
    Ranking (*rank)(Pricer *pricer, Set set, const Past *past, double budget);

    /* A bound from the size alone; null if there is none. Without one, a ranking is only rough, and
     * candidates are best ordered by the estimates of their parts. */
    double (*floor)(const Pricer *pricer, int size, int arity);

    /* A bound on the dearest path that the estimate does not imply; or null. */
    double (*dearest_path)(Pricer *pricer, Set set, const Past *past);

    /* Builds what `work` more steps would pay for, while no thread searches; or null. It may jump.
     */
    void (*strengthen)(Pricer *pricer, Job *job, double work);

    int remember_above; /* the estimate of a larger set costs more than storing it */
    int row;            /* of its kind; the choice fills this in */
};

/* Null unless the pricer suits the table. `sibling` is null, or an earlier one of its kind for the
 * same table, whose large arrays are to be shared. It may jump. */
typedef Pricer *PricerMaker(Job *job, const TestTable *table, const Pricer *sibling);

/* Each kind is a file, and a row of the table in choice/choice.c. */
typedef struct {
    Traits needs; /* it is left out unless the stopping rule has them */
    PricerMaker *make;
} PricerKind;

static inline Pricer *pricer_make(const PricerKind *kind, Job *job, const TestTable *table,
                                  const Pricer *sibling) {
    return table_has_traits(table, kind->needs) ? kind->make(job, table, sibling) : NULL;
}

/* Adds a test to a ranking, or its bound to `others`. */
static inline void ranking_offer(Ranking *ranking, int test, double bound, double budget) {
    if (bound < budget)
        ranking->candidates[ranking->count++] = (RankedTest){bound, bound, test, 0};
    else
        ranking->others = min_double(ranking->others, bound);
}
