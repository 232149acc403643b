#include "core/io/json/instance_json.h"

#include "core/io/json/json_text.h"
#include "core/support/text.h"

static void write_numbers(FILE *stream, const double *numbers, int count) {
    fputc('[', stream);
    for (int i = 0; i < count; i++)
        fprintf(stream, "%s%s", i ? ", " : "", number_text(numbers[i]).text);
    fputc(']', stream);
}

static void write_metric(FILE *stream, const Metric *metric) {
    int n = metric->n;
    fprintf(stream, " \"metric\": {\"type\": \"%s\", ", metric_type_names[metric->type]);
    switch (metric->type) {
    case METRIC_STAR:
        fputs("\"costs\": ", stream);
        write_numbers(stream, metric->costs, n);
        fputs("},\n", stream);
        return;
    case METRIC_EUCLIDEAN:
        fputs("\"points\": [", stream);
        for (int v = 0; v < n; v++) {
            fputs(v ? ",\n  " : "\n  ", stream);
            write_numbers(stream, (double[]){metric->points[v].x, metric->points[v].y}, 2);
        }
        break;
    case METRIC_MATRIX:
        fputs("\"distances\": [", stream);
        for (int v = 0; v < n; v++) {
            fputs(v ? ",\n  " : "\n  ", stream);
            write_numbers(stream, metric->distances + (size_t)v * n, n);
        }
        break;
    case METRIC_GRAPH:
        fprintf(stream, "\"vertices\": %d, \"edges\": [", n);
        for (int e = 0; e < metric->edge_count; e++) {
            Edge edge = metric->edges[e];
            fputs(e ? ",\n  " : "\n  ", stream);
            write_numbers(stream, (double[]){edge.from, edge.to, edge.length}, 3);
        }
        break;
    }
    fputs("]},\n", stream);
}

static void write_texts(FILE *stream, const char *const *texts, int count) {
    fputc('[', stream);
    for (int i = 0; i < count; i++) {
        fputs(i ? ", " : "", stream);
        json_text_write(stream, texts[i]);
    }
    fputc(']', stream);
}

static void write_names(FILE *stream, const Instance *instance) {
    bool vertices_named = false, outcomes_named = false;
    for (int v = 0; v < instance->n; v++) {
        vertices_named |= instance->vertex_names[v] != NULL;
        outcomes_named |= instance->outcome_names[v] != NULL;
    }
    if (vertices_named) {
        fputs(" \"vertex_names\": ", stream);
        write_texts(stream, instance->vertex_names, instance->n);
        fputs(",\n", stream);
    }
    if (!outcomes_named)
        return;
    fputs(" \"outcome_names\": [", stream);
    for (int v = 0; v < instance->n; v++) {
        const char **labels = instance->outcome_names[v];
        int count = 0;
        while (labels && labels[count])
            count++;
        fputs(v ? ",\n  " : "\n  ", stream);
        if (labels)
            write_texts(stream, labels, count);
        else
            fputs("null", stream);
    }
    fputs("],\n", stream);
}

/* There can be millions of these, and fprintf would take most of the time. */
static void write_entry(FILE *stream, bool first, int value) {
    char text[16], *end = text + sizeof text, *start = end;
    do {
        *--start = (char)('0' + value % 10);
        value /= 10;
    } while (value);
    if (!first)
        *--start = ',';
    while (start < end)
        putc_unlocked(*start++, stream);
}

static bool has_default_outcomes(const Instance *instance, int scenario) {
    for (int v = 0; v < instance->n; v++)
        if (cell_code(instance, v, scenario) != is_demanded(instance, scenario, v))
            return false;
    return true;
}

static void write_cell(FILE *stream, bool first, OutcomeList list) {
    if (list.count == 1) {
        write_entry(stream, first, list.outcomes[0]);
        return;
    }
    fputs(first ? "[" : ",[", stream);
    for (int i = 0; i < list.count; i++)
        write_entry(stream, i == 0, list.outcomes[i]);
    fputc(']', stream);
}

static void write_label(FILE *stream, const char *key, const char *text) {
    if (!text)
        return;
    fprintf(stream, "\"%s\": ", key);
    json_text_write(stream, text);
    fputs(", ", stream);
}

static void write_regions(FILE *stream, const char *const *names) {
    for (int i = 0; names[i]; i++) {
        fputs(i ? ", " : "\"class\": [", stream);
        json_text_write(stream, names[i]);
    }
    fputs("], ", stream);
}

static void write_scenario(FILE *stream, const Instance *instance, int scenario) {
    fputc('{', stream);
    write_label(stream, "name", instance->scenario_names[scenario]);
    if (instance->scenario_regions[scenario])
        write_regions(stream, instance->scenario_regions[scenario]);
    else
        write_label(stream, "class", instance->scenario_classes[scenario]);
    fprintf(stream, "\"weight\": %s, \"demand\": [",
            number_text(scenario_prior(instance, scenario)).text);
    int written = 0;
    FOR_EACH_BIT (v, demand_of(instance, scenario), instance->vertex_words)
        write_entry(stream, written++ == 0, v);
    if (!has_default_outcomes(instance, scenario)) {
        fputs("], \"outcomes\": [", stream);
        for (int v = 0; v < instance->n; v++)
            write_cell(stream, v == 0, possible_outcomes(instance, v, scenario));
    }
    fputs("]}", stream);
}

static void write_scenarios(FILE *stream, const char *key, const Instance *instance) {
    fprintf(stream, " \"%s\": [", key);
    for (int s = 0; s < instance->m; s++) {
        fputs(s ? ",\n  " : "\n  ", stream);
        write_scenario(stream, instance, s);
    }
    fputc(']', stream);
}

/* The least that can hold the instance, so that older programs read what they can. */
static int version_for(const Instance *instance) {
    if (instance->regions || (instance->dropped && instance_lists_regions(instance->dropped)))
        return 3;
    return instance->question.objective != OBJECTIVE_EXPECTED || isfinite(instance->question.cap) ||
                   instance->cell_lists || instance_names_classes(instance)
               ? 2
               : 1;
}

void instance_write_json(FILE *stream, const Instance *instance) {
    flockfile(stream);
    fprintf(stream,
            "{\"format\": \"isobench-instance\", \"version\": %d, \"problem\": \"%s\", "
            "\"root\": %d,\n",
            version_for(instance), problem_names[instance->problem], instance->root);
    if (instance->question.objective != OBJECTIVE_EXPECTED)
        fprintf(stream, " \"objective\": \"%s\",\n", objective_names[instance->question.objective]);
    if (isfinite(instance->question.cap))
        fprintf(stream, " \"cap\": %s,\n", number_text(instance->question.cap).text);
    write_metric(stream, &instance->metric);
    write_names(stream, instance);
    write_scenarios(stream, "scenarios", instance);
    if (instance->dropped) {
        fputs(",\n", stream);
        write_scenarios(stream, "dropped_scenarios", instance->dropped);
    }
    fputs("}\n", stream);
    funlockfile(stream);
}
