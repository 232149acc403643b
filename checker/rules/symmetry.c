#include "checker/rules/symmetry.h"

#include "checker/input/words.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SYMMETRIES = 256 };

static int *scenario_maps[MOST_SYMMETRIES], count;
static int *labels, *images, *forward, *backward;

void open_symmetries(void) {
    count = 0;
    labels = NEW(int, instance.m);
    images = NEW(int, instance.m);
    forward = NEW(int, instance.m + OUTCOME_COUNT);
    backward = NEW(int, instance.m + OUTCOME_COUNT);
}

static int *read_permutation(const char *what, int size) {
    int *map = NEW(int, size);
    bool *is_taken = NEW(bool, size);
    for (int i = 0; i < size; i++) {
        map[i] = (int)read_number(what, size);
        if (is_taken[map[i]])
            refuse(INVALID, "this is no permutation, as %d comes twice", map[i]);
        is_taken[map[i]] = true;
    }
    return map;
}

/* Whether two scenarios have the same entry in `labels` exactly if they have in `images`. */
static bool is_renaming(void) {
    for (int s = 0; s < instance.m; s++) {
        forward[labels[s]] = images[s];
        backward[images[s]] = labels[s];
    }
    for (int s = 0; s < instance.m; s++)
        if (forward[labels[s]] != images[s] || backward[images[s]] != labels[s])
            return false;
    return true;
}

void declare_symmetry(void) {
    if (count == MOST_SYMMETRIES)
        refuse(MALFORMED, "there are more than %d symmetries", MOST_SYMMETRIES);
    int *map = read_permutation("a scenario", instance.m);
    const int *vertex_map = read_permutation("a vertex", instance.n);
    for (int s = 0; s < instance.m; s++) {
        if (mpz_cmp(instance.weights[s], instance.weights[map[s]]) != 0)
            refuse(INVALID, "the symmetry changes the weight of scenario %d", s);
        labels[s] = instance.classes[s];
        images[s] = instance.classes[map[s]];
    }
    if (!is_renaming())
        refuse(INVALID, "the symmetry does not keep the classes");
    for (int v = 0; v < instance.n; v++) {
        bool is_kept = mpz_cmp(instance.costs[v], instance.costs[vertex_map[v]]) == 0;
        for (int s = 0; s < instance.m; s++) {
            is_kept &= demands(s, v) == demands(map[s], vertex_map[v]);
            labels[s] = outcome(s, v);
            images[s] = outcome(map[s], vertex_map[v]);
        }
        if (!is_kept || !is_renaming())
            refuse(INVALID, "the symmetry changes the cost, demand or parts of vertex %d", v);
    }
    scenario_maps[count++] = map;
}

static int compare_scenarios(const void *one, const void *other) {
    return *(const int *)one - *(const int *)other;
}

void table_image(mpz_t bound, State state) {
    Set image = {images, state.live.count};
    memcpy(images, state.live.members, image.count * sizeof *images);
    for (int symmetry; read_item("a symmetry", count, &symmetry);)
        for (int i = 0; i < image.count; i++)
            images[i] = scenario_maps[symmetry][images[i]];
    qsort(images, image.count, sizeof *images, compare_scenarios);
    mpz_srcptr known = recall((State){.live = image});
    if (!known)
        refuse(INVALID, "no earlier lemma is about the image");
    mpz_set(bound, known);
}
