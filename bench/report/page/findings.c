/* The sentences that open the page. Every number in them comes from the runs. */
#include "bench/report/contents.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/numbers.h"
#include "bench/results/contradictions.h"
#include "core/support/compare.h"

#include <string.h>

static void add_finding(Contents *contents, Finding finding) {
    APPEND(contents->slice->arena, Finding, contents->findings, contents->finding_count, finding);
}

static const char *describe_run(const Slice *slice, const Run *run) {
    return arena_format(
        slice->arena, "%s on %s, with ratio %s and guarantee %s", slice->solvers[run->solver].name,
        slice->experiment->trials[run->trial].instance, show_ratio(slice->arena, run->ratio),
        show_bound(slice->arena, run->guarantee));
}

static void keep_first(void *context, const char *text) {
    Line *first = context;
    if (!*first->text)
        *first = line_of("%s", text);
}

/* False if there are none. */
static bool find_contradictions(Contents *contents) {
    Arena *arena = contents->slice->arena;
    Line first = {""};
    int count = count_contradictions(contents->slice->experiment, &(Notices){keep_first, &first});
    if (count == 0)
        return false;
    const char *text =
        arena_format(arena, "It shows in %s, so do not rely on these results. The first is %s.",
                     text_count(arena, count, "run"), first.text);
    add_finding(contents, (Finding){"A guarantee or a bound is broken", text, .alarming = true});
    return true;
}

static void find_closest_guarantee(Contents *contents) {
    const Slice *slice = contents->slice;
    const Run *closest = NULL;
    int checked = 0;
    for (int r = 0; r < slice->experiment->run_count; r++) {
        const Run *run = &slice->experiment->runs[r];
        /* An optimum, whose guarantee is 1, is no news. */
        if (isnan(run->ratio) || isnan(run->guarantee) || run->guarantee == 1)
            continue;
        checked++;
        if (!closest || run->ratio / run->guarantee > closest->ratio / closest->guarantee)
            closest = run;
    }
    if (!closest)
        return;
    const char *text =
        arena_format(slice->arena,
                     "Met in each of the %s with a guarantee above 1 and a proved "
                     "optimum. The closest is %s.",
                     text_count(slice->arena, checked, "run"), describe_run(slice, closest));
    add_finding(contents, (Finding){"Proven bounds", text, .alarming = false});
}

static void find_missing(Contents *contents) {
    const Experiment *experiment = contents->slice->experiment;
    Arena *arena = contents->slice->arena;
    if (experiment->missing_count == 0)
        return;
    const char *names = "";
    for (const char *const *line = experiment->missing; line && *line; line++)
        names = text_join(arena, names, "; ", *line);
    const char *text = arena_format(arena, "The suite asks for %s that no journal holds",
                                    text_count(arena, experiment->missing_count, "more run"));
    add_finding(contents, (Finding){"Incomplete",
                                    arena_format(arena, "%s.", text_join(arena, text, ": ", names)),
                                    .alarming = true});
}

static void find_overlap(Contents *contents) {
    Overlap overlap = contents->slice->experiment->overlap;
    if (!overlap.sections)
        return;
    const char *text = arena_format(contents->slice->arena, "Sections %s. " OVERLAP_EFFECT "; %s.",
                                    overlap.sections, overlap.fix);
    add_finding(contents, (Finding){"Shared instances", text, .alarming = true});
}

static void find_warnings(Contents *contents) {
    const Experiment *experiment = contents->slice->experiment;
    if (experiment->unfinished)
        add_finding(contents, (Finding){"Not the latest",
                                        arena_format(contents->slice->arena, "Note that %s.",
                                                     experiment->unfinished),
                                        .alarming = true});
    if (experiment->mixture)
        add_finding(contents, (Finding){"Mixed machines",
                                        arena_format(contents->slice->arena, "In this report, %s.",
                                                     experiment->mixture),
                                        .alarming = true});
    for (int i = 0; i < experiment->warning_count; i++)
        add_finding(contents,
                    (Finding){"Check the input", experiment->warnings[i], .alarming = true});
}

static void find_failures(Contents *contents) {
    const Slice *slice = contents->slice;
    const char *list = "";
    bool faulty = false;
    for (int s = 0; s < slice->solver_count; s++) {
        Summary summary = summarise(slice, slice->trials, s);
        LeftOut failures = {0};
        left_out_add(&failures, &summary, QUANTITY_COST);
        failures.unproved = failures.not_run = 0;
        faulty |= summary.statuses[STATUS_INVALID] || summary.statuses[STATUS_ERROR];
        if (summary.of[QUANTITY_COST].count < summary.runs)
            list =
                text_join(slice->arena, list, " ",
                          arena_format(slice->arena, "%s: %s, out of %d.", slice->solvers[s].name,
                                       left_out_text(slice->arena, &failures), summary.runs));
    }
    if (*list)
        add_finding(contents, (Finding){"Runs without a strategy", list, .alarming = faulty});
}

/* As "asr (×1.250 on 40 instances, from ×0.900 to ×2.100)". */
static const char *describe_difference(const Slice *slice, const Pairing *pairing) {
    Arena *arena = slice->arena;
    const char *rival = slice->solvers[pairing->second].name,
               *count = text_count(arena, pairing_size(pairing), "instance");
    if (isnan(pairing->cost_ratio) || pairing->ties == pairing_size(pairing))
        return arena_format(arena, "%s (%s)", rival, count);
    return arena_format(
        arena, "%s (×%s on %s%s)", rival, show_ratio(arena, pairing->cost_ratio), count,
        pairing_size(pairing) == 1
            ? ""
            : arena_format(arena, ", from ×%s to ×%s", show_ratio(arena, pairing->least_ratio),
                           show_ratio(arena, pairing->most_ratio)));
}

