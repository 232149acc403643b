/* The sentences that open the page. Every number in them comes from the runs. */
#include "bench/report/contents.h"
#include "bench/report/statistics/brackets.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/numbers.h"
#include "bench/results/contradictions.h"
#include "core/support/compare.h"
#include "solvers/ratios.h"

#include <string.h>

static void add_finding(Contents *contents, Finding finding) {
    if (*finding.text)
        APPEND(contents->slice->arena, Finding, contents->findings, contents->finding_count,
               finding);
}

#define ADD_FINDING(contents, list, lead, ...)                                                     \
    add_finding(contents,                                                                          \
                (Finding){lead, arena_format((contents)->slice->arena, __VA_ARGS__), list, NONE})

static void keep_first(void *context, const char *text) {
    Line *first = context;
    if (!*first->text)
        *first = line_of("%s", text);
}

static void find_closest_guarantee(Contents *contents) {
    const Experiment *experiment = contents->slice->experiment;
    Arena *arena = contents->slice->arena;
    const Run *closest = NULL;
    int checked = 0;
    for (const Run *run = experiment->runs; run < experiment->runs + experiment->run_count; run++) {
        if (isnan(run->ratio) || !(run->guarantee > 1)) /* an optimum is no news */
            continue;
        checked++;
        if (!closest || run->ratio / run->guarantee > closest->ratio / closest->guarantee)
            closest = run;
    }
    if (closest)
        ADD_FINDING(
            contents, HEADLINES, "Proven bounds",
            "Met in each of the %s with a guarantee above 1 and a %s optimum. The "
            "closest is %s on %s, with ratio %s and guarantee %s.",
            text_count(arena, checked, "run"), how_known(contents->slice, contents->slice->trials),
            experiment->solvers[closest->solver].name, experiment->trials[closest->trial].instance,
            show_fixed(arena, closest->ratio,
                       decimals_within(closest->bracket, closest->ratio, RATIO_DECIMALS)),
            show_bound(arena, closest->guarantee));
}

static void find_alarms(Contents *contents) {
    const Experiment *experiment = contents->slice->experiment;
    Arena *arena = contents->slice->arena;
    const char *names = "";
    for (const char *const *line = experiment->missing; line && *line; line++)
        names = text_join(arena, names, "; ", *line);
    if (experiment->missing_count > 0)
        ADD_FINDING(contents, ALARMS, "Incomplete",
                    "The suite asks for %s that no journal holds: %s.",
                    text_count(arena, experiment->missing_count, "more run"), names);
    Line first = {""};
    int broken = count_contradictions(experiment, &(Notices){keep_first, &first});
    if (broken > 0)
        ADD_FINDING(contents, ALARMS, "A guarantee or a bound is broken",
                    "It shows in %s, so do not rely on these results. The first is %s.",
                    text_count(arena, broken, "run"), first.text);
    else
        find_closest_guarantee(contents);
    if (experiment->overlap.sections)
        ADD_FINDING(contents, ALARMS, "Shared instances", "Sections %s. " OVERLAP_EFFECT "; %s.",
                    experiment->overlap.sections, experiment->overlap.fix);
    if (experiment->unfinished)
        ADD_FINDING(contents, ALARMS, "Not the latest", "Note that %s.", experiment->unfinished);
    if (experiment->mixture)
        ADD_FINDING(contents, ALARMS, "Mixed machines", "In this report, %s.", experiment->mixture);
    for (int i = 0; i < experiment->warning_count; i++)
        ADD_FINDING(contents, ALARMS, "Check the input", "%s", experiment->warnings[i]);
}

static void find_failures(Contents *contents) {
    const Slice *slice = contents->slice;
    const char *list = "";
    bool faulty = false;
    for (int s = 0; s < slice->solver_count; s++) {
        Summary summary = summarise(slice, slice->trials, s);
        LeftOut failures = {0};
        left_out_add(&failures, &summary, QUANTITY_COST);
        failures.by[NOT_RUN] = 0;
        faulty |= summary.statuses[STATUS_INVALID] || summary.statuses[STATUS_ERROR];
        if (summary.of[QUANTITY_COST].count < summary.runs)
            text_add(slice->arena, &list, " ", "%s: %s, out of %d.", slice->solvers[s].name,
                     left_out_text(slice->arena, &failures), summary.runs);
    }
    ADD_FINDING(contents, faulty ? ALARMS : GENERAL, "Runs without a strategy", "%s", list);
}

/* As "asr (×1.250 on 40 instances, from ×0.900 to ×2.100)". */
static void add_difference(const Slice *slice, const char **list, const Pairing *pairing) {
    Arena *arena = slice->arena;
    const char *size = text_count(arena, pairing_size(pairing), "instance");
    if (!isnan(pairing->cost_ratio) && pairing->ties < pairing_size(pairing))
        size = arena_format(arena, "×%s on %s", show_ratio(arena, pairing->cost_ratio), size);
    if (pairing->ties < pairing_size(pairing) && pairing->least_ratio < pairing->most_ratio)
        text_add(arena, &size, ", ", "from ×%s to ×%s", show_ratio(arena, pairing->least_ratio),
                 show_ratio(arena, pairing->most_ratio));
    text_add(arena, list, ", ", "%s (%s)", slice->solvers[pairing->second].name, size);
}

