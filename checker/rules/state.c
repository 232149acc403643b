#include "checker/rules/state.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Set set;
    int rank; /* no earlier vertex of the order splits it */
} Cell;

static Map proved;
static int *key, *sorted, *part_of_outcome, *walk_room;
static Set *walk_parts;
static Cell *cells;
static mpz_t *sort_keys;

void open_states(void) {
    proved = (Map){0};
    key = NEW(int, instance.m + instance.n + 2);
    sorted = NEW(int, instance.m);
    part_of_outcome = NEW(int, OUTCOME_COUNT); /* plus 1; all 0 between calls */
    walk_room = NEW(int, instance.m);
    walk_parts = NEW(Set, instance.m);
    cells = NEW(Cell, instance.m);
}

Set all_scenarios(void) {
    Set all = {NEW(int, instance.m), instance.m};
    for (int s = 0; s < instance.m; s++)
        all.members[s] = s;
    return all;
}

void weigh(mpz_t mass, Set set) {
    mpz_set_ui(mass, 0);
    for (int i = 0; i < set.count; i++)
        mpz_add(mass, mass, instance.weights[set.members[i]]);
}

Set agreeing(Set set, int scenario, int vertex, int *room) {
    int count = 0, wanted = outcome(scenario, vertex);
    for (int i = 0; i < set.count; i++) {
        int member = room[count] = set.members[i];
        count += outcome(member, vertex) == wanted;
    }
    return (Set){room, count};
}

int split(Set set, int vertex, int *room, Set *parts) {
    int count = 0;
    for (int i = 0; i < set.count; i++) {
        int *part = &part_of_outcome[outcome(sorted[i] = set.members[i], vertex)];
        if (*part == 0) {
            parts[count].count = 0;
            *part = ++count;
        }
        parts[*part - 1].count++;
    }
    for (int p = 0, start = 0; p < count; p++) {
        parts[p].members = room + start;
        start += parts[p].count;
        parts[p].count = 0;
    }
    for (int i = 0; i < set.count; i++) {
        Set *part = &parts[part_of_outcome[outcome(sorted[i], vertex)] - 1];
        part->members[part->count++] = sorted[i];
    }
    for (int p = 0; p < count; p++)
        part_of_outcome[outcome(parts[p].members[0], vertex)] = 0;
    return count;
}

bool splits(Set set, int vertex) {
    for (int i = 1; i < set.count; i++)
        if (outcome(set.members[i], vertex) != outcome(set.members[0], vertex))
            return true;
    return false;
}

bool is_decided(Set set) {
    for (int i = 1; i < set.count; i++)
        if (instance.classes[set.members[i]] != instance.classes[set.members[0]])
            return false;
    return true;
}

bool may_stop(State state) {
    FOR_EACH_DEMAND (v, state.live.members[0])
        if (!state.visited[v])
            return false;
    return is_decided(state.live);
}

/* Any two scenarios differ somewhere, so some vertex splits an undecided set. */
void walk_tree(Set set, const int *order, void (*visit)(Set set, int vertex, int above)) {
    cells[0] = (Cell){{memcpy(walk_room, set.members, set.count * sizeof(int)), set.count}, 0};
    for (int pending = 1; pending > 0;) {
        Cell cell = cells[--pending];
        if (is_decided(cell.set))
            continue;
        int rank = cell.rank;
        while (!splits(cell.set, order[rank]))
            rank++;
        visit(cell.set, order[rank], cell.rank ? order[cell.rank - 1] : NONE);
        for (int p = split(cell.set, order[rank], cell.set.members, walk_parts); p-- > 0;)
            cells[pending++] = (Cell){walk_parts[p], rank + 1};
    }
}

static int compare_vertices(const void *one, const void *other) {
    return mpz_cmp(sort_keys[*(const int *)one], sort_keys[*(const int *)other]);
}

int *sorted_vertices(mpz_t *keys) {
    int *order = NEW(int, instance.n);
    for (int v = 0; v < instance.n; v++)
        order[v] = v;
    sort_keys = keys;
    qsort(order, instance.n, sizeof *order, compare_vertices);
    return order;
}

/* The live scenarios; off a table also the position, and the demand that has been served. */
static size_t make_key(State state) {
    int count = state.live.count;
    memcpy(key, state.live.members, count * sizeof *key);
    if (!instance.is_table) {
        key[count++] = NONE;
        key[count++] = state.position;
        FOR_EACH_DEMAND (v, state.live.members[0])
            if (state.visited[v])
                key[count++] = v;
    }
    return count * sizeof *key;
}

mpz_srcptr recall(State state) {
    const Entry *entry = map_find(&proved, key, make_key(state));
    return entry ? entry->value : NULL;
}

void remember(State state, const mpz_t bound) {
    raise_to(map_enter(&proved, key, make_key(state))->value, bound);
}
