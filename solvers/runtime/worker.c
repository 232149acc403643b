#include "solvers/runtime/worker.h"

#include "core/support/clock.h"

enum { STEPS_BETWEEN_CHECKS = 50000 };

Worker *worker_new(Arena *arena, const Instance *instance) {
    Worker *worker = ALLOC(arena, Worker, 1);
    worker->deadline = NAN;
    worker->instance = instance;
    worker->scratch = arena_child(arena);
    worker->kept = arena_child(arena);
    return worker;
}

Stop worker_run(Worker *worker, int64_t allowance, Task task, void *context) {
    ArenaMark mark = arena_mark(worker->scratch);
    worker->work_limit = allowance == UNLIMITED_WORK ? allowance : worker->work + allowance;
    worker->next_check = worker->work_at_start = worker->work;
    worker->stop = STOP_NONE;
    if (setjmp(worker->escape) == 0)
        task(worker, context);
    arena_release(worker->scratch, mark);
    return worker->stop;
}

void worker_stop(Worker *worker, Stop stop) {
    worker->stop = stop;
    longjmp(worker->escape, 1);
}

void worker_check_limits(Worker *worker) {
    if (worker->task_ended && atomic_load(worker->task_ended))
        worker_stop(worker, STOP_OVERTAKEN);
    if (!isnan(worker->deadline) &&
        (interrupt_raised(worker->interrupt) || clock_seconds() >= worker->deadline))
        worker_stop(worker, STOP_TIME);
    if (worker->work >= worker->work_limit)
        worker_stop(worker, STOP_WORK);
    worker->next_check = worker->work + STEPS_BETWEEN_CHECKS;
    if (worker->next_check > worker->work_limit)
        worker->next_check = worker->work_limit;
}

void *worker_alloc(Worker *worker, Arena *arena, size_t count, size_t size) {
    void *memory = arena_try_alloc(arena, count, size);
    if (!memory)
        worker_stop(worker, STOP_MEMORY);
    return memory;
}

void job_leave_if_stopped(Job *job, Stop stop) {
    if (stop == STOP_TIME)
        job_checkpoint(job);
    if (stop == STOP_MEMORY)
        job_out_of_memory(job);
    if (stop == STOP_DEPTH)
        job_abandon(job, STATUS_UNSUPPORTED, "the search runs deeper than %d visits",
                    MAX_SEARCH_DEPTH);
}
