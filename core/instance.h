/* The one model behind all four problems: a rooted metric, and scenarios that each have a
 * probability, a demand set and an outcome at every vertex.
 *
 * To build one: `instance_new`, fill in the fields, `instance_finish` (finish.h). After that it is
 * read-only, and any number of threads may share it. */
#pragma once

#include "core/metric.h"
#include "core/question_value.h"
#include "core/support/bits.h"
#include "core/support/intern.h"

/* The class of scenarios that are merged although theirs differ: "a | b", or the heaviest. */
typedef enum { CONFLICTS_JOINT, CONFLICTS_MAJORITY } ConflictRule;
extern const char *const conflict_rule_names[]; /* null-terminated */

typedef uint16_t Outcome;

/* What a cell may show, ascending. Each is as likely as another, whatever other cells show, and a
 * second visit shows the same. */
typedef struct {
    const Outcome *outcomes;
    int count;
} OutcomeList;

enum {
    MAX_OUTCOME = UINT16_MAX,
    MAX_SCENARIOS = 1000000,
    MAX_CELLS = 1000000000, /* vertices times scenarios; and regions times scenarios */
};

struct Instance {
    Arena *arena; /* owns the instance and all that it points to */
    union {
        Question question;
        Problem problem; /* `question.problem`, as the manual's solver in C names it */
    };
    int n, m;
    int root;
    Metric metric;
    double *weights;   /* per scenario; once finished, positive and summing to 1 */
    Outcome *outcomes; /* a row of m for each vertex */
    Word *demands;     /* a set of vertices for each scenario */
    int vertex_words;  /* the words in such a set */

    /* Scenarios of prior 0. Where the worst case matters they stay, and have a tiny stand-in in
     * `weights`, so that no solver meets a mass of 0. Elsewhere they are only kept to be saved. */
    bool *weightless; /* per scenario; null if none is */
    double stand_in_mass;
    const Instance *dropped; /* not finished; or null */

    /* Cells with several outcomes, set by `instance_set_outcomes`; null if there are none. Such a
     * cell has the first of them in `outcomes`. */
    int *cell_lists;    /* laid out like `outcomes`: an index into `lists`, or 0 */
    OutcomeList *lists; /* all different */
    InternTable list_index;

    /* These arrays always exist; an entry is null where there is no name. */
    const char **vertex_names;
    const char **scenario_names;
    const char **scenario_classes; /* a scenario without one is a class of its own */
    const char ***outcome_names;   /* per vertex, a null-terminated list indexed by outcome */

    /* Set by `instance_set_regions`: for a scenario in several regions, their names, sorted and
     * null-terminated; null for any other. A class is a region too. */
    const char *const **scenario_regions;

    /* How `instance_finish` merges scenarios with equal outcomes. */
    bool distinct; /* the first one's weight stands for all; otherwise they add up */
    ConflictRule conflicts;

    /* Set by `instance_finish`: each scenario's class, numbered in order of appearance. Scenarios
     * in the same regions are of one class. */
    int *classes;
    int class_count;

    /* Set by `instance_finish` if some scenario is in several regions, and otherwise null and 0: a
     * set of regions for each scenario, which is empty for one without a class. */
    Word *regions;
    int region_count, region_words;
    const char **region_names;

    /* Set by `instance_finish`: each outcome is below its vertex's limit, and below the overall. */
    int *outcome_limits;
    int outcome_limit;
};

/* An `isolation` instance rooted at 0, with weights 1, outcomes 0, no demand and no metric yet.
 * Null, with nothing allocated, past a limit on size. */
Instance *instance_new(long long n, long long m, Error *error);
void instance_free(Instance *instance); /* accepts null */

/* Gives a cell one possible outcome or more, in any order; a repeat counts once. */
void instance_set_outcomes(Instance *instance, int scenario, int vertex, const Outcome *outcomes,
                           int count);

/* Puts a scenario in one region or more, in any order; a repeat counts once. The names are
 * borrowed. Its class gets a name such as "a or b". */
void instance_set_regions(Instance *instance, int scenario, const char *const *names, int count);

/* A copy with only these scenarios, not finished, which borrows the metric and the names. */
Instance *instance_select(Arena *arena, const Instance *instance, const int *scenarios, int count);

/* Lays out the `cell_lists` of some scenarios in `into`, and returns it. That may be the instance's
 * own, if the scenarios ascend. */
int *select_cell_lists(const Instance *instance, const int *scenarios, int count, int *into);

/* A scenario's probability, for whatever is evaluated, shown or saved. */
static inline double scenario_prior(const Instance *instance, int scenario) {
    return instance->weightless && instance->weightless[scenario] ? 0 : instance->weights[scenario];
}

static inline const Word *regions_of(const Instance *instance, int scenario) {
    return instance->regions + (size_t)scenario * instance->region_words;
}

/* The names of a scenario's regions, for `which` 0, 1... until the first null. */
static inline const char *region_name_of(const Instance *instance, int scenario, int which) {
    if (instance->scenario_regions[scenario])
        return instance->scenario_regions[scenario][which];
    return which == 0 ? instance->scenario_classes[scenario] : NULL;
}

/* The outcomes at a vertex, indexed by scenario. */
static inline Outcome *outcomes_at(const Instance *instance, int vertex) {
    return instance->outcomes + (size_t)vertex * instance->m;
}

static inline OutcomeList possible_outcomes(const Instance *instance, int vertex, int scenario) {
    size_t cell = (size_t)vertex * instance->m + scenario;
    int list = instance->cell_lists ? instance->cell_lists[cell] : 0;
    return list ? instance->lists[list] : (OutcomeList){instance->outcomes + cell, 1};
}

static inline bool outcome_list_has(OutcomeList list, int outcome) {
    for (int i = 0; i < list.count; i++)
        if (list.outcomes[i] == outcome)
            return true;
    return false;
}

/* Equal for two cells exactly if they have the same possible outcomes. */
static inline uint32_t cell_code(const Instance *instance, int vertex, int scenario) {
    size_t cell = (size_t)vertex * instance->m + scenario;
    int list = instance->cell_lists ? instance->cell_lists[cell] : 0;
    return list ? MAX_OUTCOME + (uint32_t)list : instance->outcomes[cell];
}

/* Whether any scenario's class has a name. Solvers ask `question_has_classes`. */
bool instance_names_classes(const Instance *instance);
bool instance_lists_regions(const Instance *instance); /* several, for some scenario */

static inline Word *demand_of(const Instance *instance, int scenario) {
    return instance->demands + (size_t)scenario * instance->vertex_words;
}

static inline bool is_demanded(const Instance *instance, int scenario, int vertex) {
    return bits_has(demand_of(instance, scenario), vertex);
}

/* Adds demand with its default outcome, 1. */
static inline void instance_add_demand(Instance *instance, int scenario, int vertex) {
    bits_add(demand_of(instance, scenario), vertex);
    outcomes_at(instance, vertex)[scenario] = 1;
}

static inline double distance(const Instance *instance, int u, int v) {
    return metric_distance(&instance->metric, u, v);
}

static inline bool instance_is_star(const Instance *instance) {
    return instance->metric.type == METRIC_STAR;
}
