#include "solvers/steiner/tour_lp.h"

#include <float.h>
#include <string.h>

/* In GLPK's lengths: a typical tour, a unit of shortfall, the longest edge, and a gain that counts.
 */
#define TYPICAL_LENGTH 1e3
#define SHORTFALL_PRICE 1e5
#define LONGEST_EDGE 1e7
#define LEAST_GAIN 1e-6

#define NO_USE 1e-9

enum { MOST_IDLE = 4 };

/* GLPK counts from 1. */
enum { SHORTFALL_COLUMN = 1, FIRST_EDGE_COLUMN };

/* Every row is stored in the form "at least". */
static double coefficient(const Row *row, Edge edge) {
    int crossing = bits_has(row->side, edge.from) != bits_has(row->side, edge.to);
    if (row->kind == ROW_REACH)
        return crossing - (edge.from == row->subject || edge.to == row->subject);
    return row->kind == ROW_ONCE ? -crossing : crossing;
}

static double right_side(const TourLp *lp, const Row *row) {
    if (row->kind == ROW_VISIT)
        return bits_has(lp->required, row->subject) ? 2 : 0;
    return row->kind == ROW_GROUP ? 2 : row->kind == ROW_ONCE ? -2 : 0;
}

int tour_lp_most_use(const TourLp *lp, int edge) {
    return lp->graph->is_minimal && lp->graph->edges[edge].from != lp->groups->instance->root ? 1
                                                                                              : 2;
}

static void pose_column(TourLp *lp, const EdgeUse *use) {
    glp_set_col_bnds(lp->problem, use->column, use->least < use->most ? GLP_DB : GLP_FX, use->least,
                     use->most);
}

static void add_column(TourLp *lp, int e) {
    Arena *scratch = lp->effort->job->arena;
    effort_spend(lp->effort, 300 + 15.0 * lp->row_count);
    ArenaMark mark = arena_mark(scratch);
    Edge edge = lp->graph->edges[e];
    int *indices = ALLOC(scratch, int, lp->row_count + 2), count = 0;
    double *values = ALLOC(scratch, double, lp->row_count + 2);
    for (int r = 0; r < lp->row_count; r++) {
        indices[count + 1] = r + 1;
        values[count + 1] = coefficient(&lp->rows[r], edge);
        count += values[count + 1] != 0;
    }
    APPEND(lp->arena, int, lp->columns, lp->column_count, e);
    int column = lp->uses[e].column = glp_add_cols(lp->problem, 1);
    glp_set_obj_coef(lp->problem, column, min_double(edge.length / lp->scale, LONGEST_EDGE));
    glp_set_mat_col(lp->problem, column, count, indices, values);
    pose_column(lp, &lp->uses[e]);
    arena_release(scratch, mark);
}

void tour_lp_add_row(TourLp *lp, RowKind kind, int subject, const Word *side) {
    Arena *scratch = lp->effort->job->arena;
    int words = lp->groups->instance->vertex_words;
    effort_spend(lp->effort, 300 + 12.0 * lp->column_count);
    if (lp->row_count == lp->row_capacity) {
        Row blank = {.side = ALLOC(lp->arena, Word, words)};
        APPEND(lp->arena, Row, lp->rows, lp->row_capacity, blank);
    }
    Row *row = &lp->rows[lp->row_count++];
    *row = (Row){kind, subject, memcpy(row->side, side, words * sizeof(Word)), 0, 0};

    ArenaMark mark = arena_mark(scratch);
    int *indices = ALLOC(scratch, int, lp->column_count + 3), count = 1;
    double *values = ALLOC(scratch, double, lp->column_count + 3);
    indices[1] = SHORTFALL_COLUMN;
    values[1] = 1;
    for (int c = 0; c < lp->column_count; c++) {
        indices[count + 1] = FIRST_EDGE_COLUMN + c;
        values[count + 1] = coefficient(row, lp->graph->edges[lp->columns[c]]);
        count += values[count + 1] != 0;
    }
    int added = glp_add_rows(lp->problem, 1);
    glp_set_row_bnds(lp->problem, added, GLP_LO, right_side(lp, row), 0);
    glp_set_mat_row(lp->problem, added, count, indices, values);
    arena_release(scratch, mark);
}

/* Of the edges that GLPK lacks, adds at each vertex the one of least reduced length, if that is
 * below `ceiling`. */
