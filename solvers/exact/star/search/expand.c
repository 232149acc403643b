#include "solvers/exact/star/search/expand.h"

#include "core/support/compare.h"
#include "solvers/exact/star/search/knowledge.h"
#include "solvers/exact/star/search/minimax.h"
#include "solvers/exact/star/search/repeats.h"

#include <limits.h>
#include <string.h>

/* A narrow search tries 1 + effort / size^NARROWING tests, and gives the k-th of them
 * effort / k^DISCOUNT. */
#define NARROWING 0.3
#define DISCOUNT 1.5

typedef struct {
    Set set;
    Known known;
    double difficulty; /* a small, heavy part raises the bound most for the least work */
    double share;      /* of the gap, on the first pass */
} OpenPart;

/* A set that is being solved. */
typedef struct {
    Searcher *searcher;
    Set set;
    Path path;
    Known best;     /* the budget, until some test beats it */
    double refuted; /* the least bound among the tests that did not */
    double lower;   /* a bound that holds whichever test comes first */
    bool by_cap;    /* the cap has had a say in these */

    /* The test at hand. */
    Step step;
    OpenPart *open; /* its parts that are not solved yet */
    int open_count;
    double charge, parts_bound;
} Node;

static bool is_refuted(const Node *node) {
    return reaches(node->charge + node->parts_bound, node->best.value);
}

static void take_test(Node *node, int test) {
    Searcher *searcher = node->searcher;
    step_take(searcher, &node->step, &node->path.past, node->path.depth, test);
    node->charge =
        split_charge(searcher->table, node->set, &node->path.past, &node->step.split, test);
}

static double floor_of(const Node *node, int size) {
    const Pricer *pricer = node->searcher->pricer;
    return pricer->floor && size > 1 ? pricer->floor(pricer, size, node->path.past.arity) : 0;
}

static void refute_by_cap(Node *node) {
    node->parts_bound = INFINITY;
    node->by_cap = true;
}

/* Whether every part passes a check against what the cap leaves it: by its size or, if `in_full`,
 * by a search. */
static bool parts_may_fit(Node *node, bool in_full) {
    Searcher *searcher = node->searcher;
    for (int p = 0; p < node->step.split.count; p++) {
        Set part = split_part(&node->step.split, p);
        Past past = step_past(searcher, &node->step, part);
        if (!past_is_capped(&past))
            continue;
        if (in_full ? !fits_allowance(searcher->minimax, part, &past, node->path.depth + 1)
                    : worst_floor(searcher->table, part, past.arity) > past.allowance)
            return false;
    }
    return true;
}

/* Bounds the parts by size, then by memo or estimate, stopping once the test is refuted. */
static void estimate_parts(Node *node) {
    node->parts_bound = 0;
    node->open_count = 0;
    if (past_is_capped(&node->path.past) && !parts_may_fit(node, false))
        refute_by_cap(node);
    for (int p = 0; p < node->step.split.count; p++)
        node->parts_bound += floor_of(node, split_part(&node->step.split, p).count);
    for (int p = 0; p < node->step.split.count && !is_refuted(node); p++) {
        Set part = split_part(&node->step.split, p);
        if (set_is_decided(node->searcher->table, part))
            continue;
        double floor = floor_of(node, part.count);
        Past past = step_past(node->searcher, &node->step, part);
        Known known = look_up_set(node->searcher, part, &past);
        node->by_cap |= known.by_cap;
        known.value = max_double(known.value, floor);
        node->parts_bound += known.value - floor;
        if (known.choice != UNSOLVED)
            continue;
        int at = node->open_count++;
        double difficulty = (double)part.count * part.count / known.value;
        for (; at > 0 && node->open[at - 1].difficulty > difficulty; at--)
            node->open[at] = node->open[at - 1];
        node->open[at] = (OpenPart){part, known, difficulty, 1};
    }
}

static Known expand(Searcher *searcher, Set set, Known lower, double budget, Path path);

/* The test at hand, whose parts are all solved, is the best so far. */
static void adopt(Node *node, int test) {
    node->best = (Known){node->charge + node->parts_bound, test, false};
    if (!searcher_add_plan(node->searcher, node->set, &node->path.past, node->best))
        worker_stop(node->searcher->worker, STOP_MEMORY);
}

/* In proportion to their bounds. Each share is of what the parts before it have left. */
static void share_out(Node *node) {
    double later_bounds = 0;
    for (int p = node->open_count - 1; p >= 0; p--) {
        later_bounds += node->open[p].known.value;
        if (later_bounds > 0)
            node->open[p].share = node->open[p].known.value / later_bounds;
    }
}

