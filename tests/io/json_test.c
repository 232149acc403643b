#include "core/io/json/instance_json.h"
#include "core/io/json/json_text.h"
#include "core/support/random.h"
#include "tests/io/helpers.h"

#include <jansson.h>

static Instance *saved_and_loaded(const Instance *instance) {
    FILE *file = fopen(test_path("saved.json"), "w");
    instance_write_json(file, instance);
    cr_assert_eq(fclose(file), 0);
    return accepted(load_path(test_path("saved.json"), NULL));
}

Test(json, an_instance_survives_bit_for_bit) {
    for (uint64_t seed = 0; seed < 400; seed++) {
        Instance *instance = kept(awkward_instance(seed, seed % 4, seed % 50 ? 9 : 80, 9), NULL);
        Instance *loaded = saved_and_loaded(instance);
        cr_assert(same_problem(instance, loaded, 0), "seed %d", (int)seed);
        cr_assert_eq(instance->metric.type, loaded->metric.type);
    }
}

static Instance *with_random_question(uint64_t seed, bool *is_new) {
    Random random = random_seeded(seed);
    Instance *instance = kept(awkward_instance(seed, PROBLEM_ODT, 7, 9), NULL);
    int parts = random_below(&random, 16);
    instance->question.objective = parts & 1 ? OBJECTIVE_WORST : OBJECTIVE_EXPECTED;
    instance->question.cap = parts & 2 ? random_below(&random, 100) / 7.0 : INFINITY;
    for (int s = 0; s < instance->m; s++) {
        static const char *const names[] = {"a", "\"b\" | é", "1", NULL};
        instance->scenario_classes[s] = parts & 4 ? names[random_below(&random, s ? 4 : 3)] : NULL;
        Outcome outcomes[] = {MAX_OUTCOME, random_below(&random, 3), random_below(&random, 3)};
        if (parts & 8)
            instance_set_outcomes(instance, s, random_below(&random, instance->n), outcomes, 3);
    }
    Error error;
    cr_assert(instance_finish(instance, NULL, &error), "%s", error.message);
    *is_new = parts != 0;
    return instance;
}

Test(json, a_question_survives_and_only_a_new_one_has_version_2) {
    for (uint64_t seed = 0; seed < 400; seed++) {
        bool is_new;
        Instance *instance = with_random_question(seed, &is_new);
        Instance *loaded = saved_and_loaded(instance);
        cr_assert(same_problem(instance, loaded, 0), "seed %d", (int)seed);
        const char *text = file_content(test_path("saved.json"));
        assert_contains(text, is_new ? "\"version\": 2" : "\"version\": 1");
        saved_and_loaded(loaded);
        cr_assert_str_eq(file_content(test_path("saved.json")), text);
    }
}

Test(json, version_1_is_written_as_the_first_release_wrote_it) {
    const char *const names[] = {"graph", "matrix", "plane", "table"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const char *path =
            source_path(arena_format(test_arena(), "tests/release/%s.json", names[i]));
        saved_and_loaded(accepted(load_path(path, NULL)));
        cr_expect_str_eq(file_content(test_path("saved.json")), file_content(path));
    }
}

Test(json, names_survive) {
    const char *name = "\"é\\\n\t</script> 🙂";
    Instance *instance = kept(awkward_instance(1, PROBLEM_ODT, 4, 4), NULL);
    instance->vertex_names[0] = instance->scenario_names[0] = name;
    instance->outcome_names[0] = (const char *[]){"", name, NULL};
    Instance *loaded = saved_and_loaded(instance);
    cr_assert_str_eq(loaded->vertex_names[0], name);
    cr_assert_str_eq(loaded->scenario_names[0], name);
    cr_assert_str_eq(loaded->outcome_names[0][1], name);
    cr_assert_null(loaded->outcome_names[0][2]);
}

/* Single quotes stand for double ones, and backquotes for single. */
static const char *json(const char *text) {
    char *copy = arena_string(test_arena(), text);
    for (char *at = copy; *at; at++)
        *at = *at == '\'' ? '"' : *at == '`' ? '\'' : *at;
    return copy;
}

