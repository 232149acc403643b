#include "core/io/read.h"
#include "tests/cli/checks.h"

#include <unistd.h>

#define HUNT(spec, solver, evaluations, ...)                                                       \
    json_of(COMMAND("hunt", spec, "-s", solver, "--evaluations", evaluations, "-o", "find.json",   \
                    "--threads", "1", "--json", __VA_ARGS__))

static Instance *saved_find(void) {
    Error error;
    return kept(read_instance(test_path("find.json"), NULL, NULL, &error), &error);
}

static void assert_file_has_ratio(const json_t *find, const char *solver) {
    Instance *instance = saved_find();
    double cost = solve_with(solver, instance).cost, optimum = solve_with("dp", instance).cost;
    assert_close(number_at(find, "cost"), cost, 1e-12);
    assert_close(number_at(find, "optimum"), optimum, 1e-12);
    assert_close(number_at(find, "ratio"), cost / optimum, 1e-12);
    cr_assert(number_at(find, "n") == instance->n && number_at(find, "m") == instance->m);
}

Test(hunt, traps_greedy_on_a_star) {
    skip_if_sanitized();
    json_t *find = HUNT("star:n=9,m=8", "greedy-split", "15000", "--seed=1");
    cr_assert_gt(number_at(find, "ratio"), 3);
    cr_assert_not(flag_at(find, "rests_on_ties"));
    assert_file_has_ratio(find, "greedy-split");
    double searched = number_at(find, "ratio_before_simplifying");
    cr_assert_geq(number_at(find, "ratio"), 1 + 0.99 * (searched - 1) - 1e-9);
}

Test(hunt, traps_isoalg_in_the_plane_within_its_bound) {
    skip_if_sanitized();
    json_t *find = HUNT("euclidean:n=8,m=8", "isoalg-exact", "5000", "--seed=1");
    cr_assert_gt(number_at(find, "ratio"), 2);
    cr_assert_leq(number_at(find, "ratio"), 2 * log2(number_at(find, "m")));
    assert_file_has_ratio(find, "isoalg-exact");
}

/* Three of the points coincide, so the last bits decide between tours, but only now and then. */
Test(hunt, passes_its_own_check_where_rounding_seldom_matters) {
    test_file("start.json",
              "{\"format\": \"isobench-instance\", \"version\": 1, \"problem\": \"adaptsp\","
              "\"root\": 0, \"metric\": {\"type\": \"euclidean\", \"points\": [[0, 0], [1000, 0],"
              "[1000, 0], [1000, 0], [610, 80], [1000, -9], [600, -80]]}, \"scenarios\": ["
              "{\"weight\": 200, \"demand\": []}, {\"weight\": 90, \"demand\": [4]},"
              "{\"weight\": 90000, \"demand\": [1, 2, 3, 4, 6]},"
              "{\"weight\": 5, \"demand\": [5, 6]}, {\"weight\": 1, \"demand\": [2, 6]},"
              "{\"weight\": 5, \"demand\": [1, 3, 4, 6]},"
              "{\"weight\": 100, \"demand\": [1, 3, 4, 5, 6]},"
              "{\"weight\": 90, \"demand\": [1, 2, 3, 4, 5, 6]}]}");
    assert_file_has_ratio(HUNT("start.json", "isoalg-exact", "2000", "--seed=1"), "isoalg-exact");
}

Test(hunt, keeps_the_problem_the_kind_of_metric_and_the_size) {
    static const char *const specs[] = {
        "star:n=6,m=5,problem=adaptsp",      "tree:n=6,m=5,problem=adaptrp",
        "graph:n=6,m=5,outcomes=3",          "euclidean:n=6,m=5,problem=adaptsp,outcomes=3",
        "euclidean:n=6,m=1,problem=adaptrp",
    };
    for (size_t i = 0; i < sizeof specs / sizeof *specs; i++) {
        succeeded(COMMAND("generate", specs[i], "-o", "find.json"));
        Instance *start = saved_find();
        json_t *find = HUNT(specs[i], "isoalg-fast", "200", "--seed=2");
        Instance *found = saved_find();
        assert_file_has_ratio(find, "isoalg-fast");
        cr_assert_gt(number_at(find, "ratio"),
                     solve_with("isoalg-fast", start).cost / solve_with("dp", start).cost, "%s",
                     specs[i]);
        cr_assert(found->problem == start->problem && found->metric.type == start->metric.type);
        cr_assert(found->n <= start->n && found->m <= start->m);
        cr_assert_leq(found->outcome_limit, start->outcome_limit);
        cr_assert(metric_is_tree(&found->metric) || !metric_is_tree(&start->metric));
    }
}

