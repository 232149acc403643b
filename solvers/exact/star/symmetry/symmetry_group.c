#include "solvers/exact/star/symmetry/symmetry_group.h"

#include "core/instance.h"

#include <string.h>

/* So many random elements generate a group nearly always. Five often give only half of it, which
 * doubles the search below. */
enum { SAMPLE_COUNT = 10, STEPS_PER_SAMPLE = 3 };

static int find_least(int *orbits, int test) {
    while (orbits[test] != test)
        test = orbits[test] = orbits[orbits[test]];
    return test;
}

static int *generator_of(const SymmetryGroup *group, int index) {
    return group->generators + (size_t)index * group->degree;
}

void group_find_orbits(SymmetryGroup *group) {
    int *orbits = group->orbits;
    for (int test = 0; test < group->degree; test++)
        orbits[test] = test;
    for (int g = 0; g < group->generator_count; g++) {
        const int *images = generator_of(group, g);
        for (int test = 0; test < group->degree; test++) {
            int one = find_least(orbits, test), other = find_least(orbits, images[test]);
            orbits[one > other ? one : other] = one > other ? other : one;
        }
    }
    for (int test = 0; test < group->degree; test++)
        orbits[test] = orbits[orbits[test]];
}

/* Makes `element` the permutation that applies it, then `next`. */
static void compose(int *restrict element, const int *restrict next, int degree) {
    for (int test = 0; test < degree; test++)
        element[test] = next[element[test]];
}

/* Schreier's tree: for each test in the orbit, the generator whose inverse leads back towards
 * `base`; NONE elsewhere. */
static void grow_tree(const SymmetryGroup *group, int base, int *arrived_by, int *queue) {
    for (int test = 0; test < group->degree; test++)
        arrived_by[test] = NONE;
    queue[0] = base;
    for (int head = 0, tail = 1; head < tail; head++) {
        for (int g = 0; g < group->generator_count; g++) {
            int image = generator_of(group, g)[queue[head]];
            if (image != base && arrived_by[image] == NONE) {
                arrived_by[image] = g;
                queue[tail++] = image;
            }
        }
    }
}

static bool is_new(const SymmetryGroup *group, const int *element) {
    for (int g = 0; g < group->generator_count; g++)
        if (memcmp(generator_of(group, g), element, group->degree * sizeof *element) == 0)
            return false;
    for (int test = 0; test < group->degree; test++)
        if (element[test] != test)
            return true;
    return false;
}

static bool fixes(const SymmetryGroup *group, int test) {
    for (int g = 0; g < group->generator_count; g++)
        if (generator_of(group, g)[test] != test)
            return false;
    return true;
}

/* Takes a random walk in the group, and leads each sample back until it fixes `test`. */
static void sample_stabiliser(Random *random, const SymmetryGroup *group, int test,
                              SymmetryGroup *stabiliser, int samples, int *scratch) {
    int degree = group->degree;
    int *walker = scratch, *arrived_by = walker + degree;
    SymmetryGroup inverses = {degree, group->generator_count, arrived_by + degree, NULL};
    grow_tree(group, test, arrived_by, walker);
    for (int g = 0; g < group->generator_count; g++)
        for (int t = 0; t < degree; t++)
            generator_of(&inverses, g)[generator_of(group, g)[t]] = t;
    for (int t = 0; t < degree; t++)
        walker[t] = t;
    for (int sample = 0; sample < samples; sample++) {
        compose(walker, generator_of(group, sample % group->generator_count), degree);
        for (int step = 0; step < STEPS_PER_SAMPLE; step++)
            compose(walker, generator_of(group, random_below(random, group->generator_count)),
                    degree);
        int *element = generator_of(stabiliser, stabiliser->generator_count);
        memcpy(element, walker, degree * sizeof *element);
        while (element[test] != test)
            compose(element, generator_of(&inverses, arrived_by[element[test]]), degree);
        stabiliser->generator_count += is_new(stabiliser, element);
    }
}

const SymmetryGroup *group_stabiliser(Arena *arena, Random *random, const SymmetryGroup *group,
                                      int test) {
    if (fixes(group, test))
        return group;
    size_t degree = group->degree;
    int samples =
        group->generator_count <= SAMPLE_COUNT ? SAMPLE_COUNT : group->generator_count + 1;
    SymmetryGroup *stabiliser = TRY_ALLOC(arena, SymmetryGroup, 1);
    int *memory = TRY_ALLOC(arena, int, (1 + samples + 2 + group->generator_count) * degree);
    if (!stabiliser || !memory)
        return NULL;
    *stabiliser = (SymmetryGroup){group->degree, 0, memory + degree, memory};
    sample_stabiliser(random, group, test, stabiliser, samples, memory + (1 + samples) * degree);
    if (stabiliser->generator_count == 0)
        return NULL;
    group_find_orbits(stabiliser);
    return stabiliser;
}
