/* The LP of a group Steiner tour: the least length, where x says how often each edge is used.
 *
 * GLPK holds only some of the rows and edges. Every row is true of the tours that are sought, so
 * any prices on the rows give a bound. It is worked out here, over all edges, and not taken from
 * GLPK. */
#pragma once

#include "solvers/lp/simplex.h"
#include "solvers/steiner/stop_graph.h"

/* With x(S) for the use of the edges that leave the set S: */
typedef enum {
    ROW_GROUP, /* x(S) >= 2, where S holds the group `subject` and not the root */
    ROW_ONCE,  /* x(S) <= 2, where the members of S are alike */
    ROW_REACH, /* x(S) >= x({subject}), where S holds that stop and not the root */
    ROW_VISIT, /* x({subject}) >= 2 while that stop is required, and otherwise >= 0 */
} RowKind;

typedef struct {
    RowKind kind;
    int subject;
    Word *side;   /* S */
    double price; /* in the last solution; never negative */
    int idle;     /* the solutions in a row in which it was slack */
} Row;

typedef struct {
    int column;       /* in GLPK, or 0 */
    char least, most; /* the range of its x; the caller may narrow it before `tour_lp_pose` */
    double reduced;   /* at most its length less the prices on it */
} EdgeUse;

typedef struct {
    Effort *effort;
    const TourGroups *groups;
    const StopGraph *graph;
    Arena *arena;
    glp_prob *problem;
    double scale; /* the length that is 1 to GLPK */

    EdgeUse *uses;  /* per edge */
    Word *required; /* stops; the caller may change them before `tour_lp_pose` */
    int *columns;   /* the edges that GLPK holds */
    Row *rows;      /* past `row_count`, dropped rows whose memory is used again */
    int column_count, row_count, row_capacity;

    /* The last solution. Each row may fall short by `shortfall`, at a high price, so there always
     * is one. `support` has the edges in use, and `support_edges` their numbers. */
    FractionalTour support;
    int *support_edges;
    double *visits; /* per vertex, half the use of its edges */
    double shortfall, objective;
    double bound; /* on every tour within the ranges that has the required stops */
} TourLp;

/* Inside an `effort_attempt`. `typical` is the positive length of some tour. */
TourLp tour_lp_new(Effort *effort, const TourGroups *groups, const StopGraph *graph,
                   double typical);

/* The range of an edge before any branching is from 0 to this. */
int tour_lp_most_use(const TourLp *lp, int edge);

/* Tells GLPK of the present ranges and required stops. */
void tour_lp_pose(TourLp *lp);

void tour_lp_add_row(TourLp *lp, RowKind kind, int subject, const Word *side);

/* Finds the next solution and its bound. */
void tour_lp_solve(TourLp *lp);

/* Hands GLPK some edges that would shorten that solution; false if there are none. */
bool tour_lp_add_edges(TourLp *lp);