static void find_standing(Contents *contents, int pool, int solver) {
    enum { CHEAPER, DEARER, TOO_FEW, LEVEL, SAME, VERDICTS };
    static const char *const verdicts[] = {"Usually cheaper than", "Usually dearer than",
                                           "Too few instances differ to tell it from",
                                           "No significant difference from", "The same cost as"};
    const Slice *slice = contents->slice;
    Arena *arena = slice->arena;
    Pairings pairings = pairings_of(arena, &contents->pairings->pools[pool], solver);
    const char *lists[] = {"", "", "", "", ""}, *text = "", *lead = slice->solvers[solver].name;
    for (int i = 0; i < pairings.count; i++) {
        const Pairing *each = &pairings.items[i];
        int verdict = each->has_too_few ? TOO_FEW : each->ties < pairing_size(each) ? LEVEL : SAME;
        if (pairing_winner(each) != NONE)
            verdict = pairing_winner(each) == solver ? CHEAPER : DEARER;
        if (pairing_size(each) > 0)
            add_difference(slice, &lists[verdict], each);
    }
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        if (*lists[verdict])
            text_add(arena, &text, " ", "%s %s.", verdicts[verdict], lists[verdict]);
    if (slice->pool_count > 1)
        lead = text_join(arena, lead, ", ", question_in_full(arena, slice->pools[pool].question));
    add_finding(contents, (Finding){lead, text, OF_SOLVERS, solver});
}

/* Names the solvers whose ratio reads as the `extreme` does, unless that is all of them. */
static void add_extreme(const Slice *slice, const char **text, const double *ratios, double extreme,
                        Measure measure, bool is_worst) {
    Arena *arena = slice->arena;
    int decimals = decimals_known(slice, slice->trials, RATIO_DECIMALS);
    const char *shown = show_measured(arena, extreme, measure, decimals), *names = "";
    int count = 0, out_of = 0;
    for (int s = 0; s < slice->solver_count && *shown; s++) {
        bool is_extreme = strcmp(show_measured(arena, ratios[s], measure, decimals), shown) == 0;
        names = text_join(arena, names, ", ", is_extreme ? slice->solvers[s].name : "");
        count += is_extreme;
        out_of += !isnan(ratios[s]);
    }
    if (count < out_of)
        text_add(arena, text, " ", "%s: %s (%s).", is_worst ? "Worst" : "Lowest mean", names,
                 shown);
    else if (count > 0)
        text_add(arena, text, " ", "The %s ratio is %s for %s%s.", is_worst ? "largest" : "mean",
                 shown, count > 1 ? "each of " : "", names);
}

/* Only solvers with a ratio on every one of the instances are ranked by their mean. */
static void find_in_subgroup(Contents *contents, const Pool *subgroup) {
    const Slice *slice = slice_for(contents->slice, contents->slice->order, subgroup->trials);
    Arena *arena = slice->arena;
    double *means = ALLOC(arena, double, 2 * slice->solver_count),
           *worsts = means + slice->solver_count;
    const char *text = "";
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        Selection trials = select_measured(slice, subgroup->trials, measure);
        double least = NAN, most = NAN;
        for (int s = 0; s < slice->solver_count; s++) {
            Sample ratios =
                summarise(slice, slice->solvers[s].exact ? (Selection){0} : trials, s).of[measure];
            least = fmin(least, means[s] = ratios.count == trials.count ? ratios.mean : NAN);
            most = fmax(most, worsts[s] = ratios.most);
        }
        if (!isnan(most))
            text_add(arena, &text, " ", "Ratios of %s, on %s.",
                     quantity_label(slice, (Quantity)measure),
                     text_count(arena, trials.count, "instance"));
        add_extreme(slice, &text, means, least, measure, false);
        add_extreme(slice, &text, worsts, most, measure, true);
    }
    add_finding(contents, (Finding){subgroup->title, text, OF_GROUPS, subgroup->group});
}

void add_findings(Contents *contents) {
    const Slice *slice = contents->slice;
    find_alarms(contents);
    for (int s = 0; s < slice->solver_count; s++)
        for (int pool = 0; is_featured(slice, s) && pool < slice->pool_count; pool++)
            find_standing(contents, pool, s);
    find_failures(contents);
    FOR_EACH_POOL (subgroup, slice->subgroups, slice->subgroup_count)
        find_in_subgroup(contents, subgroup);
    FOR_EACH_ASSIGNMENT (omission, contents->gallery.omissions)
        add_finding(contents, (Finding){omission->name, omission->value, GENERAL, NONE});
}
