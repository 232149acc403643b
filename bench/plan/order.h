/* A figure or a table made to order: by the flags of `plot` and `table`, or by the same keys in a
 * [figure] or [table] section. The standard report gives itself orders too. */
#pragma once

#include "bench/plan/plan.h"
#include "bench/support/names.h"
#include "core/support/option.h"

typedef enum {
    KIND_RATIO,
    KIND_TIME,
    KIND_PROFILE,
    KIND_DISTRIBUTION,
    KIND_TRADE_OFF,
    KIND_VERSUS,
    KIND_SLACK,
    KIND_RHO,
    KIND_TABLE
} OrderKind;
typedef enum {
    QUANTITY_RATIO,
    QUANTITY_RATIO_AT_MOST,
    QUANTITY_COST,
    QUANTITY_SECONDS,
    QUANTITY_OVER_BEST,
    QUANTITY_SHARE_OF_BOUND,
    QUANTITY_INTEGRALITY_GAP,
    QUANTITY_OVER_SOLVER,
    QUANTITY_OPEN
} Quantity;
typedef enum {
    STATISTIC_MEAN,
    STATISTIC_MEDIAN,
    STATISTIC_WORST,
    STATISTIC_CI,
    STATISTIC_COUNT
} Statistic;
typedef enum { SCALE_LINEAR, SCALE_LOG, SCALE_OPEN } Scale;
extern const char *const kind_names[], *const statistic_names[]; /* null-terminated */

static inline bool quantity_is_ratio(Quantity quantity) {
    return quantity == QUANTITY_RATIO || quantity == QUANTITY_RATIO_AT_MOST;
}

static inline bool quantity_is_quotient(Quantity quantity) {
    return quantity != QUANTITY_COST && quantity != QUANTITY_SECONDS;
}

static inline bool quantity_needs_optimum(Quantity quantity) {
    return quantity == QUANTITY_RATIO || quantity == QUANTITY_SHARE_OF_BOUND;
}

enum { USUAL_FONT_SIZE = 8 };

/* What is left open is empty, null or NaN. */
typedef struct {
    OrderKind kind;
    const char *name; /* of its section */
    Names groups, solvers;
    Assignments labels, tex_labels; /* by solver or group; the latter by parameter too */
    Assignments where;
    const char *x, *title, *x_label, *y_label, *key;
    Quantity y;
    const char *baseline; /* the solver of QUANTITY_OVER_SOLVER */
    Statistic statistics[STATISTIC_COUNT];
    int statistic_count;
    bool hides_bounds, hides_fits, transposes, pools;
    bool pools_problems; /* in place of groups */
    Scale y_scale;
    double y_low, y_high;
    double width, height; /* in inches */
    double font_size;     /* in points */
    int digits;           /* or NONE */
} Order;

extern const Option order_options[]; /* of both */
extern const Option figure_options[], table_options[];

/* What an order may name. */
typedef struct {
    const PlanSolver *solvers;
    const GridPoint *points;
    Names groups, axes;
    int solver_count, point_count;
} OrderChoices;

Order order_new(Arena *arena, OrderKind kind);

/* Takes one option. A list adds to those before it. */
bool order_set(Arena *arena, Order *order, const OrderChoices *choices, const char *name,
               const char *value, Error *error);

/* Whether LaTeX can stand in a cell: its braces and dollars are closed, and it has no comment. */
bool tex_is_whole(const char *text);

/* Refuses options that do not go together. */
bool order_check(const Order *order, Error *error);

/* What the order calls a solver or a group, or else `otherwise`. */
const char *order_label(const Order *order, const char *name, const char *otherwise);

/* Whether the order takes this point. `group` is the name of its group. */
bool order_takes(const Order *order, const char *group, const GridPoint *point);
