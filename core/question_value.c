#include "core/question_value.h"

#include "core/support/text.h"

#include <float.h>
#include <string.h>

const char *const problem_names[] = {"isolation", "odt", "adaptsp", "adaptrp", NULL};
const char *const objective_names[] = {"expected", "worst", NULL};

static bool parse_cap(const char *text, double *cap, Error *error) {
    *cap = INFINITY;
    return strcmp(text, "none") == 0 || parse_number("", text, 0, DBL_MAX, cap, error) ||
           error_set(error, "--cap must be a cost from 0 up, or none; not '%s'", text);
}

bool question_parse(QuestionParts parts, Question *question, Error *error) {
    const char *stop_names[STOP_COUNT + 1] = {0};
    for (int i = 0; i < STOP_COUNT; i++)
        stop_names[i] = stopping_rules[i]->name;
    int problem = question->problem, objective = question->objective, stop = question->stop;
    double cap = question->cap;
    if ((parts.problem &&
         !parse_choice("problem", parts.problem, problem_names, &problem, error)) ||
        (parts.objective &&
         !parse_choice("objective", parts.objective, objective_names, &objective, error)) ||
        (parts.stop && !parse_choice("stopping rule", parts.stop, stop_names, &stop, error)) ||
        (parts.cap && !parse_cap(parts.cap, &cap, error)))
        return false;
    *question = (Question){problem, objective, cap, stop, question->uncertain};
    return true;
}

enum { FEATURE_COUNT = 4 };

typedef struct {
    int value; /* 0 in a plain question */
    const char *slug, *text;
} Feature;

static Feature feature_of(Question question, int index) {
    const StoppingRule *rule = stopping_rules[question.stop];
    const Feature features[FEATURE_COUNT] = {
        {question.stop, rule->name, rule->text},
        {question.objective, objective_names[question.objective], "worst case"},
        {isfinite(question.cap) != 0, "capped", "capped"},
        {question.uncertain, "uncertain", "uncertain outcomes"},
    };
    return features[index];
}

static const char *describe(Arena *arena, Question question, bool as_slug) {
    Line line = {0};
    const char *separator = as_slug ? "-" : ", ";
    for (int i = 0; i < FEATURE_COUNT; i++) {
        Feature feature = feature_of(question, i);
        if (feature.value)
            line_append(&line, "%s%s", *line.text ? separator : "",
                        as_slug ? feature.slug : feature.text);
    }
    return arena_string(arena, line.text);
}

const char *question_text(Arena *arena, Question question) {
    return describe(arena, question, false);
}

const char *question_slug(Arena *arena, Question question) {
    return describe(arena, question, true);
}

int question_compare(Question one, Question other) {
    int difference = 0;
    for (int i = FEATURE_COUNT - 1; i >= 0 && difference == 0; i--)
        difference = feature_of(one, i).value - feature_of(other, i).value;
    return difference;
}
