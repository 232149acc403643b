/* What the search for a certificate knows, and the rules that it may use.
 *
 * It works in floating point, and files its states by hash alone. Neither can make a false
 * certificate pass. No bound of the rules may be above the one that the checker works out. */
#pragma once

#include "core/support/hash.h"
#include "solvers/certificate/search/lines.h"
#include "solvers/common/split.h"
#include "solvers/runtime/worker.h"

typedef struct Visit {
    const struct Visit *before; /* null after the root */
    int vertex;
} Visit;

typedef struct {
    Set live;          /* lightest first */
    const Visit *last; /* null at the root */
    uint64_t key;
} ProofState;

/* The rule that gives a state's lower bound. A vertex stands for the partition by it. */
enum { BY_FLOOR = -1, BY_BRANCH = -2, BY_LAYERS = -3, BY_IMAGE = -4, BY_CUTS = -5 };

typedef struct {
    double lower;
    double upper; /* of some strategy; for the expected cost, infinite until that is optimal */
    int rule;
    int symmetry; /* to the image that stands for it; 0 if that is itself; NONE until known */
    bool is_written;
} Fact;

typedef struct {
    ProofState state;
    double floor; /* what the checker grants without a lemma */
    double price; /* for the worst case: what each of its scenarios pays for the move */
    Fact *fact;   /* or null */
} Part;

/* For the expected cost, a move is worth its price, `settled` and its parts together. For the worst
 * case it is worth the most of `settled` and of each part with its own price. */
typedef struct {
    double price;
    double settled; /* of the parts whose floors are exact, and which are not listed */
    Part *parts;
    int count;
} Move;

typedef struct {
    int vertex;
    double bound, order;
    const double *floors; /* on a table, of its parts */
} Candidate;

typedef struct {
    Candidate *items; /* in no order */
    int count;
    double others; /* a bound on the moves that are not listed */
} Candidates;

typedef struct Prover Prover;

/* What they return lies in scratch memory. Those from `estimate` on may be null. */
typedef struct {
    /* The useful moves that may be worth less than the budget, and any one move. */
    Candidates (*candidates)(Prover *prover, const ProofState *state, double budget);
    Candidate (*candidate)(Prover *prover, const ProofState *state, int vertex);
    Move (*move)(Prover *prover, const ProofState *state, const Candidate *candidate);
    void (*declare)(Prover *prover, Lines *lines);

    /* Builds what a long search repays. It is called once. */
    void (*strengthen)(Prover *prover);

    /* What a lemma has after its state, for BY_IMAGE and BY_CUTS. */
    void (*write_detail)(Prover *prover, const Fact *fact, Lines *lines);

    double (*estimate)(Prover *prover, const ProofState *state); /* by layers */

    /* A budget below which only a few moves count, or 0. */
    double (*cheap_budget)(Prover *prover, const ProofState *state);

    /* Sets `fact->symmetry` if that is not known, and gives the image under it. */
    ProofState (*image)(Prover *prover, const ProofState *state, Fact *fact);

    /* Off a table, where detours take the place of partitions: what a unit of length costs. */
    double (*rate)(Prover *prover, const ProofState *state);
} ProofRules;

struct Prover {
    Job *job;
    const Instance *instance;
    Arena *scratch; /* used as a stack */
    Splitter splitter;
    bool worst;

    ProofRules rules;
    void *own; /* of the rules */
    const double *weights;
    double unit;       /* the cost that a bound of 1 stands for */
    double fixed_cost; /* what the bounds leave out */

    Move opening; /* from before the root to where strategies have a choice */
    KeyTable index;
    Fact **pages;
    int page_count, fact_count;
    double work, work_limit; /* in steps of about a nanosecond */
};

Prover *prover_new(Job *job);

Fact *find_fact(const Prover *prover, uint64_t key);      /* or null */
Fact *make_fact(Prover *prover, const ProofState *state); /* finds it, or starts it */

static inline uint64_t scenario_key(int scenario) {
    return hash_mix((uint64_t)scenario + 1);
}

uint64_t set_key(Set set);

static inline int position_of(const Prover *prover, const ProofState *state) {
    return state->last ? state->last->vertex : prover->instance->root;
}

/* In scratch memory. */
Split split_in_scratch(Prover *prover, Set set, int vertex);
const Visit *visit_after(Prover *prover, const ProofState *state, int vertex);
Candidate *sorted_candidates(Prover *prover, Candidates candidates);

/* The move, with the facts that there are on its parts. */
Move open_move(Prover *prover, const ProofState *state, const Candidate *candidate);

static inline double part_bound(const Part *part) {
    return part->fact ? max_double(part->floor, part->fact->lower) : part->floor;
}

/* A move's bound, and that of its parts without any price. */
double move_bound(const Prover *prover, const Move *move);
double parts_bound(const Prover *prover, const Move *move);

/* What is left of a move's bound for a move to `other`, from where that vertex is a detour. */
static inline double bound_by_detour(const Prover *prover, int from, int vertex, int other,
                                     double rate, double bound) {
    const Instance *instance = prover->instance;
    return bound - rate * (distance(instance, from, vertex) + distance(instance, vertex, other) -
                           distance(instance, from, other));
}