/* Asks a part for a share of the gap. False if that settles the test: it is out. */
static bool search_part(Node *node, OpenPart *part, double share, Path path) {
    Searcher *searcher = node->searcher;
    double gap = node->best.value - node->charge - node->parts_bound, bound = part->known.value;
    path.past = step_past(searcher, &node->step, part->set);
    part->known = searcher->search->team->busy /* another thread may have answered by now */
                      ? solve_set(searcher, part->set, bound + share * gap, path)
                      : expand(searcher, part->set, part->known, bound + share * gap, path);
    if (part->known.choice == UNSOLVED)
        part->known.value = max_double(part->known.value, bound);
    node->by_cap |= part->known.by_cap;
    node->parts_bound += part->known.value - bound;
    return !is_refuted(node) && (share < 1 || part->known.choice != UNSOLVED);
}

/* A narrow search has few tests to divide, so a part that another thread is in goes to the end. */
static Claim claim_next_part(Node *node, OpenPart *next) {
    OpenPart *last = node->open + node->open_count - 1;
    Claim claim = claim_on(node->searcher, next->set, NONE);
    if (claim_take(node->searcher, claim) || next == last || node->path.effort == 0)
        return claim;
    OpenPart busy = *next;
    memmove(next, next + 1, (last - next) * sizeof *next);
    *last = busy;
    share_out(node);
    claim = claim_on(node->searcher, next->set, NONE);
    claim_take(node->searcher, claim);
    return claim;
}

/* Searches the open parts, easiest first, until they are solved or the test is refuted. On the
 * first pass each is asked for its share of the gap only, which is far cheaper than the whole. */
static void search_parts(Node *node, const RankedTest *candidate) {
    Searcher *searcher = node->searcher;
    Path path = {.depth = node->path.depth + 1, .effort = node->path.effort};
    if (path.effort > 0)
        path.effort /= pow(1 + candidate->place, DISCOUNT);
    const SymmetryGroup *group = node->path.group;
    share_out(node);
    for (int pass = 0; pass < 2; pass++) {
        for (OpenPart *part = node->open; part < node->open + node->open_count; part++) {
            if (part->known.choice != UNSOLVED)
                continue;
            Claim claim = claim_next_part(node, part);
            if (group && deserves_symmetry(searcher, part->set)) {
                path.group = searcher_stabiliser(searcher, group, candidate->test);
                group = NULL;
            }
            bool is_in = part->known.choice != UNSOLVED ||
                         search_part(node, part, pass == 0 ? part->share : 1, path);
            claim_release(searcher, claim);
            if (!is_in)
                return;
        }
    }
    adopt(node, candidate->test);
}

/* A strategy for the set serves each part too, so the parts' bounds are the set's (Claim 4); but
 * not those that owe something to the cap, which is tighter there. */
static void note_bounds(Node *node, double bound) {
    node->refuted = min_double(node->refuted, max_double(bound, node->charge + node->parts_bound));
    if (!node->by_cap)
        node->lower = max_double(node->lower, node->parts_bound);
}

static void try_test(Node *node, const RankedTest *candidate) {
    estimate_parts(node);
    /* A test that cannot meet the cap must take up none of a narrow search's width. A full search
     * mostly refutes it sooner by its cost. */
    if (past_is_capped(&node->path.past) && node->path.effort > 0 && !is_refuted(node) &&
        !parts_may_fit(node, true))
        refute_by_cap(node);
    if (!is_refuted(node)) {
        ArenaMark mark = arena_mark(node->searcher->worker->scratch);
        search_parts(node, candidate);
        arena_release(node->searcher->worker->scratch, mark);
    }
    note_bounds(node, candidate->bound);
}

/* False if the test was put off. */
static bool try_unless_busy(Node *node, const RankedTest *candidate, bool may_wait) {
    Claim claim = claim_on(node->searcher, node->set, candidate->test);
    if (!claim_take(node->searcher, claim) && may_wait)
        return false;
    try_test(node, candidate);
    claim_release(node->searcher, claim);
    return true;
}

/* Orders rough candidates by the estimates of their parts, and returns how many are left. Those
 * that cannot be among the first `width` are dropped. */
static int sharpen(Node *node, RankedTest *candidates, int count, int width) {
    double *least = SCRATCH(node->searcher->worker, double, width < count ? width + 1 : 0);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        RankedTest candidate = candidates[i];
        if (kept >= width && candidate.bound >= least[width - 1])
            break;
        if (reaches(candidate.bound, node->best.value)) {
            node->refuted = min_double(node->refuted, candidate.bound);
            break;
        }
        take_test(node, candidate.test);
        estimate_parts(node);
        candidate.bound = max_double(candidate.bound, node->charge + node->parts_bound);
        if (node->open_count == 0 && !is_refuted(node))
            adopt(node, candidate.test);
        if (reaches(candidate.bound, node->best.value)) {
            note_bounds(node, candidate.bound);
            continue;
        }
        if (width < count) {
            int at = min_int(kept, width);
            for (; at > 0 && least[at - 1] > candidate.bound; at--)
                least[at] = least[at - 1];
            least[at] = candidate.bound;
        }
        candidate.order = node->charge + node->parts_bound;
        candidates[kept++] = candidate;
    }
    return kept;
}

