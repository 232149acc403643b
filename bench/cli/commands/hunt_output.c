#include "bench/cli/commands/hunt_output.h"

#include "bench/analysis/hunt/probes.h"
#include "bench/output/json_line.h"
#include "bench/output/terminal.h"
#include "core/question.h"

#include <math.h>

static bool rests_on_ties(const Find *find) {
    return ratio_fell(find->variants.ratio, find->measurement.ratio);
}

static bool rests_on_seed(const Find *find) {
    return ratio_fell(find->least_over_seeds, find->measurement.ratio);
}

static const char *renamings_tried(const Find *find) {
    if (problem_serves_demand(find->outline.question.problem))
        return "renumbered or nudged";
    return find->variants.has_every_renaming ? "with every renaming of outcomes"
                                             : "with only a sample of the renamings of outcomes";
}

void find_print(Arena *arena, const Find *find, const Meter *meter) {
    const Measurement *measured = &find->measurement;

    printf("%s on %s\n\n", harmless_text(arena, find->solver), harmless_text(arena, find->source));
    printf("ratio      %.6g (%.6g before simplifying)\n", measured->ratio, find->searched_ratio);
    printf("cost       %.8g\n", measured->cost);
    printf("optimum    %.8g, proved by %s\n", measured->optimum, find->provers);
    if (!isnan(measured->guarantee))
        printf("guarantee  %.4g\n", measured->guarantee);
    if (rests_on_ties(find))
        printf("ties       it rests on ties%s: otherwise the ratio can fall to %.6g\n",
               rests_on_seed(find) ? " or on random choices" : "", find->variants.ratio);
    else if (!ratio_fell(1, measured->ratio))
        puts("ties       none can lower a ratio of 1");
    else
        printf("ties       no lower in %d variants, %s\n", find->variants.tried,
               renamings_tried(find));
    if (rests_on_seed(find))
        printf("seed       it rests on the solver's seed, 1: with others it can fall to %.6g\n",
               find->least_over_seeds);
    printf("effort     %lld evaluations in %.1f s\n", meter->evaluations, find->seconds);
    printf("saved      %s: %s\n", harmless_text(arena, find->path),
           outline_text(find->outline).text);
}

void find_print_json(const Find *find, const Meter *meter) {
    const Measurement *measured = &find->measurement;
    JsonLine line = json_line_begin(stdout);
    json_line_text(&line, "solver", find->solver);
    json_line_text(&line, "start", find->source);
    json_line_text(&line, "file", find->path);
    outline_write(&line, find->outline);
    json_line_number(&line, "ratio", measured->ratio);
    json_line_number(&line, "cost", measured->cost);
    json_line_number(&line, "optimum", measured->optimum);
    json_line_number(&line, "guarantee", measured->guarantee);
    json_line_number(&line, "ratio_before_simplifying", find->searched_ratio);
    json_line_flag(&line, "rests_on_ties", rests_on_ties(find));
    json_line_number(&line, "least_ratio_over_ties", find->variants.ratio);
    json_line_integer(&line, "variants", find->variants.tried);
    json_line_flag(&line, "every_renaming", find->variants.has_every_renaming);
    json_line_flag(&line, "rests_on_seed", rests_on_seed(find));
    json_line_number(&line, "least_ratio_over_seeds",
                     rests_on_seed(find) ? find->least_over_seeds : measured->ratio);
    json_line_integer(&line, "evaluations", meter->evaluations);
    json_line_integer(&line, "failures", meter->hunt->failures->count);
    json_line_number(&line, "seconds", find->seconds);
    json_line_end(&line);
}