Test(hunt, repeats_exactly_on_any_number_of_threads) {
    const char *spec = "tree:n=6,m=5";
    double count = number_at(HUNT(spec, "asr", "500", "--threads=1"), "evaluations");
    const char *alone = file_content(test_path("find.json"));
    cr_assert_eq(number_at(HUNT(spec, "asr", "500", "--threads=3"), "evaluations"), count);
    cr_assert_str_eq(file_content(test_path("find.json")), alone);
    remove(test_path("find.json"));
    HUNT(spec, "asr", "500", "--seed=2");
    cr_assert_str_neq(file_content(test_path("find.json")), alone);
}

Test(hunt, simplifies_to_round_numbers_and_drops_what_is_idle) {
    json_t *find = HUNT("star:n=8,m=3", "greedy-count", "6000", "--range=100");
    cr_assert_lt(number_at(find, "n"), 6);
    Instance *found = saved_find();
    for (int v = 1; v < found->n; v++) {
        double cost = found->metric.costs[v];
        cr_assert(cost == round(cost) && cost <= 10000, "a cost of %.17g", cost);
    }
    for (int s = 0; s < found->m; s++)
        for (int t = 0; t < found->m; t++)
            cr_assert_leq(found->weights[s], 100.001 * found->weights[t]);
}

/* With equal weights and costs, a greedy rule meets ties at every turn. */
Test(hunt, keeps_equal_weights_and_costs_and_says_that_it_rests_on_ties) {
    json_t *find = HUNT("star:n=7,m=6,prior=uniform,spread=1", "greedy-count", "3000", "--ties");
    cr_assert_gt(number_at(find, "ratio"), 1);
    cr_assert(flag_at(find, "rests_on_ties"));
    cr_assert_lt(number_at(find, "least_ratio_over_ties"), number_at(find, "ratio"));
    Instance *found = saved_find();
    for (int v = 1; v < found->n; v++)
        cr_assert_eq(found->metric.costs[v], 1);
    for (int s = 1; s < found->m; s++)
        cr_assert_eq(found->weights[s], found->weights[0]);
}

Test(hunt, gives_no_credit_for_the_names_of_outcomes) {
    const char *trap = source_path("tests/cli/named_trap.json");
    json_t *tied = HUNT(trap, "asr", "1", "--ties", "--max-loss=0");
    assert_close(number_at(tied, "ratio"), 113.56, 1e-4);
    cr_assert(flag_at(tied, "rests_on_ties"));
    cr_assert_lt(number_at(tied, "least_ratio_over_ties"), 1.005);
    assert_contains(succeeded(COMMAND("hunt", trap, "-s", "asr", "--evaluations=1", "--ties", "-o",
                                      "other.json"))
                        .out,
                    "it rests on ties");

    json_t *fair = HUNT(trap, "asr", "1", "--seed=1");
    cr_assert_lt(number_at(fair, "ratio"), 1.005);
    assert_file_has_ratio(fair, "asr");

    /* The trap no longer counts as the better find. */
    test_file("find.json", file_content(trap));
    cr_assert_str_eq(text_at(HUNT(trap, "asr", "300", "--seed=1"), "file"), "find.json");
}

/* Tries every permutation of the outcomes below `limit`, 2 or 3, at each vertex from this one on.
 */
static double least_renamed_cost(const char *solver, Instance *instance, int limit, int vertex) {
    static const Outcome orders[][3] = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1},
                                        {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    if (vertex == instance->n)
        return solve_with(solver, instance).cost;
    Outcome *row = outcomes_at(instance, vertex),
            *old = COPY(test_arena(), Outcome, row, instance->m);
    instance->outcome_limit = instance->outcome_limits[vertex] = limit;
    double least = HUGE_VAL;
    for (int order = limit == 2 ? 1 : 5; order >= 0; order--) {
        for (int s = 0; s < instance->m; s++)
            row[s] = orders[order][old[s]];
        least = fmin(least, least_renamed_cost(solver, instance, limit, vertex + 1));
    }
    return least;
}