static bool add_best_edges(TourLp *lp, double ceiling) {
    Arena *scratch = lp->effort->job->arena;
    int n = lp->groups->instance->n, before = lp->column_count;
    effort_spend(lp->effort, 3.0 * lp->graph->edge_count + n);
    ArenaMark mark = arena_mark(scratch);
    const EdgeUse **best = ALLOC(scratch, const EdgeUse *, n);
    for (int e = 0; e < lp->graph->edge_count; e++) {
        const EdgeUse *use = &lp->uses[e];
        if (use->column || use->most == 0 || use->reduced >= ceiling)
            continue;
        const int ends[] = {lp->graph->edges[e].from, lp->graph->edges[e].to};
        for (int i = 0; i < 2; i++)
            if (!best[ends[i]] || use->reduced < best[ends[i]]->reduced)
                best[ends[i]] = use;
    }
    for (int v = 0; v < n; v++)
        if (best[v] && !best[v]->column)
            add_column(lp, (int)(best[v] - lp->uses));
    arena_release(scratch, mark);
    return lp->column_count > before;
}

bool tour_lp_add_edges(TourLp *lp) {
    return add_best_edges(lp, -LEAST_GAIN * lp->scale);
}

TourLp tour_lp_new(Effort *effort, const TourGroups *groups, const StopGraph *graph,
                   double typical) {
    const Instance *instance = groups->instance;
    Arena *arena = arena_child(effort->job->arena);
    TourLp lp = {effort,
                 groups,
                 graph,
                 arena,
                 glp_create_prob(),
                 max_double(typical / TYPICAL_LENGTH, DBL_MIN),
                 .uses = ALLOC(arena, EdgeUse, graph->edge_count),
                 .required = ALLOC(arena, Word, instance->vertex_words),
                 .support = {ALLOC(arena, Load, graph->edge_count), 0},
                 .support_edges = ALLOC(arena, int, graph->edge_count),
                 .visits = ALLOC(arena, double, instance->n)};
    glp_add_cols(lp.problem, 1);
    glp_set_col_bnds(lp.problem, SHORTFALL_COLUMN, GLP_LO, 0, 0);
    glp_set_obj_coef(lp.problem, SHORTFALL_COLUMN, SHORTFALL_PRICE);
    for (int e = 0; e < graph->edge_count; e++) {
        lp.uses[e] = (EdgeUse){0, 0, (char)tour_lp_most_use(&lp, e), graph->edges[e].length};
        if (graph->tree || graph->edges[e].from == instance->root)
            add_column(&lp, e);
    }
    for (int nearest = 0; nearest < 3; nearest++)
        add_best_edges(&lp, INFINITY);
    return lp;
}

void tour_lp_pose(TourLp *lp) {
    effort_spend(lp->effort, 20.0 * (lp->column_count + lp->row_count));
    for (int c = 0; c < lp->column_count; c++)
        pose_column(lp, &lp->uses[lp->columns[c]]);
    for (int r = 0; r < lp->row_count; r++)
        glp_set_row_bnds(lp->problem, r + 1, GLP_LO, right_side(lp, &lp->rows[r]), 0);
}

/* Their slack variables are basic, so what is left of the basis is a basis. */
static void drop_idle_rows(TourLp *lp) {
    Arena *scratch = lp->effort->job->arena;
    ArenaMark mark = arena_mark(scratch);
    int *dropped = ALLOC(scratch, int, lp->row_count + 1), count = 0, kept = 0;
    for (int r = 0; r < lp->row_count; r++) {
        Row row = lp->rows[r];
        if (row.idle > MOST_IDLE) {
            dropped[++count] = r + 1;
        } else {
            lp->rows[r] = lp->rows[kept];
            lp->rows[kept++] = row;
        }
    }
    lp->row_count = kept;
    if (count > 0)
        glp_del_rows(lp->problem, count, dropped);
    arena_release(scratch, mark);
}

static void read_solution(TourLp *lp) {
    memset(lp->visits, 0, lp->groups->instance->n * sizeof(double));
    lp->support.count = 0;
    for (int c = 0; c < lp->column_count; c++) {
        Edge edge = lp->graph->edges[lp->columns[c]];
        double amount = glp_get_col_prim(lp->problem, FIRST_EDGE_COLUMN + c);
        if (amount <= NO_USE)
            continue;
        lp->support_edges[lp->support.count] = lp->columns[c];
        lp->support.loads[lp->support.count++] = (Load){edge.from, edge.to, amount};
        lp->visits[edge.from] += amount / 2;
        lp->visits[edge.to] += amount / 2;
    }
    for (int r = 0; r < lp->row_count; r++) {
        Row *row = &lp->rows[r];
        row->price = max_double(0, glp_get_row_dual(lp->problem, r + 1)) * lp->scale;
        row->idle = glp_get_row_stat(lp->problem, r + 1) == GLP_BS ? row->idle + 1 : 0;
    }
    lp->shortfall = glp_get_col_prim(lp->problem, SHORTFALL_COLUMN);
    lp->objective = glp_get_obj_val(lp->problem);
}

