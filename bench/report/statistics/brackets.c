#include "bench/report/statistics/brackets.h"

#include "bench/support/prose.h"
#include "solvers/ratios.h"

static double bracket_at(const Slice *slice, int trial) {
    return evidence_bracket(&slice->experiment->trials[trial].evidence);
}

int count_bracketed(const Slice *slice, Selection trials) {
    int count = 0;
    for (int i = 0; i < trials.count; i++)
        count += bracket_at(slice, trials.trials[i]) > 0;
    return count;
}

int decimals_known(const Slice *slice, Selection trials, int wanted) {
    for (int i = 0; i < trials.count; i++) {
        for (int s = 0; s < slice->solver_count; s++) {
            const Run *run = slice_run(slice, trials.trials[i], s);
            if (run && run->bracket > 0)
                wanted = decimals_within(run->bracket, run->ratio, wanted);
        }
    }
    return wanted;
}

const char *how_known(const Slice *slice, Selection trials) {
    return count_bracketed(slice, trials) ? "proved or bracketed" : "proved";
}

const char *bracket_note(const Slice *slice, Selection trials, Quantity quantity) {
    double widest = 0;
    for (int i = 0; i < trials.count; i++)
        widest = fmax(widest, bracket_at(slice, trials.trials[i]));
    if (widest == 0 || !quantity_needs_optimum(quantity))
        return "";
    double unit = pow(10, floor(log10(widest)));
    return arena_format(slice->arena,
                        "On %s the optimum is not proved, but bracketed within a relative %.0e.",
                        text_count(slice->arena, count_bracketed(slice, trials), "instance"),
                        unit * ceil(widest / unit));
}