static int width_for(double effort, Set set) {
    if (effort == 0)
        return INT_MAX;
    return 1 + (int)min_double(effort / pow(set.count, NARROWING), MAX_VERTICES);
}

static void try_candidates(Node *node, RankedTest *candidates, int count, int width) {
    SeenOrbits orbits = seen_orbits_new(node->searcher, node->path.group);
    SeenSplits splits = seen_splits_new(node->searcher, node->set, &node->path.past, count);
    int tried = 0, waiting = 0;
    for (int i = 0; i < count + waiting && !reaches(node->lower, node->best.value); i++) {
        bool was_put_off = i >= count;
        RankedTest candidate = candidates[was_put_off ? i - count : i];
        if (!was_put_off && tried == width)
            continue;
        if (reaches(candidate.bound, node->best.value)) {
            node->refuted = min_double(node->refuted, candidate.bound);
            continue;
        }
        if (!was_put_off && is_image(&orbits, candidate.test))
            continue;
        if (node->path.group) /* always the same of an orbit, so that the same sets come up again */
            candidate.test = node->path.group->orbits[candidate.test];
        take_test(node, candidate.test);
        if (!was_put_off)
            candidate.place = tried;
        if (was_put_off)
            try_unless_busy(node, &candidate, false);
        else if (!is_repeat(node->searcher, &splits, &node->step, node->charge) &&
                 !try_unless_busy(node, &candidate, tried++ > 0))
            candidates[waiting++] = candidate;
        tried -= tried > candidate.place && isinf(node->parts_bound);
    }
}

static void try_ranking(Node *node, Ranking ranking) {
    Searcher *searcher = node->searcher;
    int size = node->set.count, width = width_for(node->path.effort, node->set);
    node->step = step_new(searcher, node->set);
    node->open = SCRATCH(
        searcher->worker, OpenPart,
        min_int(size * searcher->table->widest_cell / 2, searcher->table->instance->outcome_limit));
    RankedTest *candidates = in_order(searcher, ranking.candidates, ranking.count);
    int count = ranking.count;
    if (!searcher->pricer->floor) {
        /* Were the choice to see results, each return to a set would widen its search. */
        const Query *query = searcher->query;
        Query choosing = *query;
        choosing.memo = query->effort > 0 ? query->estimates : query->memo;
        searcher->query = &choosing;
        count =
            sharpen(node, candidates, count, past_is_capped(&node->path.past) ? INT_MAX : width);
        searcher->query = query;
        candidates = in_order(searcher, candidates, count);
    }
    /* A narrow search follows the plan too, which may be improved further down. */
    if (width < INT_MAX && node->best.choice != UNSOLVED) {
        take_test(node, node->best.choice);
        try_test(node, &(RankedTest){.test = node->best.choice});
    }
    try_candidates(node, candidates, count, width);
}

static Known expand(Searcher *searcher, Set set, Known lower, double budget, Path path) {
    worker_check_depth(searcher->worker, path.depth);
    Node node = {searcher,
                 set,
                 path,
                 {budget, UNSOLVED, false},
                 .lower = lower.value,
                 .by_cap = lower.by_cap};
    Known plan = searcher_plan(searcher, set, &path.past);
    if (plan.value <= budget)
        node.best = plan;

    Ranking ranking = searcher_rank(searcher, set, &path.past, node.best.value);
    node.path.past.arity = ranking.arity;
    node.refuted = ranking.others;
    if (ranking.count > 0) {
        ArenaMark mark = arena_mark(searcher->worker->scratch);
        try_ranking(&node, ranking);
        arena_release(searcher->worker->scratch, mark);
    }
    Known known = node.best;
    if (known.choice == UNSOLVED)
        known.value =
            reaches(node.lower, budget) ? node.lower : max_double(node.lower, node.refuted);
    known.by_cap = node.by_cap;
    file_result(searcher, set, &path.past, known);
    return known;
}

Known solve_set(Searcher *searcher, Set set, double budget, Path path) {
    Known known = look_up_set(searcher, set, &path.past);
    if (known.choice != UNSOLVED || reaches(known.value, budget))
        return known;
    return expand(searcher, set, known, budget, path);
}
