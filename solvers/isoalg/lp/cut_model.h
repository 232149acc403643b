/* The rows and columns of the cut LP that GLPK holds at present:
 *
 *     maximise  sum profit_i y_i   subject to  sum d_e x_e <= B,  0 <= x <= 2,  0 <= y <= 1,
 *               and x(delta(S)) >= 2 y_i for sets S that hold group i and not the root. */
#pragma once

#include "solvers/isoalg/lpgst/groups.h"
#include "solvers/lp/rooted_tree.h"
#include "solvers/lp/simplex.h"

typedef struct {
    Word *side; /* S */
    int group;
    bool slack; /* in the last solution; a cut added since is not */
} Cut;

typedef struct {
    Job *job;
    const Groups *groups;
    Arena *arena; /* outlives the marks that are taken on `job->arena` between solves */
    glp_prob *problem;
    double budget;
    Edge *edges;
    Cut *cuts; /* past `cut_count`, dropped cuts whose memory is used again */
    int edge_count, cut_count, cut_capacity;
    double work; /* since it was last posed: pivots times non-zero entries */
} CutModel;

/* Inside a `simplex_session`. */
CutModel model_new(Job *job, const Groups *groups);

/* A group of profit 0 is left out. No edge may be longer than the budget. */
void model_pose(CutModel *model, const double *profits, double budget);

void model_add_edge(CutModel *model, int from, int to);
void model_add_cut(CutModel *model, const Word *side, int group);

void model_drop_slack_cuts(CutModel *model);

void model_solve(CutModel *model);

/* The last solution: x, in `job->arena`; its objective; y; and the dual prices, which are never
 * negative. */
FractionalTour model_tour(const CutModel *model);
double model_profit(const CutModel *model);
double model_coverage(const CutModel *model, int group);
double model_cut_price(const CutModel *model, int cut);
double model_budget_price(const CutModel *model); /* of the whole budget */
