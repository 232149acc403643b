/* The sets of scenarios that some visits leave undecided. Each is kept once, with what a search
 * asks about it again and again. */
#pragma once

#include "core/support/sort.h"
#include "solvers/common/split.h"
#include "solvers/job.h"

/* What a visit makes of a part. */
typedef struct {
    double decided_rate; /* of the scenarios that may stop there */
    double information;  /* the entropy of its outcome, times the part's weight */
    int count;
    int parts[]; /* the others, by number */
} Division;

typedef struct {
    int number;
    Set set;
    double mass;
    double rate;        /* what each unit of length costs: the mass, or 1 for the worst case */
    Word *splitters;    /* the vertices that tell some of its scenarios apart */
    int most_visits;    /* of those, on any one path */
    double least_tests; /* on a star, a lower bound on its cost; otherwise 0 */
    const Division **divisions; /* by vertex, as far as they were asked for */
} Part;

typedef struct {
    Job *job;
    InternTable sets;
    Part **by_number;
    Splitter splitter;
    Split split;
    Keyed *by_price; /* the vertices */
    double *scratch;
} Parts;

Parts parts_new(Job *job);

/* The set is ascending, and not decided. */
Part *part_of(Parts *parts, Set set);

/* `vertex` need not split the part. */
const Division *part_divide(Parts *parts, Part *part, int vertex);

/* At most what any strategy pays for the part from `position` on, at the part's rate. */
double part_bound(const Parts *parts, const Part *part, int position);
