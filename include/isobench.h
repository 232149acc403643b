/* libisobench: optimal decision trees and adaptive TSP. The manual is docs/library.md.
 *
 * Errors      A function that takes an `isobench_error *`, which may be null, gives null, false or
 *             NaN on failure and fills it in. The library never exits, aborts or prints, and
 *             installs no signal handler, also when memory runs out.
 * Ownership   Free each handle with its own function, in any order; those accept null. Arguments
 *             are borrowed only for the call. A text that is returned lasts as long as its handle.
 * Threads     Any number of threads may share a handle, while none passes it without `const`.
 * Numbering   Vertices, scenarios, outcomes and nodes count from 0. A number that is out of range
 *             gives ISOBENCH_NONE, null, false or NaN. Texts are UTF-8. */
#ifndef ISOBENCH_H
#define ISOBENCH_H

#include <stdbool.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct isobench_options isobench_options;
typedef struct isobench_instance isobench_instance;
typedef struct isobench_result isobench_result;
typedef struct isobench_explanation isobench_explanation;

enum { ISOBENCH_NONE = -1 };

typedef struct {
    bool out_of_memory; /* otherwise the input was bad, or a stream failed */
    char message[1024]; /* the place, the cause and the fix */
} isobench_error;

const char *isobench_version(void);

/* ---- Options. Wherever they are taken, null stands for the defaults. ---- */

isobench_options *isobench_options_new(isobench_error *error);
void isobench_options_free(isobench_options *options);

/* For reading: "problem", "objective", "cap", "class_column" and all the others of the manual.
 * For solving: "time_limit" in seconds, "memory_limit" in MB, "threads", "first", "polish",
 * "rollout", "start", a strategy as JSON, and "certificate", a file for the solver exact to write.
 * For both: "seed". A function refuses options that are for the other purpose. */
bool isobench_options_set(isobench_options *options, const char *name, const char *value,
                          isobench_error *error);

/* A table's "weights" or "costs", matched by `names` or, if that is null, taken in order. */
bool isobench_options_set_numbers(isobench_options *options, const char *name, const double *values,
                                  const char *const *names, int count, isobench_error *error);

/* Ends every solve under these options, now and later, as a time limit would. It is safe while they
 * are in use, from any thread and in a signal handler. */
void isobench_cancel(isobench_options *options);

/* Has each solve ask `should_stop` about ten times a second, on the thread that called it. */
void isobench_options_watch(isobench_options *options, bool (*should_stop)(void *context),
                            void *context);

/* ---- Instances ---- */

/* From a file, or from a family's member such as "euclidean:n=12,m=10". */
isobench_instance *isobench_load(const char *source, const isobench_options *options,
                                 isobench_error *error);

/* From what a file in any format would hold. Instance JSON can describe every instance. */
isobench_instance *isobench_parse(const char *text, const isobench_options *options,
                                  isobench_error *error);

/* From a table's cells, row after row, by the rules for a file. `header` may be null. */
isobench_instance *isobench_from_table(const char *const *header, const char *const *cells,
                                       int rows, int columns, const isobench_options *options,
                                       isobench_error *error);

void isobench_instance_free(isobench_instance *instance);

/* How it was read; null past the last. */
const char *isobench_notice(const isobench_instance *instance, int index);

const char *isobench_problem(const isobench_instance *instance);
const char *isobench_objective(const isobench_instance *instance);
double isobench_cap(const isobench_instance *instance); /* or infinity */

int isobench_vertex_count(const isobench_instance *instance);
int isobench_root(const isobench_instance *instance);
double isobench_distance(const isobench_instance *instance, int from, int to);
double isobench_test_cost(const isobench_instance *instance, int vertex); /* NaN off a star */

int isobench_scenario_count(const isobench_instance *instance);
double isobench_weight(const isobench_instance *instance, int scenario); /* they sum to 1 */
int isobench_class(const isobench_instance *instance, int scenario);
bool isobench_demands(const isobench_instance *instance, int scenario, int vertex);

/* What a visit shows, for `which` 0. A cell with several possible outcomes has 1, 2... too. */
int isobench_outcome(const isobench_instance *instance, int scenario, int vertex, int which);

/* Each is null where there is no name. */
const char *isobench_vertex_name(const isobench_instance *instance, int vertex);
const char *isobench_scenario_name(const isobench_instance *instance, int scenario);
const char *isobench_class_name(const isobench_instance *instance, int scenario);
const char *isobench_outcome_name(const isobench_instance *instance, int vertex, int outcome);

/* The regions that hold a scenario, for `which` 0, 1... until the first null. A class is one. */
const char *isobench_region_name(const isobench_instance *instance, int scenario, int which);

/* As instance JSON, which reads back bit for bit. */
bool isobench_write_instance(const isobench_instance *instance, FILE *stream,
                             isobench_error *error);

/* ---- Solving. A run that fails or reaches a limit is still a result: see its status. ---- */

/* `solver` is a name such as "exact", "asr+polish" or "rounds:r=3". */
isobench_result *isobench_solve(const isobench_instance *instance, const char *solver,
                                const isobench_options *options, isobench_error *error);

/* Where a growing strategy stands. It lasts for one call of the rule, and may gain members. */
typedef struct {
    int position;
    int live_count;
    const int *live;       /* the scenarios that are still possible, ascending */
    const double *weights; /* for each of them, its probability together with this path */
    int useful_count;      /* at least 1 */
    const int *useful;     /* the vertices that may rule one out or serve demand, ascending */
} isobench_state;

