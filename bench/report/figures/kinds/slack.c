/* The steps of the proof, stacked from the measured ratio up to the theorem's bound. Geometric
 * means multiply as the factors of each run do. */
#include "bench/analysis/audit/slack.h"
#include "bench/report/figures/kinds/panels.h"
#include "core/support/sort.h"

extern const char embedded_slack_gp[];

enum { MOST_BARS = 100 };

typedef struct {
    double ratio, factors[SLACK_STEPS], bound;
    int count, left_out;
} Stack;

static Stack stack_of(const Slice *slice, Selection trials, int solver) {
    Stack stack = {0};
    for (int i = 0; i < trials.count; i++) {
        const Run *run = slice_run(slice, trials.trials[i], solver);
        stack.left_out += run && !run->slack;
        if (!run || !run->slack)
            continue;
        stack.count++;
        stack.bound += log(run->guarantee);
        for (int step = 0; step < SLACK_STEPS; step++)
            stack.factors[step] += log(run->slack[step]);
    }
    stack.ratio = stack.bound = stack.count ? exp(stack.bound / stack.count) : NAN;
    for (int step = 0; step < SLACK_STEPS; step++) {
        stack.factors[step] = stack.count ? exp(stack.factors[step] / stack.count) : NAN;
        stack.ratio /= stack.factors[step];
    }
    return stack;
}

static bool is_audited(const Chart *chart, Selection trials) {
    for (int s = 0; s < chart->slice->solver_count; s++)
        if (stack_of(chart->slice, trials, s).count > 0)
            return true;
    return false;
}

/* From the top of a bar down. Neighbours differ in grey too. */
static void add_pens(Figure *figure, int steps) {
    static const unsigned colours[SLACK_STEPS] = {0xf0c888, 0x2f6fa8, 0x8ab6d6,
                                                  0xcc7436, 0xe8eedc, 0x7d6fb0};
    figure_add_pen(figure, "proven bound", (LineStyle){0x000000, "solid", -1, 1});
    for (int step = steps - 1; step >= 0; step--)
        figure_add_pen(figure, slack_names[step].label,
                       (LineStyle){colours[step], "solid", SWATCH, 0});
    figure_add_pen(figure, "measured ratio", (LineStyle){0x3a3a3a, "solid", SWATCH, 0});
    figure_set_number(figure, "steps", steps);
}

typedef struct {
    Panels panels;
    int left_out;
    bool has_tours;
} Bars;

static void add_panel(Chart *chart, Bars *bars, const Series *series, int solver) {
    const ShownSolver *shown = &chart->slice->solvers[solver];
    const char *title =
        text_join(chart->arena, series_label(chart, &bars->panels, series), ": ", shown->name);
    figure_add_item(chart->figure, "panel", title);
    figure_begin_block(chart->figure, title);
    for (int at = 0, place = 0; at < series->count; at++) {
        while (bars->panels.sizes[place] != series->sizes[at])
            place++;
        Stack stack = stack_of(chart->slice, series->trials[at], solver);
        const double *f = stack.factors;
        FIGURE_ROW(chart->figure,
                   bars->panels.list.categories.count ? series->sizes[at] : place + 1,
                   series->sizes[at], stack.ratio, f[0], f[1], f[2], f[3], f[4], f[5], stack.bound,
                   stack.count);
        extent_add(&chart->values, stack.ratio);
        extent_add(&chart->values, stack.bound);
        bars->has_tours |= f[SLACK_TOURS] > 1;
        bars->left_out += stack.left_out;
    }
    APPEND(chart->arena, int, chart->solvers, chart->solver_count, shown->place);
}

/* Narrows the slice to the groups that were audited. */
static bool keep_audited(Chart *chart, Error *error) {
    Selection kept = {0};
    FOR_EACH_POOL (each, chart->slice->subgroups, chart->slice->subgroup_count)
        if (is_audited(chart, each->trials))
            for (int i = 0; i < each->trials.count; i++)
                select_also(chart->arena, &kept, each->trials.trials[i]);
    sort_ints((int *)kept.trials, kept.count);
    const Slice *slice = chart->slice = slice_for(chart->slice, chart->order, kept);
    bool is_sound = kept.count > 0;
    for (int s = 0; s < chart->order->solvers.count; s++)
        is_sound &= stack_of(slice, slice->trials, s).count > 0;
    const Experiment *whole = slice->experiment;
    Names choices = names_new(chart->arena);
    for (const Run *run = whole->runs; !is_sound && run < whole->runs + whole->run_count; run++) {
        const Group *group = &whole->groups[whole->points[whole->trials[run->trial].point].group];
        const char *solver = whole->solvers[run->solver].name;
        if (run->slack)
            names_add(chart->arena, &choices, text_join(chart->arena, solver, " in ", group->name));
    }
    return is_sound || error_set(error,
                                 "this needs isoalg or isoalg-exact in a section with 'audit = "
                                 "yes', and optima in reach; the audited runs are of %s",
                                 choices.count ? names_text(chart->arena, choices) : "no solver");
}

bool draw_slack(Chart *chart, Error *error) {
    Figure *figure = chart->figure;
    Bars bars = {0};
    const SeriesList *list = &bars.panels.list;
    if (!keep_audited(chart, error) ||
        !panels_gather(chart, is_audited, MOST_BARS, &bars.panels, error))
        return false;
    figure_begin(figure, embedded_slack_gp,
                 "place, size, ratio, the factors of Claim 3, Theorem 3 or 6, Claim 1, Claim 4, "
                 "Claim 2 and Lemma 1, bound, runs drawn");
    for (const Series *series = list->items; series < list->items + list->count; series++)
        for (int s = 0; s < chart->slice->solver_count; s++)
            if (stack_of(chart->slice, series->subgroup->trials, s).count > 0)
                add_panel(chart, &bars, series, s);
    add_pens(figure, SLACK_STEPS - !bars.has_tours);
    panels_lay_out(chart, &bars.panels, chart->solver_count, 1);
    figure->plot_height += 25;
    figure->key_place = chart->solver_count == 1 ? "right" : "below";
    figure->y_label = "multiple of the optimum";
    double high =
        isnan(chart->order->y_high) ? pow(chart->values.high, 1.08) : chart->order->y_high;
    axis_write(figure->settings, 'y',
               &(Axis){true, .low = fmax(chart->order->y_low, 1), high, .values = chart->values});
    if (bars.panels.hidden_sizes)
        figure_add_note(figure, "Not shown: %s without an audit.",
                        text_count(chart->arena, bars.panels.hidden_sizes, "size"));
    if (bars.left_out)
        figure_add_note(figure, "Runs left out: %d without an audit.", bars.left_out);
    chart->caption = "The factor that each step of the proof loses, from the measured ratio up to "
                     "the proven bound. All are geometric means.";
    return true;
}
