/* Published files against their known answers. */
#include "core/io/maps/tsplib.h"
#include "tests/io/helpers.h"

#include <stdlib.h>

static const char *data_path(const char *folder, const char *name, const char *suffix) {
    return shared_path(arena_format(test_arena(), "data/%s/%s%s", folder, name, suffix));
}

static void assert_table(const char *folder, const char *name, const char *options, int m,
                         double optimum) {
    Instance *instance = accepted(load_path(data_path(folder, name, ""), options));
    cr_assert_eq(instance->m, m, "%s", name);
    assert_close(proved_optimum(instance), optimum, 2e-7);
}

Test(public_data, tables_have_their_optima) {
    assert_table("uci", "zoo.data", "ignore=type", 59, 4.871287);
    assert_table("uci", "zoo.arff", "ignore=type", 59, 4.871287);
    assert_table("uci", "soybean-small.data", "no-header ignore=@36", 47, 2.914894);
    assert_table("guesswho", "guesswho.csv", NULL, 24, 4.791667);
}

Test(public_data, wiser_has_its_optimum_under_each_prior) {
    test_file("prior.csv", file_content(data_path("wiser", "wiser_prior.csv", "")));
    assert_table("wiser", "wiser_clean.csv", "unknown=no", 255, 8.007843);
    assert_table("wiser", "wiser_clean.csv", "unknown=no weights=prior.csv:@2", 255, 6.332197);
    assert_table("wiser", "wiser_clean.csv", "unknown=no weights=prior.csv:@3", 255, 7.736449);
}

Test(public_data, u_is_unknown_in_wiser_but_not_among_mushrooms) {
    assert_contains(load_path(data_path("wiser", "wiser_clean.csv", ""), "unknown=own").notices,
                    "2394 unknown cells");
    Loaded loaded = load_path(data_path("uci", "agaricus-lepiota.data", ""), "literal");
    assert_contains(loaded.notices, "2480 unknown cells");
    const int distinct_letters[] = {2, 6, 4, 10, 2, 9, 2, 2, 2, 12, 2, 5,
                                    4, 4, 9, 9,  1, 4, 3, 5, 9, 6,  7};
    cr_assert(accepted(loaded)->m == 8124 && loaded.instance->n == 24);
    cr_assert_arr_eq(loaded.instance->outcome_limits + 1, distinct_letters,
                     sizeof distinct_letters);
}

static double published_tour_length(const char *name) {
    Error error;
    Reading reading = {.scratch = test_arena(),
                       .path = data_path("tsplib", name, ".tsp"),
                       .options = &(ReadOptions){.literal = false},
                       .error = &error};
    TsplibFile file;
    cr_assert(reading_load(&reading) && tsplib_parse(&reading, &file), "%s", error.message);
    char *at =
        strchr(strstr(file_content(data_path("tsplib", name, ".opt.tour")), "TOUR_SECTION"), '\n');
    long first = strtol(at, &at, 10) - 1, last = first;
    double length = 0;
    for (int visited = 1; visited < file.n; visited++) {
        long next = strtol(at, &at, 10) - 1;
        length += file.distances[last * file.n + next];
        last = next;
    }
    return length + file.distances[last * file.n + first];
}

typedef struct {
    const char *name;
    double length;
} Published;

Test(public_data, optimal_tours_have_their_published_lengths) {
    const Published tours[] = {{"ulysses16", 6859}, {"ulysses22", 7013}, {"bayg29", 1610},
                               {"att48", 10628},    {"gr24", 1272},      {"bays29", 2020},
                               {"eil51", 426},      {"berlin52", 7542},  {"kroA100", 21282},
                               {"a280", 2579},      {"pcb442", 50778},   {"gr666", 294358},
                               {"pr1002", 259045}};
    for (size_t i = 0; i < sizeof tours / sizeof *tours; i++)
        assert_close(published_tour_length(tours[i].name), tours[i].length, 0);
}

