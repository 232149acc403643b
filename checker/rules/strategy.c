/* The upper bound. */
#include "checker/rules/strategy.h"

#include "checker/input/words.h"
#include "checker/rules/state.h"

#include <string.h>

enum { MOST_LINES_PER_CELL = 16 };

typedef struct {
    Set live;
    int position;
    bool has_moved;
} Branch;

/* By scenario: how far it has come, the sum of its arrival times, and a row of what it has seen. */
static mpz_t *travelled, *waited;
static bool *visited;

/* On a star, a tour is as long as the costs of its visits together. */
static void travel(Branch branch, int vertex) {
    mpz_srcptr step = instance.is_table ? instance.costs[vertex]
                                        : instance.longest[branch.position * instance.n + vertex];
    for (int i = 0; i < branch.live.count; i++) {
        int s = branch.live.members[i];
        bool *seen = &visited[(size_t)s * instance.n + vertex];
        if (vertex != branch.position || instance.problem == ODT)
            mpz_add(travelled[s], travelled[s], step);
        if (demands(s, vertex) && !*seen)
            mpz_add(waited[s], waited[s], travelled[s]);
        *seen = true;
    }
}

static void stop(Branch branch) {
    bool *seen = visited + (size_t)branch.live.members[0] * instance.n;
    if (!may_stop((State){branch.live, branch.position, seen}))
        refuse(INVALID, "the strategy stops before scenario %d is %s", branch.live.members[0],
               is_decided(branch.live) ? "served" : "told from all its rivals");
    travel(branch, instance.root);
}

void replay_strategy(mpz_t cost, int first) {
    int m = instance.m, pending = 0;
    travelled = new_numbers(m);
    waited = new_numbers(m);
    visited = NEW(bool, (size_t)m *instance.n);
    Branch *open = NEW(Branch, m), branch = {all_scenarios(), instance.root, false};
    Set *parts = NEW(Set, m);
    int vertex = instance.root;
    for (long lines = 0;; lines++) {
        if (vertex != NONE) {
            travel(branch, vertex);
            for (int p = split(branch.live, vertex, branch.live.members, parts); p-- > 0;)
                open[pending++] = (Branch){parts[p], vertex, lines > 0};
        }
        if (pending == 0)
            break;
        if (lines > (long)MOST_LINES_PER_CELL * m * instance.n)
            refuse(MALFORMED, "the strategy has too many lines for an instance of this size");
        branch = open[--pending];
        const char *keyword = read_keyword();
        vertex = NONE;
        if (strcmp(keyword, "stop") == 0)
            stop(branch);
        else if (strcmp(keyword, "visit") == 0)
            vertex = read_vertex();
        else
            refuse(INVALID, "the strategy has no `visit` or `stop` for scenario %d",
                   branch.live.members[0]);
        if (first != NONE && vertex != NONE && vertex != first && !branch.has_moved)
            refuse(INVALID, "the strategy does not start at vertex %d", first);
    }
    mpz_set_ui(cost, 0);
    for (int s = 0; s < m; s++) {
        mpz_srcptr own = instance.problem == ADAPTRP ? waited[s] : travelled[s];
        if (instance.worst)
            raise_to(cost, own);
        else
            mpz_addmul(cost, instance.weights[s], own);
    }
}
