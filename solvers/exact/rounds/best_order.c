#include "solvers/exact/rounds/best_order.h"

#include "solvers/common/branch.h"

enum { MOST_BITS = 23, MOST_ENTRIES = 1 << 25, MASKS_PER_CHECKPOINT = 1 << 12 };

/* Bit b of a mask, and place b, stand for vertex b, or for b + 1 from the root on. */
typedef struct {
    Job *job;
    int bits;
    int places; /* that a mask has a cost for: one on a star */
    Splitter splitter;
    Split split;
    Split levels[MOST_BITS + 1]; /* the undecided parts, after so many visits */
    double *rates;               /* by mask: what a unit of length costs after those visits */
    double *costs;               /* by mask and place: the least that the rest adds */

    /* What a visit adds to a tour that would otherwise end at a place; the last row is the root's.
     * A scenario's tour is the sum of these, over the visits that it makes. */
    double detours[MOST_BITS + 1][MOST_BITS];
} Orders;

static int vertex_of(const Instance *instance, int bit) {
    return bit + (bit >= instance->root);
}

static int count_places(const Instance *instance) {
    return question_ignores_position(instance) ? 1 : instance->n - 1;
}

bool best_order_fits(const Job *job) {
    int bits = job->instance->n - 1;
    size_t entries =
        bits > MOST_BITS ? SIZE_MAX : ((size_t)count_places(job->instance) + 1) << bits;
    return entries <= MOST_ENTRIES && 2 * entries * sizeof(double) <= arena_headroom(job->arena);
}

/* Adds the set to the level unless it is decided, and returns the weight that it added. */
static double keep_undecided(const Instance *instance, Split *level, Set set) {
    if (question_is_decided(instance, set.scenarios, set.count))
        return 0;
    double mass = 0;
    int end = level->starts[level->count];
    for (int i = 0; i < set.count; i++)
        mass += instance->weights[level->scenarios[end++] = set.scenarios[i]];
    level->starts[++level->count] = end;
    return mass;
}

/* Rates `mask`, whose parts are at level `depth`, and each mask that adds bits from `from` on. */
static void fill_rates(Orders *orders, unsigned mask, double mass, int depth, int from) {
    const Instance *instance = orders->job->instance;
    orders->rates[mask] = question_minimises_worst(instance) ? 1 : mass;
    if (from + 3 < orders->bits)
        job_checkpoint(orders->job);
    for (int bit = from; bit < orders->bits; bit++) {
        Split *level = &orders->levels[depth], *next = level + 1;
        double left = 0;
        next->count = 0;
        for (int p = 0; p < level->count; p++) {
            split_set(&orders->splitter, split_part(level, p), vertex_of(instance, bit),
                      &orders->split);
            for (int q = 0; q < orders->split.count; q++)
                left += keep_undecided(instance, next, split_part(&orders->split, q));
        }
        if (next->count > 0)
            fill_rates(orders, mask | 1U << bit, left, depth + 1, bit + 1);
    }
}

/* The best next visit. Some bit is left, as the mask has a rate. */
static Keyed best_step(const Orders *orders, unsigned mask, int place) {
    Keyed best = {INFINITY, 0};
    for (unsigned left = ~mask & ((1U << orders->bits) - 1); left; left &= left - 1) {
        int bit = __builtin_ctz(left);
        size_t after = (size_t)(mask | 1U << bit) * orders->places + (orders->places > 1 ? bit : 0);
        double cost = orders->rates[mask] * orders->detours[place][bit] + orders->costs[after];
        if (cost < best.key)
            best = (Keyed){cost, bit};
    }
    return best;
}

static void fill_costs(Orders *orders) {
    for (unsigned mask = (1U << orders->bits) - 1; mask > 0; mask--) {
        if (mask % MASKS_PER_CHECKPOINT == 0)
            job_checkpoint(orders->job);
        for (int place = 0; orders->rates[mask] > 0 && place < orders->places; place++)
            if (orders->places == 1 || mask >> place & 1)
                orders->costs[(size_t)mask * orders->places + place] =
                    best_step(orders, mask, place).key;
    }
}

static void find_order(Orders *orders, Set set, int *order) {
    Job *job = orders->job;
    const Instance *instance = job->instance;
    orders->levels[0].count = 0;
    double mass = keep_undecided(instance, &orders->levels[0], set);
    if (mass == 0)
        return;
    ArenaMark mark = arena_mark(job->arena);
    orders->rates = ALLOC(job->arena, double, (size_t)1 << orders->bits);
    orders->costs = ALLOC(job->arena, double, (size_t)orders->places << orders->bits);
    fill_rates(orders, 0, mass, 0, 0);
    fill_costs(orders);
    int place = orders->bits, first = job->options.first;
    for (unsigned mask = 0; orders->rates[mask] > 0; mask |= 1U << place) {
        place = mask == 0 && first != NONE ? first - (first > instance->root)
                                           : best_step(orders, mask, place).item;
        *order++ = vertex_of(instance, place);
    }
    arena_release(job->arena, mark);
}

static Orders *orders_new(Job *job) {
    const Instance *instance = job->instance;
    Orders *orders = ALLOC(job->arena, Orders, 1);
    orders->job = job;
    orders->bits = instance->n - 1;
    orders->places = count_places(instance);
    orders->splitter = splitter_new(job->arena, instance);
    orders->split = split_new(job->arena, instance->m);
    for (int place = 0; place <= orders->bits; place++) {
        orders->levels[place] = split_new(job->arena, instance->m);
        int from = place < orders->bits ? vertex_of(instance, place) : instance->root;
        for (int bit = 0; bit < orders->bits; bit++) {
            int to = vertex_of(instance, bit);
            orders->detours[place][bit] = question_step_price(instance, 0, from, to) +
                                          question_stop_price(instance, 0, to) -
                                          question_stop_price(instance, 0, from);
        }
    }
    return orders;
}

/* A branch's note counts its visits, apart from a forced one. */
void follow_best_order(Job *job, const Split *at_root) {
    const Instance *instance = job->instance;
    const Outcome *shown = outcomes_at(instance, instance->root);
    Orders *orders = orders_new(job);
    int **by_outcome = ALLOC(job->arena, int *, instance->outcome_limit);
    for (int p = 0; p < at_root->count; p++) {
        Set set = split_part(at_root, p);
        by_outcome[shown[set.scenarios[0]]] = ALLOC(job->arena, int, instance->n);
        find_order(orders, set, by_outcome[shown[set.scenarios[0]]]);
    }
    Frontier frontier = frontier_open(job);
    frontier.ignores_clock = true;
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        int step = branch.note++ + (job->options.first != NONE);
        frontier_visit(&frontier, &branch, by_outcome[shown[branch.live[0]]][step]);
    }
}
