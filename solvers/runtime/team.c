#include "solvers/runtime/team.h"

#include "core/support/compare.h"

Team *team_new(Job *job) {
    Team *team = ALLOC(job->arena, Team, 1);
    team->size = max_int(job->options.threads, 1);
    team->workers = ALLOC(job->arena, Worker *, team->size);
    team->busy = team->size > 1 ? ALLOC(job->arena, _Atomic uint64_t, BUSY_SLOTS) : NULL;
    team->deadline = job->deadline;
    for (int t = 0; t < team->size; t++) {
        team->workers[t] = worker_new(job->arena, job->instance);
        team->workers[t]->index = t;
        team->workers[t]->interrupt = job->options.interrupt;
    }
    team->pool = thread_pool_new(job->arena, team->size, job->options.interrupt);
    return team;
}

bool team_finish(Team *team, const Worker *worker) {
    if (atomic_exchange(&team->ended, true))
        return false;
    team->work_of_first = worker->work - worker->work_at_start;
    return true;
}

typedef struct {
    Team *team;
    int64_t allowance;
    Task task;
    void *context;
    Stop first_stop;
    Errand errand;
} Round;

static void take_part(void *context) {
    Round *round = context;
    Team *team = round->team;
    Worker *worker = team->workers[thread_pool_index()];
    worker->deadline = team->deadline;
    worker->task_ended = &team->ended;
    Stop stop = worker_run(worker, round->allowance, round->task, round->context);
    worker->task_ended = NULL;
    if (stop != STOP_NONE && team_finish(team, worker))
        round->first_stop = stop;
}

static void run_round(Round *round, int threads, void (*part)(void *round)) {
    Team *team = round->team;
    for (int slot = 0; threads > 1 && slot < BUSY_SLOTS; slot++)
        busy_leave(team->busy, slot); /* a worker that was stopped has left its marks */
    atomic_store(&team->ended, false);
    thread_pool_run(team->pool, threads, part, round);
}

Stop team_run(Team *team, int threads, int64_t allowance, Task task, void *context) {
    Round round = {team, allowance, task, context, STOP_NONE, {NULL, NULL}};
    run_round(&round, threads, take_part);
    return round.first_stop;
}

static void take_part_or_run_errand(void *context) {
    Round *round = context;
    if (thread_pool_index() > 0) {
        take_part(round);
        return;
    }
    round->team->workers[0]->deadline = round->team->deadline;
    round->errand.run(round->errand.context);
    atomic_store(&round->team->ended, true);
}

void team_run_beside(Team *team, Errand errand, Task task, void *context) {
    Round round = {team, UNLIMITED_WORK, task, context, STOP_NONE, errand};
    run_round(&round, team->size, take_part_or_run_errand);
}

int64_t team_work(const Team *team) {
    int64_t work = 0;
    for (int t = 0; t < team->size; t++)
        work += team->workers[t]->work;
    return work;
}
