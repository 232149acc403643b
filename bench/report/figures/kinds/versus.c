/* One solver against another, instance by instance. */
#include "bench/report/figures/chart.h"
#include "core/support/compare.h"

#include <string.h>

extern const char embedded_versus_gp[];

enum { MAX_DOTS = 1200 };

static Selection select_shared(const Slice *slice, Selection among, const int *solvers) {
    int *trials = ALLOC(slice->arena, int, among.count), count = 0;
    for (int i = 0; i < among.count; i++)
        if (slice_run(slice, among.trials[i], solvers[0]) &&
            slice_run(slice, among.trials[i], solvers[1]))
            trials[count++] = among.trials[i];
    return (Selection){trials, count};
}

/* Returns how many instances have both values, and counts each solver's wins. */
static int add_dots(Chart *chart, Selection trials, const int *solvers, int *wins) {
    int count = 0, stride = 1 + trials.count / MAX_DOTS;
    figure_begin_block(chart->figure,
                       quantity_label(chart->slice->arena, chart->quantity, OBJECTIVE_EXPECTED));
    for (int i = 0; i < trials.count; i++) {
        double x =
            run_quantity(slice_run(chart->slice, trials.trials[i], solvers[1]), chart->quantity);
        double y =
            run_quantity(slice_run(chart->slice, trials.trials[i], solvers[0]), chart->quantity);
        if (!isfinite(x) || !isfinite(y))
            continue;
        wins[0] += clearly_less(y, x, CHECK_TOLERANCE);
        wins[1] += clearly_less(x, y, CHECK_TOLERANCE);
        spread_add(&chart->spread, x);
        spread_add(&chart->spread, y);
        if (count++ % stride == 0)
            FIGURE_ROW(chart->figure, x, y);
    }
    if (stride > 1)
        figure_add_note(chart->figure,
                        arena_format(chart->slice->arena,
                                     "One instance in %d is drawn; all are counted.", stride));
    return count;
}

/* The first solver is on the vertical axis. */
static void add_versus(Gallery *gallery, const Pool *pool, const int *solvers) {
    const Slice *slice = gallery->slice;
    Arena *arena = slice->arena;
    const ShownSolver *first = &slice->solvers[solvers[0]], *second = &slice->solvers[solvers[1]];
    Selection trials = select_shared(slice, pool->trials, solvers);
    Quantity quantity = chosen_quantity(slice, gallery->order, trials);
    const char *heading = text_join(arena, first->name, " against ", second->name), *labels[2];
    Chart chart =
        chart_begin(gallery, quantity,
                    text_join(arena, heading, ", ", question_text(slice->arena, pool->question)),
                    "the rival's value, the solver's value");
    Figure *figure = chart.figure;
    int wins[2] = {0, 0}, count = add_dots(&chart, trials, solvers, wins);
    if (count == 0)
        return;
    double typical = 0;
    for (int side = 0; side < 2; side++) {
        Entrant entrant = {solvers[side], false, slice->solvers[solvers[side]].name};
        Summary summary = summarise(slice, trials, entrant.solver);
        chart_add_pen(&chart, &entrant, false);
        chart_account(&chart, &entrant, &summary);
        typical = fmax(typical, summary.of[quantity].median);
        const char *name = figure_text(arena, entrant.label, 22);
        labels[side] =
            text_join(arena, name, ": ", quantity_label(arena, quantity, pool->question.objective));
        figure_set_text(figure, side ? "above" : "below",
                        arena_format(arena, "%s %s: %d", name,
                                     quantity == QUANTITY_SECONDS ? "faster" : "cheaper",
                                     wins[side]));
    }
    figure_set_text(figure, "tied", arena_format(arena, "tied: %d", count - wins[0] - wins[1]));
    figure_add_note(figure, quantity == QUANTITY_SECONDS ? time_note(slice, trials) : "");
    figure->plot_height = 200;
    spread_add_centre(arena, &chart.spread, typical);
    chart_set_axis(&chart, 'x', labels[1]);
    chart_set_axis(&chart, 'y', labels[0]);
    const char *name = arena_format(arena, "versus-%s-%s", first->slug, second->slug);
    chart_end(
        &chart, embedded_versus_gp,
        (Picture){.name = text_join(arena, name, "-", question_slug(slice->arena, pool->question)),
                  .section = "One solver against another",
                  .caption = "A mark for each instance that both ran on. Below the diagonal, "
                             "the solver on the vertical axis is better.",
                  .group = NONE});
}

static bool are_related(const ShownSolver *a, const ShownSolver *b) {
    return a->stem && b->stem && strncmp(a->stem, b->stem, strcspn(a->stem, "-")) == 0;
}

/* Lower is better: a heuristic of another family, and one that it met on most of its instances. */
static int unfitness(const Slice *slice, const Pairing *pairing, int most_pairs) {
    const ShownSolver *solver = &slice->solvers[pairing->first],
                      *rival = &slice->solvers[pairing->second];
    return (!rival->heuristic || are_related(solver, rival)) +
           2 * (2 * pairing_size(pairing) <= most_pairs);
}

/* Among the fittest rivals, the one that did best against it. */
static bool strongest_rival(const Slice *slice, const Pairings *all, int solver,
                            Pairing *strongest) {
    Pairings pairings = pairings_of(slice->arena, all, solver);
    int most_pairs = 0;
    for (int i = 0; i < pairings.count; i++)
        most_pairs = max_int(most_pairs, pairing_size(&pairings.items[i]));
    if (most_pairs == 0)
        return false;
    *strongest = pairings.items[0];
    for (int i = 1; i < pairings.count; i++) {
        const Pairing *pairing = &pairings.items[i];
        int gain = unfitness(slice, strongest, most_pairs) - unfitness(slice, pairing, most_pairs);
        if (gain > 0 || (gain == 0 && pairing->cost_ratio > strongest->cost_ratio))
            *strongest = *pairing;
    }
    return true;
}

void add_head_to_head_figures(Gallery *gallery, const Pool *pool, const Pairings *pairings) {
    const Slice *slice = gallery->slice;
    for (int s = 0; s < slice->experiment->solver_count; s++) {
        Pairing pairing;
        if (is_featured(slice, s) && strongest_rival(slice, pairings, s, &pairing))
            add_versus(gallery, pool, (int[]){pairing.first, pairing.second});
    }
}

bool add_ordered_versus(Gallery *gallery, const Pool *pool, Error *error) {
    const Slice *slice = gallery->slice;
    if (gallery->order->solvers.count == 0) {
        Pairings pairings = pairings_among(slice, pool->trials);
        add_head_to_head_figures(gallery, pool, &pairings);
        return true;
    }
    const int solvers[] = {0, 1};
    if (select_shared(slice, pool->trials, solvers).count == 0)
        return error_set(error, "%s and %s ran on no common instance; name two that did",
                         slice->solvers[0].name, slice->solvers[1].name);
    add_versus(gallery, pool, solvers);
    return true;
}