static const char *with_scenarios(const char *scenarios) {
    return json(arena_format(
        test_arena(),
        "{'problem': 'odt', 'metric': {'type': 'star', 'costs': [0, 1]},\n'scenarios': [%s]}",
        scenarios));
}

static const char *with_metric(const char *metric) {
    return json(arena_format(
        test_arena(), "{'problem': 'isolation', 'scenarios': [{}], 'metric': {%s}}", metric));
}

Test(json, keys_come_in_any_order_and_options_override) {
    const char *text =
        json("{'scenarios': [{'outcomes': [0, 2.0], 'demand': [1], 'name': null}, {'weight': "
             "3e0}], 'comment': '}', 'metric': {'points': [[0, 0], [3, 4]], 'type': 'euclidean'}}");
    Instance *instance = accepted(load_text("no-suffix", text, "problem=adaptrp root=1"));
    cr_assert(instance->problem == PROBLEM_ADAPTRP && instance->root == 1);
    cr_assert(outcomes_at(instance, 1)[0] == 2 && is_demanded(instance, 0, 1));
    cr_assert(instance->weights[1] == 0.75 && distance(instance, 0, 1) == 5);
}

Test(json, malformed_text_is_refused_at_its_place) {
    assert_refusals("t.json", (Case[]){{" \n", NULL, "empty"},
                                       {json("{'a': [1,\n 2"), NULL,
                                        "line 2, column 3: malformed JSON: the file ends too soon"},
                                       {json("{'a': [1, 2,]}"), NULL,
                                        "column 12: malformed JSON: remove this comma"},
                                       {json("{'a': 1 'b': 2}"), NULL, "expected ',' or '}'"},
                                       {json("{`a`: 1}"), NULL, "double quotes"},
                                       {json("{'a': NaN}"), NULL, "finite number"},
                                       {json("{'a': 01}"), NULL, "finite number"},
                                       {json("{'a\\"), NULL, "ends too soon"},
                                       {"{ // hello\n}", NULL, "comments"},
                                       {"{} {}", NULL, "more follows"},
                                       {repeated("[", 100000), NULL, "nested too deeply"},
                                       {NULL}});
}

Test(json, a_wrong_value_is_refused_at_its_place) {
    assert_refusals(
        "t.json",
        (Case[]){{"[]", NULL, "give an object"},
                 {json("{'format': 'isobench-strategy', 'nodes': []}"), NULL,
                  "format 'isobench-instance'"},
                 {json("{'new': 1, 'version': 4}"), NULL, "use a newer isobench"},
                 {json("{'senarios': []}"), NULL, "did you mean 'scenarios'"},
                 {json("{'root': 0, 'root': 1}"), NULL, "given twice"},
                 {json("{'metric': {}, 'scenarios': []}"), NULL, "\"problem\" is missing"},
                 {with_scenarios(""), NULL, "no scenarios"},
                 {with_scenarios("{}, {'wieght': 1}"), NULL,
                  "line 2: scenarios[1]: unknown key 'wieght'"},
                 {with_scenarios("{},\n{'weight': -1}"), NULL,
                  "line 3: scenarios[1].weight: -1 is negative"},
                 {with_scenarios("{'weight': '1'}"), NULL, "give a number, not \"1\""},
                 {with_scenarios("{'weight': null}"), NULL, "give a number, not null"},
                 {with_scenarios("{'weight': 1e999}"), NULL, "below 1e308"},
                 {with_scenarios("{'weight': 1e-999}"), NULL, "above 1e-308"},
                 {with_scenarios("{'demand': [0, 2]}"), NULL,
                  "demand[1]: give a whole number from 0 to 1"},
                 {with_scenarios("{'demand': [0.5]}"), NULL, "not 0.5"},
                 {with_scenarios("{'demand': [1, 1]}"), NULL, "listed twice"},
                 {with_scenarios("{'outcomes': [0]}"), NULL, "has 1 entry; give 2"},
                 {with_scenarios("{'outcomes': [0, 65536]}"), NULL, "from 0 to 65535"},
                 {with_scenarios("{'name': 'a\\q'}"), NULL, "invalid escape"},
                 {with_scenarios("{}"), "root=2", "--root must be"},
                 {with_metric("'type': 'euclidian'"), NULL, "did you mean 'euclidean'"},
                 {with_metric("'type': 'star', 'points': []"), NULL, "unknown key 'points'"},
                 {with_metric("'type': 'euclidean', 'points': [[0, 0, 0]]"), NULL,
                  "points[0]: the list has 3"},
                 {with_metric("'type': 'matrix', 'distances': [[0, 1, 5], [1, 0, 1], [5, 1, 0]]"),
                  NULL, "triangle inequality"},
                 {with_metric("'type': 'graph', 'vertices': 1000000000, 'edges': []"), NULL,
                  "from 1 to 5000"},
                 {with_metric("'type': 'graph', 'vertices': 2, 'edges': []"), NULL, "no path"},
                 {NULL}});
}

