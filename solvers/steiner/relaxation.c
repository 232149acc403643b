#include "solvers/steiner/relaxation.h"

#include "solvers/steiner/separation.h"
#include "solvers/steiner/tour_rounding.h"

/* A use above 2 never helps, but an edge at its limit could take part of the dual solution. */
enum { NO_LIMIT = 4 };

CutDual cut_relaxation(Effort *effort, const TourGroups *groups) {
    Arena *arena = effort->job->arena;
    SteinerTour tour = {ALLOC(arena, int, groups->instance->n), 0, INFINITY};
    tour_from_greed(effort, groups, &tour);
    if (tour.length == 0)
        return (CutDual){0};
    StopGraph graph = stop_graph_new(effort, groups, false);
    TourLp lp = tour_lp_new(effort, groups, &graph, tour.length);
    for (int e = 0; e < graph.edge_count; e++)
        lp.uses[e].most = NO_LIMIT;
    tour_lp_pose(&lp);
    for (bool grew = true; grew;) {
        tour_lp_solve(&lp);
        grew = tour_lp_add_edges(&lp);
        grew |= add_broken_rows(&lp);
    }
    CutDual dual = {lp.bound, ALLOC(arena, PricedCut, lp.row_count), 0};
    for (const Row *row = lp.rows; row < lp.rows + lp.row_count; row++)
        if (row->price > 0)
            dual.cuts[dual.cut_count++] = (PricedCut){row->side, row->subject, row->price};
    return dual;
}
