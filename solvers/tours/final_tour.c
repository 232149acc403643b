#include "solvers/tours/final_tour.h"

#include "solvers/tours/tours.h"

void take_final_tour(Frontier *frontier, Branch *branch) {
    Job *job = frontier->job;
    ArenaMark mark = arena_mark(job->arena);
    int count, *route = branch_list_demand(job, branch, &count);
    route_plan(job, branch->position, route, count);
    frontier_follow(frontier, branch, route, count);
    frontier_push(frontier, branch);
    arena_release(job->arena, mark);
}
