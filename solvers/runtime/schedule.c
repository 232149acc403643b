#include "solvers/runtime/schedule.h"

#include "core/support/compare.h"

/* Hours of work, and far from overflowing when it is added up over threads. */
#define MOST_ALLOWANCE 0x1p43

void schedule_run(const Activity *activities, Pace pace, void *search) {
    double allowance = pace.first_allowance;
    for (double done = 0; done < pace.most_work;) {
        double shares = 0;
        for (const Activity *activity = activities; activity->take; activity++) {
            if (activity->take(search, (Turn){(int64_t)(activity->share * allowance), done}))
                return;
            shares += activity->share;
        }
        done += shares * allowance;
        allowance = min_double(allowance * pace.growth, MOST_ALLOWANCE);
    }
}
