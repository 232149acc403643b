#include "bench/report/statistics/summary.h"

#include "bench/output/markup.h"
#include "bench/report/statistics/brackets.h"
#include "core/support/compare.h"
#include "solvers/ratios.h"

/* Of the runs with a strategy, but for their memory. */
static double field_of(const Slice *slice, const Run *run, int field) {
    const double others[] = {
        run->peak_megabytes, run->reported_seconds, run->guarantee, run->halving_bound, run->rho,
        run->measured_rho};
    if (field < QUANTITY_OPEN)
        return run_quantity(slice, run, (Quantity)field);
    return status_has_cost(run->status) || field == QUANTITY_OPEN ? others[field - QUANTITY_OPEN]
                                                                  : NAN;
}

Summary summarise(const Slice *slice, Selection selection, int solver) {
    ArenaMark mark = arena_mark(slice->scratch);
    const Run **runs = ALLOC(slice->scratch, const Run *, selection.count);
    Summary summary = {.decimals = RATIO_DECIMALS};
    for (int i = 0; i < selection.count; i++) {
        const Run *run = slice_run(slice, selection.trials[i], solver);
        if (!run)
            continue;
        runs[summary.runs++] = run;
        summary.statuses[run->status]++;
        summary.decimals = decimals_within(run->bracket, run->ratio, summary.decimals);
        summary.cut_short += run->hit_limit && run->status == STATUS_FEASIBLE;
    }
    summary.not_run = summary.runs ? selection.count - summary.runs : 0;
    Sample *others[] = {&summary.megabytes, &summary.reported_seconds,
                        &summary.guarantee, &summary.halving_bound,
                        &summary.rho,       &summary.measured_rho};
    double *values = ALLOC(slice->scratch, double, summary.runs);
    for (int field = 0; field < QUANTITY_OPEN + (int)(sizeof others / sizeof *others); field++) {
        int count = 0;
        for (int i = 0; i < summary.runs; i++) {
            values[count] = field_of(slice, runs[i], field);
            count += !isnan(values[count]);
        }
        *(field < QUANTITY_OPEN ? &summary.of[field] : others[field - QUANTITY_OPEN]) =
            sample_describe(values, count);
    }
    arena_release(slice->scratch, mark);
    return summary;
}

double summary_bound(const Summary *summary, const Sample *bounds) {
    return bounds->count == summary->of[QUANTITY_COST].count ? bounds->most : NAN;
}

double sample_statistic(const Sample *sample, Statistic statistic) {
    return statistic == STATISTIC_WORST    ? sample->most
           : statistic == STATISTIC_MEDIAN ? sample->median
                                           : sample->mean;
}

void left_out_add(LeftOut *left_out, const Summary *summary, Quantity quantity) {
    for (Status status = 0; status < (Status)STATUS_COUNT; status++)
        if (!status_has_cost(status) && !(quantity == QUANTITY_SECONDS && status_has_time(status)))
            left_out->by[status] += summary->statuses[status];
    int divided =
        summary->of[quantity == QUANTITY_SHARE_OF_BOUND ? QUANTITY_RATIO : quantity].count;
    if (quantity_is_quotient(quantity))
        left_out->by[quantity == QUANTITY_OVER_SOLVER ? UNMATCHED : UNPROVED] +=
            summary->of[QUANTITY_COST].count - divided;
    left_out->by[UNBOUNDED] += divided - summary->of[quantity].count;
    left_out->by[NOT_RUN] += summary->not_run;
}

const char *left_out_text(Arena *arena, const LeftOut *left_out) {
    static const char *const others[] = {"unproved", "without a baseline", "without a bound",
                                         "not run"};
    const char *text = "";
    for (int cause = 0; cause < CAUSE_COUNT; cause++)
        if (left_out->by[cause])
            text_add(arena, &text, ", ", "%d %s", left_out->by[cause],
                     cause < UNPROVED ? status_names[cause] : others[cause - UNPROVED]);
    return text;
}

const char *left_out_by_solver(const Slice *slice, const LeftOut *left_out) {
    const char *list = "";
    for (int s = 0; s < slice->solver_count; s++)
        if (*left_out_text(slice->arena, &left_out[s]))
            text_add(slice->arena, &list, "; ", "%s, %s", slice->solvers[s].name,
                     left_out_text(slice->arena, &left_out[s]));
    return *list ? arena_format(slice->arena, "Runs left out: %s.", list) : "";
}

