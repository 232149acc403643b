#include "checker/input/instance.h"

#include "checker/input/metric.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SCENARIOS = 1000000 };

const char *const problem_names[] = {"isolation", "odt", "adaptsp", "adaptrp", NULL};
const char *const objective_names[] = {"expected", "worst", NULL};
Instance instance;

int next_demand(int scenario, int from) {
    const bool *row = instance.demands + (size_t)scenario * instance.n;
    const bool *found = instance.serves ? memchr(row + from, true, instance.n - from) : NULL;
    return found ? (int)(found - row) : NONE;
}

/* The class of a scenario in the file, and of those that it was merged with. */
typedef struct Label {
    const char *text; /* or null */
    const struct Label *next;
} Label;

/* Reads into the first free row, and keeps that only for a new scenario that counts. */
static void read_scenario(json_t *scenario, bool is_dropped, Map *rows, const Label **labels) {
    size_t n = instance.n, s = instance.m;
    expect_object(scenario, "a scenario", " name weight demand outcomes class ");
    const json_t *weight = json_object_get(scenario, "weight");
    const json_t *demand = json_object_get(scenario, "demand");
    const json_t *outcomes = json_object_get(scenario, "outcomes");
    const json_t *class = json_object_get(scenario, "class");
    if (json_is_array(class))
        refuse(MALFORMED, "a class is a list of regions, and certificates do not cover regions");
    if (class && (instance.serves || json_string_length(class) == 0))
        refuse(MALFORMED, "a class must be one text, and the problem odt or isolation");
    mpz_ui_pow_ui(instance.weights[s], is_dropped ? 0 : 2, ALL_PLACES);
    if (weight)
        amount_of(instance.weights[s], weight, "a weight", ALL_PLACES);
    if (is_dropped && mpz_sgn(instance.weights[s]) != 0)
        refuse(MALFORMED, "a dropped scenario must have weight 0");

    uint16_t *shown = memset(instance.outcomes + s * n, 0, n * sizeof *shown);
    bool *demanded = memset(instance.demands + s * n, false, n);
    for (int i = demand ? list_length(demand, "a demand", 0, instance.n) : 0; i-- > 0;) {
        int v = integer_of(json_array_get(demand, i), "a demanded vertex", instance.n);
        shown[v] = 1;
        demanded[v] = instance.serves;
    }
    for (int v = outcomes ? list_length(outcomes, "outcomes", instance.n, instance.n) : 0; v-- > 0;)
        shown[v] = (uint16_t)integer_of(json_array_get(outcomes, v), "an outcome", OUTCOME_COUNT);
    if (mpz_sgn(instance.weights[s]) == 0 && !instance.worst)
        return;

    int twin = map_enter(rows, shown, n * sizeof *shown)->serial;
    if (twin == instance.m)
        instance.m++;
    else
        mpz_add(instance.weights[twin], instance.weights[twin], instance.weights[s]);
    if (memcmp(instance.demands + twin * n, demanded, n) != 0)
        refuse(MALFORMED, "two scenarios have the same outcomes but different demands");
    if (labels[twin] && !labels[twin]->text != !class)
        refuse(MALFORMED, "of two equal scenarios only one has a class; give both one");
    Label *label = NEW(Label, 1);
    *label = (Label){json_string_value(class), labels[twin]};
    labels[twin] = label;
}