Test(hunt, reports_the_least_ratio_of_an_enumeration_of_renamings) {
    static const char *const specs[] = {"star:n=6,m=5", "euclidean:n=6,m=5",
                                        "star:n=4,m=6,outcomes=3"};
    static const char *const solvers[] = {"asr", "isoalg-exact"};
    int lowered = 0;
    for (int i = 0; i < SEEDS(6); i++) {
        const char *spec = specs[i / 2], *solver = solvers[i % 2];
        int limit = i / 2 == 2 ? 3 : 2;
        remove(test_path("find.json"));
        json_t *fair = HUNT(spec, solver, "600", "--seed=1");
        cr_assert(flag_at(fair, "every_renaming") && !flag_at(fair, "rests_on_ties"));
        cr_assert_gt(number_at(fair, "ratio"), 1);
        assert_close(least_renamed_cost(solver, saved_find(), limit, 1), number_at(fair, "cost"),
                     1e-6);

        remove(test_path("find.json"));
        json_t *tied = HUNT(spec, solver, "2000", "--ties");
        double least =
            least_renamed_cost(solver, saved_find(), limit, 1) / number_at(tied, "optimum");
        cr_assert_leq(number_at(tied, "least_ratio_over_ties"), least * (1 + 1e-6));
        lowered += least < 0.99 * number_at(tied, "ratio");
    }
    cr_assert(lowered > 0 || SANITIZED);
}

Test(hunt, says_when_it_only_sampled_the_renamings) {
    Finished run = COMMAND("hunt", "star:n=14,m=12", "-s", "greedy-count", "--evaluations=20",
                           "--keep=outcomes", "--max-loss=0", "-o", "find.json");
    assert_contains(succeeded(run).out, "only a sample");
}

Test(hunt, starts_from_a_file_with_a_matrix_and_any_root) {
    test_file(
        "start.json",
        "{\"format\": \"isobench-instance\", \"version\": 1, \"problem\": \"isolation\", \"root\": "
        "2,"
        " \"metric\": {\"type\": \"matrix\", \"distances\": [[0, 2, 3], [2, 0, 4], [3, 4, 0]]},"
        " \"scenarios\": [{\"demand\": [0]}, {\"weight\": 2, \"demand\": [1]}, {\"weight\": 4}]}");
    json_t *find = HUNT("start.json", "greedy-count", "500", "--keep=lengths,edges,outcomes");
    assert_file_has_ratio(find, "greedy-count");
    Instance *found = saved_find();
    for (int v = 1; v < found->n; v++)
        cr_assert(distance(found, 0, v) == 3 || distance(found, 0, v) == 4);
    cr_assert_gt(number_at(find, "ratio"), 1);
}

Test(hunt, says_when_the_solver_was_never_beaten) {
    Finished run =
        COMMAND("hunt", "star:n=5,m=4", "-s", "dp", "--evaluations", "200", "-o", "find.json");
    assert_contains(succeeded(run).out, "ratio      1 ");
    assert_contains(run.err, "optimal on every instance");
}

Test(hunt, on_ctrl_c_still_saves_a_checked_find) {
    json_t *find = json_of(run_and_interrupt(
        "hunt star:n=5,m=4 -s greedy-split --time-limit 3600 --threads 1 -o find.json --json",
        0.2));
    cr_assert_gt(number_at(find, "ratio"), 1);
    assert_file_has_ratio(find, "greedy-split");
}

