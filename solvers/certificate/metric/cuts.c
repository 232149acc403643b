#include "solvers/certificate/metric/cuts.h"

#include "solvers/steiner/relaxation.h"

#define MOST_WORK 1e10
#define LARGEST_MULTIPLIER 1e11
enum { MOST_CUTS = 10000 }; /* that the format allows in a lemma */

/* As the checker does: the multipliers are scaled until some leg is just as long as its load. */
static double proved_length(Job *job, const Cuts *cuts) {
    const Instance *instance = job->instance;
    int words = instance->vertex_words;
    Word *named = ALLOC(job->arena, Word, words);
    bits_add(named, instance->root);
    double total = 0, scale = INFINITY;
    for (int c = 0; c < cuts->count; c++) {
        total += (double)cuts->multipliers[c];
        for (int w = 0; w < words; w++)
            named[w] |= cuts->sides[c * words + w];
    }
    FOR_EACH_BIT (u, named, words) {
        job_checkpoint(job);
        for (int v = bits_next(named, words, u + 1); v >= 0; v = bits_next(named, words, v + 1)) {
            int64_t load = 0;
            for (int c = 0; c < cuts->count; c++)
                if (bits_has(cuts->sides + c * words, u) != bits_has(cuts->sides + c * words, v))
                    load += cuts->multipliers[c];
            if (load > 0)
                scale = min_double(scale, distance(instance, u, v) / (double)load);
        }
    }
    return isfinite(scale) && scale > LEAST_TRUSTED ? 2 * total * scale : 0;
}

static void solve(Effort *effort, void *context) {
    Cuts *cuts = context;
    Job *job = effort->job;
    int words = job->instance->vertex_words;
    TourGroups groups = tour_groups_of(effort, cuts->scenario, INFINITY);
    if (groups.count == 0)
        return;
    CutDual dual = cut_relaxation(effort, &groups);
    if (dual.cut_count > MOST_CUTS)
        return;
    double largest = 0;
    for (int c = 0; c < dual.cut_count; c++)
        largest = max_double(largest, dual.cuts[c].price);
    Cuts found = {cuts->scenario, dual.cut_count,
                  ALLOC(job->arena, Word, (size_t)dual.cut_count * words),
                  ALLOC(job->arena, int64_t, dual.cut_count), 0};
    for (int c = 0; c < dual.cut_count; c++) {
        found.multipliers[c] = (int64_t)(dual.cuts[c].price / largest * LARGEST_MULTIPLIER);
        for (int w = 0; w < words; w++)
            found.sides[c * words + w] = dual.cuts[c].side[w] & groups.stops[w];
    }
    found.length = proved_length(job, &found);
    *cuts = found;
}

Cuts cuts_for(Job *job, int scenario) {
    Cuts cuts = {.scenario = scenario};
    effort_attempt(&(Effort){.job = job, .allowance = MOST_WORK}, solve, &cuts);
    return cuts;
}

void cuts_write(const Cuts *cuts, const Instance *instance, Lines *lines) {
    line_add_number(lines, cuts->scenario);
    for (int c = 0; c < cuts->count; c++) {
        if (c > 0)
            line_add_word(lines, "/");
        line_add_number(lines, cuts->multipliers[c]);
        FOR_EACH_BIT (v, cuts->sides + c * instance->vertex_words, instance->vertex_words)
            line_add_number(lines, v);
    }
}