static int compare_texts(const void *one, const void *other) {
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

/* Equal scenarios of the classes b and a become one, of the class "a | b". */
static const char *joint_class(const Label *label, const char **texts) {
    size_t count = 0, length = 0;
    for (; label; label = label->next) {
        texts[count++] = label->text;
        length += strlen(label->text) + strlen(" | ");
    }
    qsort(texts, count, sizeof *texts, compare_texts);
    char *joint = NEW(char, length), *end = stpcpy(joint, texts[0]);
    for (size_t i = 1; i < count; i++)
        if (strcmp(texts[i], texts[i - 1]) != 0)
            end = stpcpy(stpcpy(end, " | "), texts[i]);
    return joint;
}

static void number_classes(const Label **labels, int listed) {
    const char **texts = NEW(const char *, listed);
    Map classes = {0};
    instance.classes = NEW(int, instance.m);
    for (int s = 0; s < instance.m; s++) {
        const char *name = labels[s]->text ? joint_class(labels[s], texts) : NULL;
        int own[2] = {0, s}; /* no name starts with a zero byte */
        instance.classes[s] = name ? map_enter(&classes, name, strlen(name))->serial
                                   : map_enter(&classes, own, sizeof own)->serial;
    }
    instance.class_count = classes.count;
}

static void check_demands(void) {
    Map sets = {0};
    for (int s = 0; s < instance.m; s++)
        if (map_enter(&sets, instance.demands + (size_t)s * instance.n, instance.n)->serial != s)
            refuse(MALFORMED, "two scenarios have the same demand but different outcomes");
    bool *means_demand = NEW(bool, OUTCOME_COUNT);
    for (int v = 0; v < instance.n; v++) {
        for (int s = 0; s < instance.m; s++)
            means_demand[outcome(s, v)] = demands(s, v);
        for (int s = 0; s < instance.m; s++)
            if (means_demand[outcome(s, v)] != demands(s, v))
                refuse(MALFORMED, "the outcome at vertex %d does not tell if it is demanded", v);
    }
}

static void scale_weights(void) {
    mpz_ptr divisor = *new_numbers(1);
    mpz_init(instance.weight_scale);
    for (int s = 0; s < instance.m; s++) {
        if (instance.worst)
            mpz_set_ui(instance.weights[s], 1);
        mpz_gcd(divisor, divisor, instance.weights[s]);
    }
    for (int s = 0; s < instance.m; s++) {
        mpz_divexact(instance.weights[s], instance.weights[s], divisor);
        mpz_add(instance.weight_scale, instance.weight_scale, instance.weights[s]);
    }
    if (instance.worst)
        mpz_set_ui(instance.weight_scale, 1);
}

static void read_scenarios(const json_t *scenarios, const json_t *dropped) {
    int kept = list_length(scenarios, "scenarios", 1, MOST_SCENARIOS);
    int listed =
        kept + (dropped ? list_length(dropped, "dropped_scenarios", 0, MOST_SCENARIOS) : 0);
    instance.weights = new_numbers(listed);
    instance.outcomes = NEW(uint16_t, (size_t)listed * instance.n);
    instance.demands = NEW(bool, (size_t)listed *instance.n);
    const Label **labels = NEW(const Label *, listed);
    Map rows = {0};
    for (int i = 0; i < listed; i++)
        read_scenario(i < kept ? json_array_get(scenarios, i) : json_array_get(dropped, i - kept),
                      i >= kept, &rows, labels);
    if (instance.m == 0)
        refuse(MALFORMED, "every scenario has weight 0");
    number_classes(labels, listed);
    scale_weights();
    if (instance.serves)
        check_demands();
}

void read_instance(const char *path) {
    static const char *const formats[] = {"isobench-instance", NULL};
    place = (Place){.file = "instance"};
    instance = (Instance){0};
    json_t *document = load_json(path);
    expect_object(document, "the instance",
                  " format version comment problem objective root metric scenarios vertex_names "
                  "outcome_names dropped_scenarios ");
    if (json_object_get(document, "format"))
        choice_of(json_object_get(document, "format"), "the format", formats);
    if (json_object_get(document, "version"))
        integer_of(json_object_get(document, "version"), "the version", 4);
    const json_t *objective = json_object_get(document, "objective");
    instance.worst = objective && choice_of(objective, "the objective", objective_names);
    instance.problem =
        choice_of(json_object_get(document, "problem"), "the problem", problem_names);
    instance.serves = instance.problem == ADAPTSP || instance.problem == ADAPTRP;
    read_metric(json_object_get(document, "metric"), json_object_get(document, "root"));
    read_scenarios(json_object_get(document, "scenarios"),
                   json_object_get(document, "dropped_scenarios"));
    instance.names = NEW(const char *, instance.n);
    for (int v = 0; v < instance.n; v++) {
        const json_t *name = json_array_get(json_object_get(document, "vertex_names"), v);
        char *copy = NEW(char, json_string_length(name) + 1);
        if (json_is_string(name))
            memcpy(copy, json_string_value(name), json_string_length(name));
        instance.names[v] = copy;
    }
    json_decref(document);
}
