#include "bench/analysis/evidence.h"

#include "core/support/compare.h"
#include "solvers/ratios.h"

Evidence evidence_begin(double quick_bound) {
    return (Evidence){.optimum = NAN, .lower_bound = quick_bound, .least_cost = NAN};
}

void evidence_add(Evidence *evidence, Status status, double cost, double lower_bound) {
    if (status == STATUS_OPTIMAL)
        evidence->optimum = fmin(evidence->optimum, cost);
    evidence->infeasible |= status == STATUS_INFEASIBLE;
    evidence->least_cost = fmin(evidence->least_cost, cost);
    evidence->lower_bound =
        bound_within(fmax(evidence->lower_bound, lower_bound), evidence->least_cost);
}

double evidence_bracket(const Evidence *evidence) {
    return isnan(evidence->optimum) ? bracket_of(evidence->lower_bound, evidence->least_cost) : 0;
}

double evidence_ratio(const Evidence *evidence, double cost) {
    if (isnan(evidence_bracket(evidence)))
        return NAN;
    return ratio_to(cost, isnan(evidence->optimum) ? evidence->least_cost : evidence->optimum);
}

bool evidence_allows(const Evidence *evidence, Claims claims, Error *error) {
    double least = evidence->least_cost;
    if (claims.infeasible && !isnan(least))
        return error_set(error,
                         "BROKEN BOUND: %s has a proof that no strategy meets the cap, but one of "
                         "cost %.12g does",
                         claims.subject, least);
    if (clearly_less(least, claims.lower_bound, CHECK_TOLERANCE))
        return error_set(error,
                         "BROKEN BOUND: %s has the lower bound %.12g, but a strategy costs %.12g",
                         claims.subject, claims.lower_bound, least);
    if (clearly_less(claims.guarantee * least, claims.cost, CHECK_TOLERANCE))
        return error_set(error,
                         "BROKEN GUARANTEE: %s costs %.12g, more than %g times a strategy of %.12g",
                         claims.subject, claims.cost, claims.guarantee, least);
    return true;
}
