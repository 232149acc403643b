/* The steps of the proof, stacked from the measured ratio up to the theorem's bound. Geometric
 * means multiply as the factors of each run do. */
#include "bench/analysis/audit/slack.h"
#include "bench/report/figures/kinds/panels.h"
#include "bench/support/prose.h"

#include <math.h>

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
    static const unsigned colours[SLACK_STEPS] = {0xf3cf98, 0x2f6fa8, 0x9cc5df,
                                                  0xb8622f, 0xe3e9d6, 0x8a7fb5};
    figure_add_pen(figure, "proven bound", (LineStyle){0x000000, "solid", -1, 1});
    for (int step = steps - 1; step >= 0; step--)
        figure_add_pen(figure, slack_names[step].label,
                       (LineStyle){colours[step], "solid", SWATCH, 0});
    figure_add_pen(figure, "measured ratio", (LineStyle){0x3a3a3a, "solid", SWATCH, 0});
    figure_set_number(figure, "steps", steps);
}

/* Returns whether Lemma 1 is among its steps. */
static bool add_panel(Chart *chart, const Panels *panels, const Series *series, int solver,
                      int *left_out) {
    bool has_tours = false;
    figure_begin_block(chart->figure, text_join(chart->arena, chart->slice->solvers[solver].name,
                                                ": ", series->title));
    for (int at = 0, place = 0; at < series->count; at++) {
        while (panels->sizes[place] != series->sizes[at])
            place++;
        Stack stack = stack_of(chart->slice, series->trials[at], solver);
        const double *f = stack.factors;
        FIGURE_ROW(chart->figure, place + 1, series->sizes[at], stack.ratio, f[0], f[1], f[2], f[3],
                   f[4], f[5], stack.bound, stack.count);
        extent_add(&chart->values, stack.ratio);
        extent_add(&chart->values, stack.bound);
        has_tours |= f[SLACK_TOURS] > 1;
        *left_out += stack.left_out;
    }
    APPEND(chart->arena, int, chart->solvers, chart->solver_count,
           chart->slice->solvers[solver].place);
    return has_tours;
}

static bool refuse_unaudited(const Slice *slice, Error *error) {
    Names choices = names_new(slice->arena);
    const Experiment *whole = slice->experiment;
    for (const Run *run = whole->runs; run < whole->runs + whole->run_count; run++)
        if (run->slack)
            names_add(slice->arena, &choices,
                      arena_format(
                          slice->arena, "%s in %s", whole->solvers[run->solver].name,
                          whole->groups[point_of(slice, (Selection){&run->trial, 1})->group].name));
    if (choices.count > 0)
        return error_set(error,
                         "not all of these solvers were audited on these groups; choose from %s",
                         names_text(slice->arena, choices));
    return error_set(error, "no run was audited; add 'audit = yes' to a section that runs isoalg "
                            "or isoalg-exact on instances "
                            "whose optimum is in reach, and run the suite again");
}

bool draw_slack(Chart *chart, Error *error) {
    const Slice *slice = chart->slice;
    Arena *arena = chart->arena;
    Figure *figure = chart->figure;
    Panels panels;
    for (int s = 0; s < chart->order->solvers.count; s++)
        if (stack_of(slice, slice->trials, s).count == 0)
            return refuse_unaudited(slice, error);
    if (!is_audited(chart, slice->trials))
        return refuse_unaudited(slice, error);
    if (!panels_gather(chart, is_audited, MOST_BARS, &panels, error))
        return false;
    figure_begin(figure, embedded_slack_gp,
                 "place, size, ratio, the factors of Claim 3, Theorem 3 or 6, Claim 1, Claim 4, "
                 "Claim 2 and Lemma 1, bound, runs drawn");
    Names titles = {0}, places = {0};
    int left_out = 0;
    bool has_tours = false;
    for (const Series *series = panels.list.items; series < panels.list.items + panels.list.count;
         series++) {
        for (int s = 0; s < slice->solver_count; s++) {
            int audited = 0;
            for (int at = 0; at < series->count; at++)
                audited += stack_of(slice, series->trials[at], s).count;
            if (audited == 0)
                continue;
            has_tours |= add_panel(chart, &panels, series, s, &left_out);
            APPEND(arena, const char *, titles.items, titles.count,
                   text_join(arena, series_label(chart, &panels, series), ": ",
                             slice->solvers[s].name));
        }
    }
    for (const double *size = panels.sizes; size < panels.sizes + panels.size_count; size++)
        APPEND(arena, const char *, places.items, places.count,
               panels.list.categories.count ? panels.list.categories.items[(int)*size - 1]
                                            : arena_format(arena, "%g", *size));
    add_pens(figure, SLACK_STEPS - !has_tours);
    panels_lay_out(chart, &panels, titles, 1, places);
    figure->plot_height += 25;
    figure->key_place = titles.count == 1 ? "right" : figure->key_place;
    figure->y_label = "multiple of the optimum";
    chart->axis = (Axis){true, .low = fmax(chart->order->y_low, 1),
                         .high = pow(chart->values.high, 1.08), .values = chart->values};
    chart->axis.high = isnan(chart->order->y_high) ? chart->axis.high : chart->order->y_high;
    axis_write(figure->settings, 'y', &chart->axis);
    if (left_out + panels.hidden_sizes > 0)
        figure_add_note(figure, arena_format(arena, "Not audited, and left out: %s and %s.",
                                             text_count(arena, panels.hidden_sizes, "size"),
                                             text_count(arena, left_out, "more run")));
    chart->caption =
        "Each step of the proof, by the factor that it loses: from the measured ratio up to the "
        "proven bound. All are geometric means.";
    return true;
}
