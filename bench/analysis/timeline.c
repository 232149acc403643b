#include "bench/analysis/timeline.h"

#include "core/support/compare.h"

bool timeline_add(Arena *arena, Timeline *timeline, Moment moment) {
    Moment last =
        timeline->count > 0 ? timeline->moments[timeline->count - 1] : (Moment){0, NAN, NAN};
    moment.cost = fmin(moment.cost, last.cost);
    moment.lower_bound = fmax(moment.lower_bound, last.lower_bound);
    bool is_news = isnan(last.cost) ? !isnan(moment.cost)
                                    : clearly_less(moment.cost, last.cost, CHECK_TOLERANCE);
    if (!is_news && !clearly_less(last.lower_bound, moment.lower_bound, CHECK_TOLERANCE))
        return false;
    APPEND(arena, Moment, timeline->moments, timeline->count, moment);
    return true;
}

void timeline_close(Arena *arena, Timeline *timeline, Moment result) {
    if (isnan(result.cost))
        return;
    timeline_add(arena, timeline, result);
    for (Moment *moment = timeline->moments; moment < timeline->moments + timeline->count;
         moment++) {
        moment->seconds = min_double(moment->seconds, result.seconds);
        if (!isnan(moment->cost) && !clearly_less(result.cost, moment->cost, CHECK_TOLERANCE))
            moment->cost = result.cost;
        if (!clearly_less(moment->lower_bound, result.lower_bound, CHECK_TOLERANCE))
            moment->lower_bound = result.lower_bound;
    }
}