/* The rows with a price, arranged so that an edge finds those that it crosses at once. */
typedef struct {
    double *per_crossing;
    Word *holding; /* per vertex, the rows whose side holds it */
    double *per_end;
    int count, words;
} Prices;

static Prices prices_of(const TourLp *lp, Arena *arena) {
    const Instance *instance = lp->groups->instance;
    Prices prices = {.per_crossing = ALLOC(arena, double, lp->row_count),
                     .per_end = ALLOC(arena, double, instance->n)};
    for (int r = 0; r < lp->row_count; r++)
        prices.count += lp->rows[r].price > 0;
    prices.words = bits_words(prices.count);
    prices.holding = ALLOC(arena, Word, (size_t)instance->n * prices.words);
    for (int r = 0, index = 0; r < lp->row_count; r++) {
        const Row *row = &lp->rows[r];
        if (row->price == 0)
            continue;
        FOR_EACH_BIT (v, row->side, instance->vertex_words)
            bits_add(prices.holding + (size_t)v * prices.words, index);
        prices.per_crossing[index++] = row->kind == ROW_ONCE ? -row->price : row->price;
        if (row->kind == ROW_REACH)
            prices.per_end[row->subject] += row->price;
    }
    return prices;
}

/* Lowered by the most that rounding can have added. */
static double reduced_length(const Prices *prices, Edge edge, double *steps) {
    const Word *from = prices->holding + (size_t)edge.from * prices->words;
    const Word *to = prices->holding + (size_t)edge.to * prices->words;
    double sum = edge.length + prices->per_end[edge.from] + prices->per_end[edge.to], size = sum;
    for (int w = 0; w < prices->words; w++) {
        for (Word rest = from[w] ^ to[w]; rest; rest &= rest - 1) {
            double price = prices->per_crossing[w * WORD_BITS + __builtin_ctzll(rest)];
            sum -= price;
            size += fabs(price);
            *steps += 2;
        }
    }
    return sum - (prices->count + 2) * DBL_EPSILON * size;
}

/* Weak duality: a tour is as long as the prices times the right sides, plus its reduced length. */
static void find_bound(TourLp *lp) {
    Arena *scratch = lp->effort->job->arena;
    ArenaMark mark = arena_mark(scratch);
    Prices prices = prices_of(lp, scratch);
    double sum = 0, size = 0, steps = (double)prices.count * lp->groups->instance->n;
    int terms = prices.count + 1;
    for (int r = 0; r < lp->row_count; r++) {
        double term = lp->rows[r].price * right_side(lp, &lp->rows[r]);
        sum += term;
        size += fabs(term);
    }
    for (int e = 0; e < lp->graph->edge_count; e++) {
        EdgeUse *use = &lp->uses[e];
        if (use->most == 0)
            continue;
        use->reduced = reduced_length(&prices, lp->graph->edges[e], &steps);
        double term = use->reduced * (use->reduced < 0 ? use->most : use->least);
        sum += term;
        size += fabs(term);
        terms += term != 0;
        steps += 12;
    }
    lp->bound = max_double(0, sum - terms * DBL_EPSILON * size);
    arena_release(scratch, mark);
    effort_spend(lp->effort, steps + lp->graph->edge_count);
}

void tour_lp_solve(TourLp *lp) {
    double before = lp->objective;
    int pivots = lp->row_count > 0 ? simplex_solve(lp->effort->job, lp->problem, lp->arena) : 0;
    double entries = glp_get_num_nz(lp->problem), lines = lp->row_count + lp->column_count;
    effort_spend(lp->effort,
                 2e4 + 80 * entries + 300 * lines + pivots * (2 * entries + 30 * lines));
    read_solution(lp);
    if (fabs(lp->objective - before) > LEAST_GAIN) /* otherwise rows could come and go for ever */
        drop_idle_rows(lp);
    find_bound(lp);
}