static bool ran_on_any(const Slice *slice, Selection trials, int solver, bool with_own_time) {
    for (int i = 0; i < trials.count; i++) {
        const Run *run = slice_run(slice, trials.trials[i], solver);
        if (run && (!with_own_time || !isnan(run->reported_seconds)))
            return true;
    }
    return false;
}

void entrants_add(const Slice *slice, Selection trials, Quantity quantity, int solver,
                  Entrant **entrants, int *count) {
    const ShownSolver *shown = &slice->solvers[solver];
    APPEND(slice->arena, Entrant, *entrants, *count, ((Entrant){solver, false, shown->name}));
    if (quantity == QUANTITY_SECONDS && !shown->stem && ran_on_any(slice, trials, solver, true))
        APPEND(slice->arena, Entrant, *entrants, *count,
               ((Entrant){solver, true,
                          arena_format(slice->arena, "%s, self-reported", shown->name)}));
}

bool is_news(const Slice *slice, Selection trials, Quantity quantity, int solver) {
    if (quantity == QUANTITY_SHARE_OF_BOUND)
        return summarise(slice, trials, solver).guarantee.most > 1;
    if (quantity == QUANTITY_INTEGRALITY_GAP)
        return summarise(slice, trials, solver).of[quantity].count > 0;
    return slice->solvers[solver].place != slice->baseline &&
           !(slice->solvers[solver].exact && quantity == QUANTITY_RATIO);
}

Entrant *entrants_of(const Slice *slice, Selection trials, Quantity quantity, int *count) {
    Entrant *entrants = NULL;
    *count = 0;
    for (int s = 0; s < slice->solver_count; s++)
        if (ran_on_any(slice, trials, s, false) &&
            (slice->order->solvers.count > 0 || is_news(slice, trials, quantity, s)))
            entrants_add(slice, trials, quantity, s, &entrants, count);
    return entrants;
}

const Sample *entrant_sample(const Entrant *entrant, const Summary *summary, Quantity quantity) {
    return entrant->is_self_reported ? &summary->reported_seconds : &summary->of[quantity];
}

const char *time_note(const Slice *slice, Selection trials) {
    enum { MOST_NAMED = 3, LONGEST_NAME = 24 };
    const char *names = "";
    int count = 0;
    for (int s = 0; s < slice->solver_count; s++)
        if (!slice->solvers[s].stem && ran_on_any(slice, trials, s, false) && count++ < MOST_NAMED)
            names = text_join(slice->arena, names, ", ",
                              text_clip(slice->arena, slice->solvers[s].name, LONGEST_NAME));
    if (count == 0)
        return "";
    return arena_format(slice->arena,
                        "Times of %s%s include starting the program and reading the instance; a "
                        "built-in solver's is that of solving alone.",
                        names, count > MOST_NAMED ? " and the other programs" : "");
}

bool explain_no_values(const Slice *slice, Error *error) {
    LeftOut left_out = {0};
    Quantity quantity = chosen_quantity(slice);
    for (int s = 0; s < slice->solver_count; s++) {
        Summary summary = summarise(slice, slice->trials, s);
        left_out_add(&left_out, &summary, quantity);
    }
    const char *causes = left_out_text(slice->arena, &left_out);
    if (quantity == QUANTITY_SHARE_OF_BOUND && count_measured(slice, slice->trials, OVER_OPTIMUM))
        return error_set(error, "none of these solvers has a proven bound here; choose one that "
                                "has, such as isoalg, or for y choose ratio");
    if (quantity == QUANTITY_INTEGRALITY_GAP)
        return error_set(error,
                         "no run has an integrality gap; exact and best find one, if they have the "
                         "time, where a scenario of isolation or adaptsp has half the weight");
    if (left_out.by[UNPROVED])
        return error_set(error,
                         "there is no ratio to show, as no optimum is proved here (%s); for y "
                         "choose ratio-at-most, over-best, cost or seconds",
                         causes);
    if (*causes)
        return error_set(
            error, "there is nothing to show of these runs (%s); choose other solvers or groups",
            causes);
    return error_set(error, "there are too few solvers for this figure or table; name more, and "
                            "mind that exact ones are shown only if named");
}
