#include "bench/analysis/outline.h"

#include "core/support/text.h"

#include <math.h>

Outline outline_of(const Instance *instance) {
    return (Outline){instance->question, instance->n, instance->m,
                     instance->regions ? instance->region_count : instance->class_count};
}

void outline_write(JsonLine *line, Outline outline) {
    json_line_text(line, "problem", problem_names[outline.question.problem]);
    json_line_integer(line, "n", outline.n);
    json_line_integer(line, "m", outline.m);
    json_line_text(line, "objective", objective_names[outline.question.objective]);
    json_line_integer(line, "classes", outline.classes);
    json_line_number(line, "cap", outline.question.cap);
    json_line_text(line, "stop", stopping_rules[outline.question.stop]->name);
    json_line_flag(line, "uncertain", outline.question.uncertain);
}

Line outline_text(Outline outline) {
    Line text = line_of("%s, n = %d, m = %d", problem_names[outline.question.problem], outline.n,
                        outline.m);
    if (outline.question.stop == STOP_AT_REGION)
        line_append(&text, ", %d regions", outline.classes);
    else if (outline.classes < outline.m)
        line_append(&text, ", %d class%s", outline.classes, outline.classes == 1 ? "" : "es");
    if (outline.question.objective == OBJECTIVE_WORST)
        line_append(&text, ", worst case");
    if (isfinite(outline.question.cap))
        line_append(&text, ", cap %s", number_text(outline.question.cap).text);
    return text;
}

const char *cost_name(Objective objective) {
    return objective == OBJECTIVE_WORST ? "worst-case cost" : "expected cost";
}
