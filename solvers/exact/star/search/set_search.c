#include "solvers/exact/star/search/set_search.h"

#include "solvers/exact/star/pricers/choice/choice.h"
#include "solvers/exact/star/search/expand.h"
#include "solvers/exact/star/search/knowledge.h"
#include "solvers/exact/star/search/minimax.h"
#include "solvers/exact/star/symmetry/relabellings.h"

enum { THREADED_SET = 16 };

SetSearch *set_search_new(Job *job, Team *team, const TestTable *table, SetSearch *minimax) {
    Arena *arena = job->arena;
    SetSearch *search = ALLOC(arena, SetSearch, 1);
    *search = (SetSearch){team, table, set_memo_new(arena, table, team->size > 1),
                          ALLOC(arena, Searcher, team->size), NULL};
    for (int i = 0; i < team->size; i++)
        search->searchers[i] =
            (Searcher){.search = search,
                       .table = table,
                       .worker = team->workers[i],
                       .pricer = pricer_new(job, table, search->searchers[0].pricer),
                       .endgame = endgame_new(job, table, search->searchers[0].endgame),
                       .splitter = splitter_new(arena, table->instance),
                       .key_room = key_room_new(arena, table),
                       .random = random_seeded(0),
                       .weights_by_depth = ALLOC(arena, double *,
                                                 table->uncertain_tests ? MAX_SEARCH_DEPTH + 1 : 0),
                       .minimax = minimax ? &minimax->searchers[i] : NULL};
    return search;
}

SetSearch *set_search_relabelled(Job *job, const SetSearch *search) {
    TestTable *table = COPY(job->arena, TestTable, search->table, 1);
    table->relabellings = find_relabellings(job, table);
    return table->relabellings ? set_search_new(job, search->team, table, NULL) : NULL;
}

SetSearch *minimax_search_new(Job *job, Team *team, const TestTable *table) {
    SetSearch *search = set_search_new(job, team, table_with_even_weights(job->arena, table), NULL);
    search->minimax_query = ALLOC(job->arena, Query, 1);
    search->minimax_query->memo = set_memo_new(job->arena, search->table, team->size > 1);
    for (int i = 0; i < team->size; i++)
        search->searchers[i].query = search->minimax_query;
    return search;
}

void set_search_strengthen(SetSearch *search, Job *job, double work) {
    Pricer *pricer = search->searchers[0].pricer;
    if (pricer->strengthen)
        pricer->strengthen(pricer, job, work);
}

typedef struct {
    SetSearch *search;
    const Query *query;
    Known *answer;
} Call;

static void answer_query(Worker *worker, void *context) {
    const Call *call = context;
    const Query *query = call->query;
    Searcher *searcher = &call->search->searchers[worker->index];
    searcher->query = query;
    Known known = solve_set(searcher, query->set, query->budget,
                            (Path){query->past, query->group, 0, query->effort});
    if (team_finish(call->search->team, worker))
        *call->answer = known;
}

static void answer_minimax(Worker *worker, void *context) {
    const Call *call = context;
    const Query *query = call->query;
    Known known = minimax_set(&call->search->searchers[worker->index], query->set, query->past,
                              query->group, 0);
    if (team_finish(call->search->team, worker))
        *call->answer = known;
}

static Stop run(Call call, Task task, int64_t *work) {
    Team *team = call.search->team;
    Stop stop =
        team_run(team, call.query->set.count >= THREADED_SET ? team->size : 1, *work, task, &call);
    *work -= team->work_of_first;
    return stop;
}

Stop set_search_run(SetSearch *search, const Query *query, int64_t *work, Known *answer) {
    return run((Call){search, query, answer}, answer_query, work);
}

Stop set_search_minimax(SetSearch *search, const Query *query, int64_t *work, Known *answer) {
    return run((Call){search, query, answer}, answer_minimax, work);
}

Known set_search_estimate(SetSearch *search, Set set, const Past *past) {
    return estimate_set(search->searchers, set, past);
}

double set_search_estimate_worst(SetSearch *search, Set set, const Past *past) {
    return minimax_estimate(search->searchers, set, past);
}

Known set_search_plan(SetSearch *search, Set set, const Past *past) {
    Known known = {0, UNSOLVED, false};
    if (set.count <= MAX_ESTIMATED_OPTIMUM && !search->minimax_query)
        known = set_search_estimate(search, set, past);
    return known.choice != UNSOLVED ? known : searcher_plan(search->searchers, set, past);
}

bool set_search_add_plan(SetSearch *search, Set set, const Past *past, Known plan) {
    return searcher_add_plan(search->searchers, set, past, plan);
}

Team *set_search_team(const SetSearch *search) {
    return search->team;
}

const TestTable *set_search_table(const SetSearch *search) {
    return search->table;
}
