#include "bench/output/waiting.h"

#include "bench/output/terminal.h"
#include "bench/process/system.h"
#include "bench/support/prose.h"
#include "core/support/clock.h"

#include <poll.h>
#include <pthread.h>
#include <unistd.h>

enum { PERIOD_MILLISECONDS = 500, LONGEST_SUBJECT = 50 };

struct Waiting {
    const char *text;
    int over[2]; /* a channel that is closed once the step is */
    pthread_t thread;
};

static void *count_seconds(void *context) {
    const Waiting *waiting = context;
    double start = clock_seconds();
    while (poll(&(struct pollfd){waiting->over[0], POLLIN, 0}, 1, PERIOD_MILLISECONDS) <= 0)
        show_progress("%s (%.0f s)", waiting->text, clock_seconds() - start);
    clear_progress();
    return NULL;
}

Waiting *waiting_begin(Arena *arena, const char *activity, const char *subject) {
    if (!isatty(STDERR_FILENO))
        return NULL;
    Waiting *waiting = ALLOC(arena, Waiting, 1);
    waiting->text = text_join(arena, activity, " ",
                              text_clip(arena, harmless_text(arena, subject), LONGEST_SUBJECT));
    if (system_channel(waiting->over) != 0)
        return NULL;
    if (pthread_create(&waiting->thread, NULL, count_seconds, waiting) == 0)
        return waiting;
    close(waiting->over[0]);
    close(waiting->over[1]);
    return NULL;
}

void waiting_end(Waiting *waiting) {
    if (!waiting)
        return;
    close(waiting->over[1]);
    pthread_join(waiting->thread, NULL);
    close(waiting->over[0]);
}
