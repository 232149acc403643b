#include "solvers/exact/star/pricers/choice/choice.h"

#include "solvers/exact/star/pricers/spine/spine_pricer.h"

extern const PricerKind entropy_pricer, layers_and_covers, cover_pricer, count_pricer, layer_pricer,
    plain_pricer;

/* The first that takes the table is the one. The last takes any. */
static const PricerKind *const kinds[] = {&entropy_pricer, &layers_and_covers, &cover_pricer,
                                          &count_pricer,   &layer_pricer,      &plain_pricer};

Pricer *general_pricer_new(Job *job, const TestTable *table, const Pricer *sibling) {
    for (int row = sibling ? sibling->row : 0;; row++) {
        Pricer *pricer = pricer_make(kinds[row], job, table, sibling);
        if (pricer) {
            pricer->row = row;
            return pricer;
        }
    }
}

Pricer *pricer_new(Job *job, const TestTable *table, const Pricer *sibling) {
    Pricer *spine = spine_pricer_new(job, table, sibling, general_pricer_new);
    return spine ? spine : general_pricer_new(job, table, sibling);
}

Pricer *quick_spine_pricer_new(Job *job, const TestTable *table) {
    return spine_pricer_new(job, table, NULL, layer_pricer.make);
}