static const char *with_question(const char *problem, const char *keys, const char *scenario) {
    return json(arena_format(test_arena(),
                             "{'problem': '%s', 'metric': {'type': 'star', 'costs': [0, 1]},\n%s"
                             "'scenarios': [{%s}]}",
                             problem, keys, scenario));
}

Test(json, a_wrong_question_is_refused) {
    assert_refusals(
        "t.json",
        (Case[]){
            {with_question("odt", "'cap': -1,", ""), NULL, "line 2: cap: -1 is negative"},
            {with_question("odt", "'cap': '5',", ""), NULL, "give a number"},
            {with_question("odt", "'objective': 'wurst',", ""), NULL, "did you mean 'worst'"},
            {with_question("odt", "", "'class': ''"), NULL,
             "scenarios[0].class: the class is empty"},
            {with_question("odt", "", "'outcomes': [0, []]"), NULL, "outcomes[1]: the list of"},
            {with_question("odt", "", "'outcomes': [0, [1, 1]]"), NULL, "listed twice"},
            {with_question("odt", "", "'outcomes': [0, [0, [1]]]"), NULL, "give a whole number"},
            {with_question("isolation", "", "'outcomes': [0, [0, 1]]"), NULL, "use problem odt"},
            {with_question("adaptsp", "", "'class': 'a'"), NULL, "takes no classes"},
            {with_question("adaptrp", "'cap': 3,", ""), NULL, "takes no cap"},
            {with_question("adaptrp", "'objective': 'worst',", ""), NULL, "no objective worst"},
            {with_question("odt", "", ""), "class-column=a", "applies only to tables"},
            {NULL}});
}

Test(json, texts_are_read_and_written_as_jansson_does) {
    const char *const pieces[] = {
        "a",       "/",       "é",       "\\\\",  "\\\"",    "\\/",     "\\b",           "\\f",
        "\\n",     "\\r",     "\\t",     "\\q",   "\\u0001", "\\u001f", "\\u007F",       "\\u00e9",
        "\\u20AC", "\\uFFFF", "\\u0000", "\\u12", "\\ud83d", "\\ude00", "\\uDBFF\\uDFFF"};
    Random random = random_seeded(1);
    for (int round = 0; round < 5000; round++) {
        Line inside = line_of("%s", "");
        for (int left = random_below(&random, 5); left > 0; left--)
            line_append(&inside, "%s",
                        pieces[random_below(&random, sizeof pieces / sizeof *pieces)]);
        json_t *theirs = json_loads(line_of("\"%s\"", inside.text).text, JSON_DECODE_ANY, NULL);
        const char *ours = json_text_read(test_arena(), inside.text, strlen(inside.text));
        cr_assert_eq(!ours, !theirs, "%s", inside.text);
        if (!ours)
            continue;
        cr_assert_str_eq(ours, json_string_value(theirs));
        char written[256] = "", expected[256] = "";
        FILE *stream = fmemopen(written, sizeof written, "w");
        json_text_write(stream, ours);
        fclose(stream);
        json_dumpb(theirs, expected, sizeof expected, JSON_ENCODE_ANY);
        json_decref(theirs);
        cr_assert_str_eq(written, expected);
    }
}
