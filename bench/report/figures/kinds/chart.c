#include "bench/report/figures/kinds/chart.h"

#include "bench/report/statistics/brackets.h"

LineStyle chart_add_pen(Chart *chart, const Entrant *entrant, bool has_key) {
    LineStyle style = solver_style(chart->slice, entrant->solver);
    style = entrant->is_self_reported ? self_reported_style(style) : style;
    style.width = chart->order->kind == KIND_TRADE_OFF ? 0 : style.width;
    figure_add_pen(chart->figure, has_key ? entrant->label : NULL, style);
    APPEND(chart->arena, int, chart->solvers, chart->solver_count,
           chart->slice->solvers[entrant->solver].place);
    return style;
}

Summary chart_summarise(Chart *chart, const Entrant *entrant, Selection trials) {
    Summary summary = summarise(chart->slice, trials, entrant->solver);
    if (entrant->is_self_reported)
        return summary;
    left_out_add(&chart->left_out[entrant->solver], &summary, chart->quantity);
    left_out_add(&chart->all_left_out, &summary, chart->quantity);
    chart->infinite |= isinf(summary.of[chart->quantity].most) != 0;
    return summary;
}

bool chart_check_question(const Chart *chart, Error *error) {
    const Slice *slice = chart->slice;
    const char *choices = "";
    FOR_EACH_POOL (pool, slice->pools, slice->pool_count) {
        const char *groups = "";
        FOR_EACH_POOL (each, slice->subgroups, slice->subgroup_count)
            if (question_compare(each->question, pool->question) == 0)
                text_add(chart->arena, &groups, ", ", "%s",
                         slice->experiment->groups[each->group].name);
        text_add(chart->arena, &choices, "; ", "%s in %s",
                 question_in_full(chart->arena, pool->question), groups);
    }
    return slice->pool_count == 1 ||
           error_set(error,
                     "this kind of figure pools its instances, and these ask different questions; "
                     "keep to one with group, or with where as in objective=worst: %s",
                     choices);
}

bool chart_line_up(Chart *chart, Quantity quantity, bool with_exact, Lineup *lineup, Error *error) {
    const Slice *slice = chart->slice;
    if (!chart_check_question(chart, error))
        return false;
    *lineup = lineup_of(slice, quantity, with_exact);
    chart->trials = lineup->trials;
    const char *pool = slice->problem_pool_count == 1
                           ? slice->problem_pools->name
                           : text_join(chart->arena, "several problems", ", ", slice->pools->name);
    chart->title = text_join(chart->arena, pool, ", ",
                             text_count(chart->arena, lineup->trials.count, "instance"));
    figure_add_note(chart->figure, "%s", lineup->note);
    return lineup_of(slice, QUANTITY_COST, true).trials.count > 0 ||
           error_set(error, "this kind of figure needs instances that all its solvers ran on, "
                            "and these have none; name fewer solvers");
}

void chart_cover_bulk(Chart *chart, Quantity quantity, double bulk) {
    Extent shown = chart->values;
    bool is_open = chart->order->y_scale == SCALE_OPEN && isnan(chart->order->y_low);
    if (is_open && quantity_is_quotient(quantity) && bulk > 1.01 && shown.high - 1 > 6 * (bulk - 1))
        shown.high = 1 + 3 * (bulk - 1);
    chart->axis = value_axis(chart->order, quantity, shown, WIDE_POOL);
}

void chart_set_bounds(Chart *chart, Extent all, double near, bool has_far) {
    Axis *axis = &chart->axis;
    if (isnan(chart->order->y_high) && near > axis->high)
        axis->bounded_high = axis_value(&(Axis){axis->is_log, .low = axis->low, near}, 1.04);
    if (isfinite(all.low))
        fprintf(chart->figure->settings,
                "bounds = 1  # 0 leaves out the proven bounds\nb_low = %.6e; b_high = %.6e; "
                "has_far = %d\n",
                all.low, all.high, has_far);
}

static void note_left_out(Chart *chart) {
    if (chart->infinite)
        figure_add_note(chart->figure, "Infinite ratios are not drawn.");
    if (chart->axis.is_log && chart->values.low == 0)
        figure_add_note(chart->figure, "Values of 0 are not drawn.");
    const char *causes = left_out_text(chart->arena, &chart->all_left_out);
    if (*causes)
        figure_add_note(chart->figure, "Runs left out: %s.", causes);
    text_add(chart->arena, &chart->caption, " ", "%s",
             left_out_by_solver(chart->slice, chart->left_out));
}

bool chart_make(const Slice *slice, Chart *chart, Error *error) {
    static ChartKind *const kinds[] = {
        [KIND_RATIO] = draw_curves,        [KIND_TIME] = draw_curves,
        [KIND_PROFILE] = draw_profile,     [KIND_DISTRIBUTION] = draw_distribution,
        [KIND_TRADE_OFF] = draw_trade_off, [KIND_VERSUS] = draw_versus,
        [KIND_SLACK] = draw_slack,         [KIND_RHO] = draw_rho};
    const Order *order = slice->order;
    *chart = (Chart){.slice = slice, .order = order, .arena = slice->arena, .values = NO_EXTENT};
    chart->figure = figure_new(slice->arena, order->title ? order->title : "");
    chart->figure->order = order;
    if (!isnan(order->width))
        chart->figure->width = (int)lround(POINTS_PER_INCH * order->width);
    chart->trials = slice->trials;
    chart->quantity = chosen_quantity(slice);
    chart->left_out = ALLOC(slice->arena, LeftOut, slice->solver_count);
    if (!kinds[order->kind](chart, error))
        return false;
    if (chart->solver_count == 0)
        return explain_no_values(slice, error);
    note_left_out(chart);
    const char *brackets = bracket_note(slice, chart->trials, chart->quantity);
    if (*brackets && order->kind != KIND_PROFILE && order->kind != KIND_RHO &&
        order->kind != KIND_SLACK)
        figure_add_note(chart->figure, "%s", brackets);
    figure_set_number(chart->figure, "solvers", chart->solver_count);
    chart->title = order->title ? order->title : chart->title;
    Extent values = chart->values;
    return values.low > values.high ||
           !(order->y_low > values.high || order->y_high < values.low) ||
           error_set(error, "nothing lies inside this y-range; the values run from %.6g to %.6g",
                     values.low, values.high);
}
