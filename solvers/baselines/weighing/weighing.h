/* How a vertex would split a set of scenarios. */
#pragma once

#include "solvers/common/branch.h"

/* The scenarios that may show one outcome, and the mass with which they do. */
typedef struct {
    double mass;
    int count;
    int outcome;
} WeighedPart;

/* More about a part, or the whole, where there are classes or cells with several outcomes. */
typedef struct {
    double ruled_out;             /* the mass of the scenarios that cannot show the outcome */
    double even_mass;             /* its mass if each scenario weighed 1 */
    double pairs, weighted_pairs; /* of different classes; the second sums products of masses */
    double class_entropy;         /* times the mass */
} PartDetail;

typedef enum { WEIGH_MASSES, WEIGH_CLASS_PAIRS, WEIGH_CLASS_ENTROPY } Weighing;

typedef struct {
    WeighedPart *parts; /* none is empty */
    int part_count;
    double mass; /* of all the parts together */
    int count;

    bool overlaps;       /* a scenario may be in several parts */
    double noise;        /* then the entropy of the outcome given the scenario, times the mass */
    PartDetail *details; /* by part; null for WEIGH_MASSES without overlaps */
    PartDetail whole;
} WeighedSplit;

/* Weighs one set of scenarios at vertex after vertex. Masses are in units of the set's heaviest
 * scenario, so that their products do not underflow and those of a uniform prior are exact. */
typedef struct {
    const Instance *instance;
    Weighing weighing;
    const int *live;
    double *weights; /* in the order of `live` */
    double unit;     /* the probability of the heaviest */
    WeighedSplit split;
    WeighedPart *by_outcome; /* scratch, empty between calls */
    Word *visited;           /* on the way to the loaded branch, if there are overlaps */
    struct DetailScratch *scratch;
} Weigher;

Weigher weigher_new(Job *job, Weighing weighing);

/* Borrows `branch->live`, which must not change while it is weighed. */
void weigher_load(Weigher *weigher, const Job *job, const Branch *branch);

/* Each answer lasts until the next call. A vertex that can rule out nothing gives one part. The
 * second is the split into single scenarios, with no details but those of the whole. */
const WeighedSplit *weigher_split(Weigher *weigher, int vertex);
const WeighedSplit *weigher_finest_split(Weigher *weigher);

/* The part with the most scenarios, and of those the one with the lowest outcome. */
const WeighedPart *most_populous_part(const WeighedSplit *split);
const WeighedPart *heaviest_part(const WeighedSplit *split);

/* The mass of the scenarios that are not in the part, added up and not subtracted. */
double mass_outside(const WeighedSplit *split, const WeighedPart *part);

/* The pairs of scenarios that lie in different parts; with overlaps, half of what each scenario is
 * expected to rule out, summed. */
double pairs_separated(const WeighedSplit *split);

/* The sum over the parts of their mass times the number of scenarios that they rule out. */
double expected_eliminations(const WeighedSplit *split);

/* Adds `weight` to `sums[v]` for each v that is in both sets. */
void add_to_members(double *sums, const Word *set, const Word *filter, int words, double weight);
