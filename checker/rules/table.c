#include "checker/rules/table.h"

#include "checker/input/words.h"
#include "checker/rules/counting.h"

static int *by_cost, *room;
static Set *parts;
static long *tests;      /* by part */
static mpz_t *own_costs; /* by scenario: what its demand costs */
static mpz_t mass, step; /* of the set at hand: its weight, and the least that one test charges */
static mpz_t grain;      /* every cost is a multiple of it */
static mpz_t value, part_value, layers, thickness;

void open_table(void) {
    open_counting();
    by_cost = sorted_vertices(instance.costs);
    room = NEW(int, instance.m);
    parts = NEW(Set, instance.m);
    tests = NEW(long, instance.m);
    own_costs = new_numbers(instance.m);
    for (int s = 0; s < instance.m; s++)
        FOR_EACH_DEMAND (v, s)
            mpz_add(own_costs[s], own_costs[s], instance.costs[v]);
    mpz_inits(mass, step, value, part_value, layers, thickness, grain, NULL);
    for (int v = 0; v < instance.n; v++)
        mpz_gcd(grain, grain, instance.costs[v]);
}

static mpz_srcptr least_of(mpz_t *numbers, Set set) {
    mpz_srcptr least = numbers[set.members[0]];
    for (int i = 1; i < set.count; i++)
        least = mpz_cmp(numbers[set.members[i]], least) < 0 ? numbers[set.members[i]] : least;
    return least;
}

static void take_up(Set set) {
    survey(set);
    weigh(mass, set);
    int rank = 0;
    while (rank + 1 < instance.n && !splits(set, by_cost[rank]))
        rank++;
    mpz_mul(step, instance.costs[by_cost[rank]], least_of(instance.weights, set));
}

static void bound_worst(mpz_t bound, int count, int test, const mpz_t price) {
    for (int p = 0; p < count; p++) {
        mpz_srcptr known = recall((State){.live = parts[p]});
        mpz_set(part_value, least_of(own_costs, parts[p]));
        mpz_addmul_ui(part_value, step, tests[p]);
        if (known)
            raise_to(part_value, known);
        if (!demands(parts[p].members[0], test))
            mpz_add(part_value, part_value, price);
        raise_to(bound, part_value);
    }
}

static void bound_expected(mpz_t bound, int count, int test, const mpz_t price, mpz_srcptr enough) {
    long total = 0;
    mpz_set(bound, mass);
    for (int p = 0; p < count; p++) {
        total += tests[p];
        if (demands(parts[p].members[0], test)) {
            weigh(part_value, parts[p]);
            mpz_sub(bound, bound, part_value);
        }
    }
    mpz_mul(bound, bound, price);
    mpz_addmul_ui(bound, step, total);
    for (int p = 0; p < count && !(enough && mpz_cmp(bound, enough) >= 0); p++) {
        mpz_srcptr known = parts[p].count > 1 ? recall((State){.live = parts[p]}) : NULL;
        if (!known)
            continue;
        mpz_set(part_value, known);
        mpz_submul_ui(part_value, step, tests[p]);
        if (mpz_sgn(part_value) > 0)
            mpz_add(bound, bound, part_value);
    }
}

/* What the set costs if it starts with the test, at this price. Each part gets the better of its
 * count of tests and its lemma. The lemmas are not all looked up once the bound is `enough`. */
static void bound_test(mpz_t bound, Set set, int test, const mpz_t price, mpz_srcptr enough) {
    int count = split(set, test, room, parts);
    for (int p = 0; p < count; p++)
        tests[p] = tests_after(parts[p], test);
    mpz_set_ui(bound, 0);
    if (instance.worst)
        bound_worst(bound, count, test, price);
    else
        bound_expected(bound, count, test, price, enough);
}

static void try_test(mpz_t least, bool *found, Set set, int test) {
    if (!splits(set, test))
        return;
    bound_test(value, set, test, instance.costs[test], *found ? least : NULL);
    if (!*found || mpz_cmp(value, least) < 0)
        mpz_set(least, value);
    *found = true;
}

void table_branch(mpz_t bound, State state) {
    Set set = state.live;
    bool found = false;
    take_up(set);
    for (int i = 0; i < set.count; i++)
        FOR_EACH_DEMAND (v, set.members[i])
            try_test(bound, &found, set, v);
    /* All pay for any other test, so it stops mattering once its price alone is too high. */
    for (int rank = 0; rank < instance.n; rank++) {
        mpz_mul(value, instance.costs[by_cost[rank]], mass);
        if (found && !instance.worst && mpz_cmp(value, bound) >= 0)
            break;
        try_test(bound, &found, set, by_cost[rank]);
    }
}

void table_partition(mpz_t bound, State state) {
    take_up(state.live);
    bound_test(bound, state.live, read_vertex(), instance.costs[instance.root], NULL);
}

static void add_layer(Set set, int test, int above) {
    mpz_sub(thickness, instance.costs[test], instance.costs[above == NONE ? instance.root : above]);
    if (mpz_sgn(thickness) > 0) {
        weighted_tests(value, set);
        mpz_addmul(layers, thickness, value);
    }
}

void table_layers(mpz_t bound, State state) {
    survey(state.live);
    mpz_set_ui(layers, 0);
    walk_tree(state.live, by_cost, add_layer);
    mpz_set(bound, layers);
    if (!instance.worst || mpz_sgn(grain) == 0)
        return;
    /* The worst case is a multiple of the grain, and at least the mean. */
    for (int i = 0; i < state.live.count; i++)
        mpz_add(bound, bound, own_costs[state.live.members[i]]);
    mpz_cdiv_q_ui(bound, bound, state.live.count);
    mpz_cdiv_q(bound, bound, grain);
    mpz_mul(bound, bound, grain);
}

void table_conclude(mpz_t bound, State state, int next) {
    Set set = state.live;
    mpz_set_ui(bound, 0);
    if (next != NONE) {
        take_up(set);
        bound_test(bound, set, next, instance.costs[next], NULL);
    }
    if (recall(state))
        raise_to(bound, recall(state));
    for (int i = 0; i < set.count; i++) {
        if (instance.worst)
            raise_to(bound, own_costs[set.members[i]]);
        else
            mpz_addmul(bound, instance.weights[set.members[i]], own_costs[set.members[i]]);
    }
}