Test(public_data, exact_finds_the_published_tours) {
    const Published tours[] = {{"burma14", 3323}, {"ulysses16", 6859}, {"ulysses22", 7013}};
    for (size_t i = 0; i < sizeof tours / sizeof *tours; i++) {
        Instance *instance = accepted(load_path(data_path("tsplib", tours[i].name, ".tsp"), NULL));
        assert_close(proved_optimum(instance), tours[i].length, 1e-12);
    }
}

Test(public_data, group_tours_land_within_one_of_the_published) {
    const Published tours[] = {
        {"3burma14", 1805}, {"4ulysses16", 4539}, {"5ulysses22", 5307}, {"10att48", 5394}};
    const char *roots[] = {"5", "11", "11", "2"};
    for (size_t i = 0; i < sizeof tours / sizeof *tours; i++) {
        Instance *instance =
            accepted(load_path(data_path("gtsplib", tours[i].name, ".gtsp"), NULL));
        cr_assert_str_eq(instance->vertex_names[instance->root], roots[i]);
        cr_assert_leq(fabs(proved_optimum(instance) - tours[i].length), 1, "%s", tours[i].name);
    }
}

Test(public_data, steiner_tours_cost_between_one_and_two_trees) {
    const Published trees[] = {{"b01", 82}, {"wrp3-12", 237}};
    for (size_t i = 0; i < sizeof trees / sizeof *trees; i++) {
        double tour =
            proved_optimum(accepted(load_path(data_path("steinlib", trees[i].name, ".stp"), NULL)));
        cr_assert(tour >= trees[i].length - 1 && tour <= 2 * trees[i].length + 1, "%s: %g",
                  trees[i].name, tour);
    }
}

Test(public_data, tables_by_class_are_read_without_a_doubt) {
    const struct {
        const char *name, *options;
        int tests, m, classes;
    } tables[] = {{"uci/car.data", "no-header class-column=@7", 6, 1728, 4},
                  {"uci/nursery.data", "no-header class-column=@9", 8, 12960, 5},
                  {"uci/tic-tac-toe.data", "no-header class-column=@10", 9, 958, 2},
                  {"uci/kr-vs-kp.data", "no-header class-column=@37", 36, 3196, 2},
                  {"uci/agaricus-lepiota.data", "class-column=@1 unknown=own", 22, 8124, 2},
                  {"uci/soybean-small.data", "no-header class-column=@36", 35, 47, 4},
                  {"uci/zoo.data", "class-column=type distinct", 16, 59, 7},
                  {"uci/zoo.arff", "class-column=type", 16, 59, 7},
                  {"cp4im/hepatitis.txt", "class-column=@1 distinct", 68, 136, 2},
                  {"cp4im/vote.txt", "class-column=@1 distinct", 48, 342, 2},
                  {"wiser/wiser_clean.csv", "unknown=any", 78, 255, 255},
                  {"guesswho/guesswho.csv", NULL, NONE, 24, 24}};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        Loaded loaded = load_path(
            shared_path(arena_format(test_arena(), "data/%s", tables[i].name)), tables[i].options);
        const Instance *instance = accepted(loaded);
        cr_expect((tables[i].tests == NONE || instance->n == tables[i].tests + 1) &&
                      instance->m == tables[i].m && instance->class_count == tables[i].classes,
                  "%s", loaded.notices);
    }
}

Test(public_data, the_doubt_names_the_class) {
    const Published classes[] = {{"car", 7},       {"nursery", 9},          {"tic-tac-toe", 10},
                                 {"kr-vs-kp", 37}, {"agaricus-lepiota", 1}, {"soybean-small", 36}};
    for (size_t i = 0; i < sizeof classes / sizeof *classes; i++) {
        Loaded loaded = load_path(data_path("uci", classes[i].name, ".data"), "unknown=own");
        assert_contains(loaded.error.message, "1 doubt.");
        assert_contains(loaded.error.message,
                        arena_format(test_arena(), " @%g", classes[i].length));
    }
}

Test(public_data, bayg29_can_be_drawn) {
    const Instance *instance = accepted(load_path(data_path("tsplib", "bayg29", ".tsp"), NULL));
    cr_assert(instance->metric.points && instance->metric.points[0].x == 1150);
}
