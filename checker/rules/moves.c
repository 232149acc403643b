#include "checker/rules/moves.h"

#include "checker/rules/floors.h"

static int *room, *moves;
static Set *parts;
static mpz_t *onward; /* by vertex: what the state costs from a visit there on */
static mpz_t rate, value, other;

void open_moves(void) {
    open_floors();
    room = NEW(int, instance.m);
    moves = NEW(int, instance.n);
    parts = NEW(Set, instance.m);
    onward = new_numbers(instance.n);
    mpz_inits(rate, value, other, NULL);
}

/* What each unit of length costs. */
static void find_rate(State state) {
    weigh(rate, state.live);
    if (instance.problem != ADAPTRP)
        return;
    mpz_set_ui(rate, 0);
    for (int i = 0; i < state.live.count; i++)
        FOR_EACH_DEMAND (v, state.live.members[i])
            if (!state.visited[v])
                mpz_add(rate, rate, instance.weights[state.live.members[i]]);
}

static void bound_state(mpz_t bound, State state) {
    mpz_srcptr known = recall(state);
    sum_floors(bound, state);
    if (known)
        raise_to(bound, known);
}

static void bound_onward(State state, int vertex) {
    bool was_visited = state.visited[vertex];
    state.visited[vertex] = true;
    mpz_set_ui(onward[vertex], 0);
    for (int p = split(state.live, vertex, room, parts); p-- > 0;) {
        bound_state(value, (State){parts[p], vertex, state.visited});
        mpz_add(onward[vertex], onward[vertex], value);
    }
    state.visited[vertex] = was_visited;
}

void metric_branch(mpz_t bound, State state) {
    int count = 0;
    for (int v = 0; v < instance.n; v++)
        if (splits(state.live, v) || (demands(state.live.members[0], v) && !state.visited[v]))
            bound_onward(state, moves[count++] = v);
    find_rate(state);
    /* The detour: from v a strategy could go to u, so what follows u costs at least what follows v,
     * less that leg. A move that is no better than an earlier one needs no more of these. */
    for (int i = 0; i < count; i++) {
        int u = moves[i];
        mpz_set(value, onward[u]);
        mpz_addmul(value, rate, distance(state.position, u));
        for (int j = 0; j < count && (i == 0 || mpz_cmp(value, bound) < 0); j++) {
            mpz_sub(other, distance(state.position, u), distance(u, moves[j]));
            mpz_mul(other, other, rate);
            mpz_add(other, other, onward[moves[j]]);
            raise_to(value, other);
        }
        if (i == 0 || mpz_cmp(value, bound) < 0)
            mpz_set(bound, value);
    }
}

void metric_conclude(mpz_t bound, State state, int next) {
    bound_state(bound, state);
    if (next == NONE)
        return;
    bound_onward(state, next);
    find_rate(state);
    mpz_addmul(onward[next], rate, distance(state.position, next));
    raise_to(bound, onward[next]);
}