static void find_standing(Contents *contents, int pool, int solver) {
    enum { CHEAPER, DEARER, TOO_FEW, LEVEL, SAME, VERDICTS };
    static const char *const verdicts[] = {"Usually cheaper than", "Usually dearer than",
                                           "Too few instances differ to tell it from",
                                           "No significant difference from", "The same cost as"};
    const Slice *slice = contents->slice;
    Pairings pairings = pairings_of(slice->arena, &contents->pairings->pools[pool], solver);
    const char *lists[] = {"", "", "", "", ""}, *text = "";
    for (const Pairing *each = pairings.items; each && each < pairings.items + pairings.count;
         each++) {
        int winner = pairing_winner(each);
        int verdict = winner != NONE                    ? (winner == solver ? CHEAPER : DEARER)
                      : each->has_too_few               ? TOO_FEW
                      : each->ties < pairing_size(each) ? LEVEL
                                                        : SAME;
        if (pairing_size(each) > 0)
            lists[verdict] =
                text_join(slice->arena, lists[verdict], ", ", describe_difference(slice, each));
    }
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        if (*lists[verdict])
            text =
                text_join(slice->arena, text, " ",
                          arena_format(slice->arena, "%s %s.", verdicts[verdict], lists[verdict]));
    if (!*text)
        return;
    const char *question =
        slice->pool_count > 1 ? question_in_full(slice->arena, slice->pools[pool].question) : "";
    add_finding(contents,
                (Finding){text_join(slice->arena, slice->solvers[solver].name, ", ", question),
                          arena_format(slice->arena,
                                       "%s Each factor is its cost over the rival's, first as a "
                                       "geometric mean. The test is paired, at the 5%% level.",
                                       text),
                          .solver = &slice->solvers[solver]});
}

/* The solvers that share the least, or the greatest, of some ratio as it is shown. */
typedef struct {
    double ratio;
    const char *shown, *names;
    int count, out_of;
} Extreme;

static void offer(Arena *arena, Extreme *extreme, const char *name, double ratio, Measure measure,
                  int sign) {
    const char *shown = show_measured(arena, ratio, measure);
    if (extreme->out_of++ > 0 && strcmp(shown, extreme->shown) == 0) {
        extreme->names = text_join(arena, extreme->names, ", ", name);
        extreme->count++;
    } else if (extreme->count == 0 || sign * ratio > sign * extreme->ratio) {
        *extreme = (Extreme){ratio, shown, name, 1, extreme->out_of};
    }
}

/* Nobody is named where nobody stands out. */
static const char *describe_extreme(Arena *arena, const Extreme *extreme, const char *lead,
                                    const char *noun) {
    if (extreme->count == 0)
        return "";
    if (extreme->count < extreme->out_of)
        return arena_format(arena, " %s: %s (%s).", lead, extreme->names, extreme->shown);
    return arena_format(arena, " The %s ratio is %s for %s%s.", noun, extreme->shown,
                        extreme->count > 1 ? "each of " : "", extreme->names);
}

/* Only solvers with a ratio on every one of the instances are ranked by their mean. */
static const char *describe_ratios(const Slice *slice, Selection trials, Measure measure) {
    Arena *arena = slice->arena;
    Extreme best = {0}, worst = {0};
    for (int s = 0; s < slice->solver_count; s++) {
        Sample ratios = summarise(slice, trials, s).of[measure];
        if (slice->solvers[s].exact || ratios.count == 0)
            continue;
        offer(arena, &worst, slice->solvers[s].name, ratios.most, measure, 1);
        if (ratios.count == trials.count)
            offer(arena, &best, slice->solvers[s].name, ratios.mean, measure, -1);
    }
    if (worst.count == 0)
        return "";
    return arena_format(arena, "Ratios of %s, on %s.%s%s", quantity_label(slice, (Quantity)measure),
                        text_count(arena, trials.count, "instance"),
                        describe_extreme(arena, &best, "Lowest mean", "mean"),
                        describe_extreme(arena, &worst, "Worst", "largest"));
}

static void find_in_subgroup(Contents *contents, const Pool *subgroup) {
    const Slice own = slice_for(contents->slice, contents->slice->order, subgroup->trials),
                *slice = &own;
    const char *text = "";
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        Selection trials = select_measured(slice, subgroup->trials, measure);
        text = text_join(slice->arena, text, " ", describe_ratios(slice, trials, measure));
    }
    if (*text)
        add_finding(contents, (Finding){subgroup->title, text, .subgroup = subgroup});
}

void add_findings(Contents *contents) {
    const Slice *slice = contents->slice;
    find_missing(contents);
    if (!find_contradictions(contents))
        find_closest_guarantee(contents);
    find_overlap(contents);
    find_warnings(contents);
    for (int s = 0; s < slice->solver_count; s++)
        for (int pool = 0; is_featured(slice, s) && pool < slice->pool_count; pool++)
            find_standing(contents, pool, s);
    find_failures(contents);
    for (int g = 0; g < slice->subgroup_count; g++)
        find_in_subgroup(contents, &slice->subgroups[g]);
    for (int i = 0; i < contents->gallery.omission_count; i++) {
        const Omission *omission = &contents->gallery.omissions[i];
        add_finding(contents, (Finding){omission->subject, omission->text, .alarming = false});
    }
}
