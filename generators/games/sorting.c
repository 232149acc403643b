/* Sorting by comparisons: every order of k items is as likely, and each pair of items is a test. */
#include "generators/family.h"
#include "generators/unit_star.h"

enum { MAX_ITEMS = 9 }; /* 10! is past the limit on scenarios */

static const Option k_parameter = SIZE_PARAMETER("k", "4", 1, MAX_ITEMS, "items to sort");

/* The items are letters. This is the order of that number in a dictionary, least item first. */
static char *order_numbered(Arena *arena, int k, int orders, int number) {
    char *order = ALLOC(arena, char, k + 1);
    for (int item = 0; item < k; item++)
        order[item] = (char)('a' + item);
    for (int place = 0; place < k; place++) {
        orders /= k - place;
        int from = place + number / orders;
        number %= orders;
        char chosen = order[from];
        for (; from > place; from--)
            order[from] = order[from - 1];
        order[place] = chosen;
    }
    return order;
}

/* Of the items `first` < `second`. */
static int test_of(int first, int second) {
    return 1 + second * (second - 1) / 2 + first;
}

static void name_tests(Instance *instance, int k) {
    const char **answers = ALLOC(instance->arena, const char *, 3);
    answers[0] = "no";
    answers[1] = "yes";
    for (int second = 1; second < k; second++) {
        for (int first = 0; first < second; first++) {
            int test = test_of(first, second);
            instance->vertex_names[test] =
                arena_format(instance->arena, "%c < %c", 'a' + first, 'a' + second);
            instance->outcome_names[test] = answers;
        }
    }
}

static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    int k = spec_integer(spec, "k"), orders = 1;
    for (int items = 2; items <= k; items++)
        orders *= items;
    Instance *instance = unit_star_new(k * (k - 1) / 2, orders, error);
    if (!instance)
        return NULL;
    name_tests(instance, k);
    for (int s = 0; s < orders; s++) {
        const char *order = order_numbered(instance->arena, k, orders, s);
        instance->scenario_names[s] = order;
        for (int later = 1; later < k; later++)
            for (int earlier = 0; earlier < later; earlier++)
                if (order[earlier] < order[later])
                    instance_add_demand(instance, s,
                                        test_of(order[earlier] - 'a', order[later] - 'a'));
    }
    return instance;
}

const Family sorting_family = {
    .name = "sorting",
    .summary = "the k! orders of k items, with a test for each pair",
    .parameters = (const Option *const[]){&k_parameter, NULL},
    .generate = generate,
};