/* Takes the tests in their order, and fails on its twelfth call. */
static const char flaky_program[] =
    "import json, os, sys\n"
    "open('calls', 'a').write('.')\n"
    "if os.path.getsize('calls') == 12: sys.exit(7)\n"
    "demands = [s.get('demand', []) for s in json.load(open(sys.argv[1]))['scenarios']]\n"
    "nodes = []\n"
    "def grow(v, left):\n"
    "    at, done = len(nodes), v > 0 and len(left) == 1\n"
    "    nodes.append({'scenario': left[0]} if done else {'visit': v, 'next': {}})\n"
    "    for seen in () if done else (0, 1):\n"
    "        part = [s for s in left if (v in demands[s]) == seen]\n"
    "        if part: nodes[at]['next'][seen] = grow(v + 1, part)\n"
    "    return at\n"
    "grow(0, range(len(demands)))\n"
    "with open(sys.argv[2], 'w') as out: json.dump({'nodes': nodes}, out)\n";

Test(hunt, runs_a_program_of_the_users_and_goes_on_when_it_fails_once) {
    test_file("mine.py", flaky_program);
    Finished run =
        ISOBENCH("hunt", "star:n=4,m=3", "-s", "mine", "--command",
                 "python3 -S mine.py {instance} {strategy}", "--evaluations=14", "--threads=1",
                 "-o", "find.json", "--save-failure=failed.json", "--json");
    json_t *find = json_of(run);
    cr_assert_str_eq(text_at(find, "solver"), "mine");
    cr_assert_gt(number_at(find, "ratio"), 1);
    cr_assert_eq(number_at(find, "failures"), 1);
    assert_contains(run.err, "status 7");
    succeeded(COMMAND("solve", "failed.json", "-s", "dp"));
    succeeded(run_shell("python3 mine.py find.json tree.json"));
    json_t *verdict = json_of(COMMAND("verify", "find.json", "tree.json", "--json"));
    assert_close(number_at(find, "cost"), number_at(verdict, "cost"), 1e-12);
    assert_close(number_at(find, "optimum"), solve_with("dp", saved_find()).cost, 1e-12);
}

Test(hunt, names_what_is_wrong_with_a_program) {
    Finished run = ISOBENCH("hunt", "star:n=4,m=3", "-o", "find.json", "--command",
                            "sh -c 'echo no licence >&2; exit 3' {instance} {strategy}");
    cr_assert_eq(run.status, 1);
    assert_contains(run.err, "status 3");
    assert_contains(run.err, ": no licence");
    cr_assert_neq(access(test_path("find.json"), F_OK), 0);
    assert_refused(
        ISOBENCH("hunt", "star", "-o", "find.json", "--command", "./absent {instance} {strategy}"),
        "--command", "absent");
}

Test(hunt, stops_at_once_if_a_program_does_not_repeat_itself) {
    test_file("moody.sh", "[ -e seen ] && solver=dp || solver=greedy-split; touch seen\n"
                          "exec isobench solve \"$1\" -s $solver --strategy \"$2\"\n");
    Finished run = run_shell(
        "isobench hunt greedy-trap:k=3 --command 'sh moody.sh {instance} {strategy}' -o find.json");
    cr_assert_eq(run.status, 1);
    assert_contains(run.err, "two different answers");
}

#define assert_hunt_refused(part, ...)                                                             \
    assert_refused(COMMAND("hunt", "-o", "find.json", "-s", "asr", __VA_ARGS__), part)

Test(hunt, refuses_at_once_what_cannot_work) {
    assert_refused(COMMAND("hunt", "star", "-o", "find.json"), "needs a solver");
    assert_refused(COMMAND("hunt", "star", "-s", "asr"), "-o FILE");
    assert_hunt_refused("one solver", "star", "-s", "asr,dp");
    assert_hunt_refused("unsupported", "tree", "-s", "dectree");
    assert_hunt_refused("smaller n or m", "star:n=200,m=200");
    assert_hunt_refused("optimum is 0", "star:n=4,m=1");
    assert_hunt_refused("nothing is left", "star:n=1,m=1");
    assert_hunt_refused("nothing is left", "star", "--keep", "weights,lengths,outcomes");
    assert_hunt_refused("did you mean 'weights'", "star", "--keep", "weight");
    assert_hunt_refused("--evaluations", "star", "--evaluations", "0");
    assert_hunt_refused("--range", "star", "--range", "1e300");
    assert_hunt_refused("ordinary file", "star", "-o", "/dev/null");
    assert_hunt_refused("no folder", "star", "-o", "no/find.json");
    cr_assert_neq(access(test_path("find.json"), F_OK), 0);
}
