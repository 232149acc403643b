#include "checker/rules/counting.h"

#include "checker/input/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    int count;
    int *others;
    uint64_t *differences; /* for each, the tests that tell it from the scenario */
} Rivals;

static int words;               /* in a set of tests */
static int demanders, widest;   /* the most that demand one test, and the most parts of any test */
static int arity;               /* the most parts that pay for one test, in the surveyed set */
static long *deepest, *summed;  /* by size: the most tests that one pays for, and that all do */
static Rivals *rivals;          /* by scenario; null until some are declared */
static int *packed_count;       /* by scenario: how many disjoint differences were found */
static uint64_t *packed;        /* and their tests */
static bool *is_live, *is_seen; /* by scenario and by outcome; all false between calls */
static mpz_t *heap, *sum;
static int *slot_of_class, *listed;

static int count_paying_parts(Set set, int test) {
    int count = 0;
    for (int i = 0; i < set.count; i++) {
        int s = set.members[i];
        count += !is_seen[outcome(s, test)] && !demands(s, test);
        is_seen[outcome(s, test)] = true;
    }
    for (int i = 0; i < set.count; i++)
        is_seen[outcome(set.members[i], test)] = false;
    return count;
}

void open_counting(void) {
    int m = instance.m;
    words = (instance.n + 63) / 64;
    deepest = NEW(long, m + 1);
    summed = NEW(long, m + 1);
    rivals = NULL;
    is_live = NEW(bool, m);
    is_seen = NEW(bool, OUTCOME_COUNT);
    heap = new_numbers(2 * (size_t)m);
    sum = new_numbers(1);
    slot_of_class = NEW(int, m);
    listed = NEW(int, m);
    Set all = all_scenarios();
    demanders = widest = 0;
    for (int v = 0; v < instance.n; v++) {
        int count = 0, parts = count_paying_parts(all, v);
        for (int s = 0; s < m && v != instance.root; s++) /* the root splits no state */
            count += demands(s, v);
        demanders = count > demanders ? count : demanders;
        widest = parts > widest ? parts : widest;
    }
}

void declare_rivals(void) {
    if (instance.serves)
        refuse(INVALID, "rivals do not count where demand is served");
    if (!rivals) {
        rivals = NEW(Rivals, instance.m);
        packed_count = NEW(int, instance.m);
        packed = NEW(uint64_t, (size_t)instance.m * words);
    }
    int s = read_scenario(), count = 0;
    for (int other; read_item("a scenario", instance.m, &other); listed[count++] = other) {
        if (instance.classes[other] == instance.classes[s])
            refuse(INVALID, "scenarios %d and %d are of one class, so they are no rivals", s,
                   other);
        if (count == instance.m)
            refuse(MALFORMED, "there are more rivals than scenarios");
    }
    rivals[s] = (Rivals){count, NEW(int, count), NEW(uint64_t, (size_t)count * words)};
    for (int i = 0; i < count; i++) {
        rivals[s].others[i] = listed[i];
        for (int v = 0; v < instance.n; v++)
            if (outcome(s, v) != outcome(listed[i], v))
                rivals[s].differences[(size_t)i * words + v / 64] |= (uint64_t)1 << v % 64;
    }
}

/* A scenario's path has a test from the difference of each live rival. This counts, in the order
 * declared, the differences that share no test with those counted before. */
static void pack_differences(Set set) {
    for (int i = 0; i < set.count; i++)
        is_live[set.members[i]] = true;
    for (int i = 0; i < set.count; i++) {
        int s = set.members[i];
        uint64_t *taken = memset(packed + (size_t)s * words, 0, words * sizeof *taken);
        packed_count[s] = 0;
        for (int r = 0; r < rivals[s].count; r++) {
            const uint64_t *difference = rivals[s].differences + (size_t)r * words;
            bool counts = is_live[rivals[s].others[r]];
            for (int w = 0; w < words && counts; w++)
                counts = !(taken[w] & difference[w]);
            for (int w = 0; w < words && counts; w++)
                taken[w] |= difference[w];
            packed_count[s] += counts;
        }
    }
    for (int i = 0; i < set.count; i++)
        is_live[set.members[i]] = false;
}