/* Gives the useful vertex to visit next. Any other number ends the run with ISOBENCH_ERROR. */
typedef int (*isobench_rule)(void *context, const isobench_state *state);

/* Grows a strategy by the caller's own rule, which is called on this thread. */
isobench_result *isobench_solve_by_rule(const isobench_instance *instance, isobench_rule rule,
                                        void *context, const isobench_options *options,
                                        isobench_error *error);

/* Replays a strategy given as JSON. Only malformed text is an error. */
isobench_result *isobench_verify(const isobench_instance *instance, const char *strategy,
                                 isobench_error *error);

/* At most the optimum, and quick at any size. */
double isobench_lower_bound(const isobench_instance *instance, const isobench_options *options,
                            isobench_error *error);

/* ---- Results ---- */

typedef enum {
    ISOBENCH_OPTIMAL, /* only these first two have a cost and a strategy */
    ISOBENCH_FEASIBLE,
    ISOBENCH_TIMEOUT, /* or cancelled */
    ISOBENCH_OUT_OF_MEMORY,
    ISOBENCH_UNSUPPORTED,
    ISOBENCH_INVALID,
    ISOBENCH_ERROR,
    ISOBENCH_INFEASIBLE, /* it is proved that no strategy meets the cap */
    ISOBENCH_OVER_CAP    /* this strategy does not */
} isobench_status;

typedef enum {
    ISOBENCH_COST, /* by the objective, from an evaluator that shares no logic with the solvers */
    ISOBENCH_EXPECTED_COST,
    ISOBENCH_WORST_COST,
    ISOBENCH_OWN_LOWER_BOUND, /* what this run proved of the optimum */
    ISOBENCH_GUARANTEE,       /* the cost is proved to be at most this times the optimum */
    ISOBENCH_SECONDS,         /* the solver's own time */

    /* From `exact` and `best`, on the group Steiner tour of a scenario with half the weight: */
    ISOBENCH_STEINER_LP,     /* the value of its cut LP */
    ISOBENCH_STEINER_BOUND,  /* no tour is shorter than this */
    ISOBENCH_STEINER_TOUR,   /* the shortest that was found */
    ISOBENCH_INTEGRALITY_GAP /* that over the LP, once it is within 1e-4 of the bound */
} isobench_figure;

void isobench_result_free(isobench_result *result);
isobench_status isobench_result_status(const isobench_result *result);
const char *isobench_status_name(isobench_status status);
const char *isobench_result_reason(const isobench_result *result); /* "" if it needs none */
double isobench_result_figure(const isobench_result *result, isobench_figure figure); /* or NaN */
bool isobench_result_hit_limit(const isobench_result *result); /* so that it may not repeat */

/* The result's strategy is a tree. Start at node 0, visit each node's vertex, and go to the next
 * node by the outcome. A leaf has no vertex, and names a scenario that ends there. */
int isobench_node_count(const isobench_result *result); /* 0 without a strategy */
int isobench_node_vertex(const isobench_result *result, int node);
int isobench_node_next(const isobench_result *result, int node, int outcome);
int isobench_node_scenario(const isobench_result *result, int node);

/* At a leaf, a region or class that holds every scenario that ends there; otherwise null. */
const char *isobench_node_region(const isobench_result *result, int node);

typedef enum { ISOBENCH_JSON, ISOBENCH_FLOW_CHART, ISOBENCH_GRAPHVIZ } isobench_format;

bool isobench_write_strategy(const isobench_result *result, isobench_format format, FILE *stream,
                             isobench_error *error);

/* ---- Where a strategy loses ---- */

/* Finds the regrets of a strategy given as JSON, within the options' time or else 10 seconds. It is
 * an error if the strategy does not solve the instance, or that has a cap or the worst case as its
 * objective. */
isobench_explanation *isobench_explain(const isobench_instance *instance, const char *strategy,
                                       const isobench_options *options, isobench_error *error);
void isobench_explanation_free(isobench_explanation *explanation);

typedef struct {
    double at_least, at_most; /* equal if it is proved */
    bool proved;
} isobench_interval;

/* A node that makes a visit. It lasts as long as the explanation, and may gain members. */
typedef struct {
    int node;
    double probability; /* of reaching it */
    int visit;
    int best_visit;           /* the best known, or ISOBENCH_NONE to stop */
    isobench_interval regret; /* what the visit adds to the cost, if all later ones are optimal */
} isobench_decision;

/* In the order of their nodes; null past the last. The regrets add up to the cost less the optimum.
 */
const isobench_decision *isobench_decision_at(const isobench_explanation *explanation, int index);
double isobench_explained_cost(const isobench_explanation *explanation);
isobench_interval isobench_explained_optimum(const isobench_explanation *explanation);

/* As a flow chart that ends with the costliest decisions, or for Graphviz. */
bool isobench_write_explanation(const isobench_explanation *explanation, isobench_format format,
                                FILE *stream, isobench_error *error);

/* ---- What is built in. Each is null past the last. ---- */

const char *isobench_solver_name(int index);
const char *isobench_solver_summary(int index);
const char *isobench_family_name(int index);
const char *isobench_family_summary(int index);

#ifdef __cplusplus
}
#endif

#endif