/* At most `reach` scenarios pay for `depth` tests or fewer. Without demand the sums are those of
 * Huffman's trees, where a scenario that opens a new fork also pushes another down. */
static void count_by_size(int most) {
    long reach = demanders > 0 ? demanders : 1, reach_before = 0, depth = 0;
    for (int size = 1; size <= most; size++) {
        if (size > reach) {
            reach_before = reach;
            reach = demanders + arity * reach;
            depth++;
        }
        bool opens_fork =
            demanders == 0 && size > 1 && (size - reach_before - 1) % (arity - 1) == 0;
        deepest[size] = depth;
        summed[size] = summed[size - 1] + depth + opens_fork;
    }
}

void survey(Set set) {
    arity = 2;
    for (int v = 0; v < instance.n && arity < set.count && arity < widest; v++) {
        int parts = count_paying_parts(set, v);
        arity = parts > arity ? parts : arity;
    }
    count_by_size(set.count);
    if (rivals)
        pack_differences(set);
}

long tests_after(Set part, int test) {
    if (is_decided(part))
        return 0;
    long by_size = 0, by_rivals = 0;
    if (instance.class_count == instance.m)
        by_size = instance.worst ? deepest[part.count] : summed[part.count];
    for (int i = 0; i < part.count && !instance.serves; i++) {
        size_t s = part.members[i];
        long own =
            rivals ? packed_count[s] - (long)(packed[s * words + test / 64] >> test % 64 & 1) : 0;
        own = own > 1 ? own : 1;
        by_rivals = !instance.worst ? by_rivals + own : own > by_rivals ? own : by_rivals;
    }
    return by_size > by_rivals ? by_size : by_rivals;
}

static int compare_numbers(const void *one, const void *other) {
    return mpz_cmp(one, other);
}

/* Puts the weights of the set's classes in `heap`, lightest first, and counts them. */
static int weigh_classes(Set set) {
    int count = 0;
    for (int i = 0; i < set.count; i++)
        slot_of_class[instance.classes[set.members[i]]] = NONE;
    for (int i = 0; i < set.count; i++) {
        int *slot = &slot_of_class[instance.classes[set.members[i]]];
        if (*slot == NONE)
            mpz_set_ui(heap[ *slot = count++], 0);
        mpz_add(heap[*slot], heap[*slot], instance.weights[set.members[i]]);
    }
    qsort(heap, count, sizeof *heap, compare_numbers);
    return count;
}

/* Huffman's method. The merged weights come out ascending, and queue behind the others. */
static void add_merges(mpz_t total, int count) {
    int leaf = 0, merged = count, end = count, take = 2 + (count - 2) % (arity - 1);
    for (int left = count; left > 1; left -= take - 1, take = arity) {
        mpz_set_ui(heap[end], 0);
        for (int i = 0; i < take; i++) {
            bool is_leaf =
                leaf < count && (merged == end || mpz_cmp(heap[leaf], heap[merged]) <= 0);
            mpz_add(heap[end], heap[end], heap[is_leaf ? leaf++ : merged++]);
        }
        mpz_add(total, total, heap[end++]);
    }
}

void weighted_tests(mpz_t total, Set set) {
    int count = weigh_classes(set);
    mpz_set_ui(total, 0);
    if (demanders == 0)
        add_merges(total, count);
    for (int rank = 1; rank <= count && demanders > 0; rank++)
        mpz_addmul_ui(total, heap[count - rank], deepest[rank]);
    if (!rivals)
        return;
    pack_differences(set);
    mpz_set_ui(*sum, 0);
    for (int i = 0; i < set.count; i++) {
        int s = set.members[i];
        mpz_addmul_ui(*sum, instance.weights[s], packed_count[s] > 1 ? packed_count[s] : 1);
    }
    raise_to(total, *sum);
}
