#include "bench/plan/order.h"

#include "solvers/solver_name.h"

#include <float.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#define OVER "over:"
#define LEAST_INCHES 1.5
#define MOST_INCHES 30.0
enum { MOST_DIGITS = 12 };

const char *const kind_names[] = {"ratio", "time", "profile", "distribution", "trade-off", "versus",
                                  "slack", "rho",  NULL};
static const char *const quantity_names[] = {"ratio",           "ratio-at-most", "cost",
                                             "seconds",         "over-best",     "share-of-bound",
                                             "integrality-gap", "over:SOLVER",   NULL};
static const char *const scale_names[] = {"linear", "log", NULL};
static const char *const key_places[] = {"below",        "above",     "right",
                                         "top-left",     "top-right", "bottom-left",
                                         "bottom-right", "none",      NULL};
const char *const statistic_names[] = {"mean", "median", "worst", "ci", NULL};

#define IN(member) .field = offsetof(Order, member)

const Option order_options[] = {
    {"group", 0, "G[,G...]", .help = "the [instances] sections to show (default: all)"},
    {"where", 0, "PARAMETER=VALUE[,...]", .help = "only the grid points with these values"},
    {"solver", 's', "SOLVER[,SOLVER...]", .help = "the solvers to show, in this order"},
    {"label", 0, "NAME=TEXT[,...]", .help = "what to call a solver or a group; may be repeated"},
    {"y", 0, "MEASURE",
     "ratio (the default, if any optimum is known), ratio-at-most, over-best, over:SOLVER, "
     "share-of-bound, integrality-gap, cost or seconds",
     .choices = quantity_names},
    {"statistic", 0, "mean|ci|median|worst[,...]",
     .help =
         "over the repeats: a panel or a column for each; ci is the mean with its 95% interval"},
    {0},
};

const Option figure_options[] = {
    {"kind", 0, "KIND",
     "ratio (the default), time, slack, distribution, profile, trade-off, versus or rho",
     TAKES_CHOICE(kind_names)},
    {"x", 0, "PARAMETER", .help = "what the curves or bars run over (default: the group's axis)"},
    {"no-bounds", 0, NULL, "leave out the proven bounds", IN(hides_bounds)},
    {"no-fit", 0, NULL, "leave out the fits to log m", IN(hides_fits)},
    {"y-scale", 0, "linear|log", "of the axis for what is shown", TAKES_CHOICE(scale_names)},
    {"y-range", 0, "LOW:HIGH", .help = "the ends of that axis; either may be left out"},
    {"size", 0, "WIDTHxHEIGHT", .help = "in inches (default: 3.4 wide, and as high as it needs)"},
    {"title", 0, "TEXT", "a heading above it", IN(title)},
    {"x-label", 0, "TEXT", "of the horizontal axis", IN(x_label)},
    {"y-label", 0, "TEXT", "of the vertical axis", IN(y_label)},
    {"key", 0, "PLACE", "below, above, right, a corner such as top-left, or none",
     TAKES_CHOICE(key_places), IN(key)},
    {"font-size", 0, "POINTS", "of the axes' labels; the rest follows (default 8)",
     TAKES_NUMBER(5, 30), IN(font_size)},
    {0},
};

const Option table_options[] = {
    {"pool", 0, NULL, "a row for each group, not for each grid point", IN(pools)},
    {"transpose", 0, NULL, "solvers in rows", IN(transposes)},
    {"tex-label", 0, "NAME=TEX[,...]", .help = "LaTeX for a solver, a group or a parameter"},
    {"digits", 0, "N", "digits after the decimal point", TAKES_INTEGER(0, MOST_DIGITS), IN(digits)},
    {"width", 0, "INCHES", "that the LaTeX table may take (default 3.2, one column of two)",
     TAKES_NUMBER(LEAST_INCHES, MOST_INCHES), IN(width)},
    {0},
};

Order order_new(Arena *arena, OrderKind kind) {
    return (Order){.kind = kind,
                   .groups = names_new(arena),
                   .solvers = names_new(arena),
                   .y = QUANTITY_OPEN,
                   .y_scale = SCALE_OPEN,
                   .y_low = NAN,
                   .y_high = NAN,
                   .width = NAN,
                   .height = NAN,
                   .font_size = USUAL_FONT_SIZE,
                   .digits = NONE};
}

/* A name that holds a comma is taken whole. */
static Names items_of(Arena *arena, const char *list, const char *const *known) {
    Names items = names_new(arena);
    char *rest = arena_string(arena, list);
    for (char *item; (item = strsep(&rest, name_is_among(list, known) ? "" : ","));)
        if (*text_trimmed(item))
            names_add(arena, &items, text_trimmed(item));
    if (items.count == 0)
        names_add(arena, &items, list);
    return items;
}

static Names solver_names(Arena *arena, const OrderChoices *choices) {
    Names names = names_new(arena);
    for (int s = 0; s < choices->solver_count; s++)
        names_add(arena, &names, choices->solvers[s].name);
    return names;
}

static bool add_groups(Arena *arena, Order *order, const OrderChoices *choices, const char *list,
                       Error *error) {
    int index;
    for (const char **item = items_of(arena, list, choices->groups.items).items; *item; item++) {
        if (!parse_choice("group", *item, choices->groups.items, &index, error))
            return false;
        names_add(arena, &order->groups, choices->groups.items[index]);
    }
    return true;
}

/* A name without parameters that no solver has stands for all that have it with some. */
static bool add_solver(Arena *arena, Order *order, Names known, const char *name, Error *error) {
    bool found = name_is_among(name, known.items);
    if (found)
        names_add(arena, &order->solvers, name);
    for (const char **each = known.items; *each && !name_is_among(name, known.items); each++) {
        SolverName bare = solver_name_parse(arena, *each);
        bare.parameters = (Assignments){0};
        if (strcmp(solver_name_text(arena, bare), name) != 0)
            continue;
        names_add(arena, &order->solvers, *each);
        found = true;
    }
    int index;
    if (found || !parse_choice("solver", name, known.items, &index, error))
        return found;
    names_add(arena, &order->solvers, known.items[index]);
    return true;
}

static bool add_solvers(Arena *arena, Order *order, const OrderChoices *choices, const char *list,
                        Error *error) {
    Names known = solver_names(arena, choices);
    for (const char **item = items_of(arena, list, known.items).items; *item; item++)
        if (!add_solver(arena, order, known, *item, error))
            return false;
    return true;
}

/* The longest name that the text starts with, before an equals sign; names hold some. */
static const char *labelled_name(Names known, const char *text) {
    const char *longest = NULL;
    for (const char **name = known.items; *name; name++) {
        size_t length = strlen(*name);
        if (strncmp(text, *name, length) == 0 && text[length] == '=' &&
            (!longest || length > strlen(longest)))
            longest = *name;
    }
    return longest;
}

static Names varied_parameters(Arena *arena, const OrderChoices *choices) {
    Names names = names_new(arena);
    for (int p = 0; p < choices->point_count; p++)
        FOR_EACH_ASSIGNMENT (each, choices->points[p].parameters)
            names_add(arena, &names, each->name);
    return names;
}

bool tex_is_whole(const char *text) {
    int depth = 0;
    bool is_mathematics = false;
    for (; *text && *text != '%' && depth >= 0; text++) {
        depth += (*text == '{') - (*text == '}');
        is_mathematics ^= *text == '$';
        if (*text == '\\' && !*++text)
            return false;
    }
    return !*text && depth == 0 && !is_mathematics;
}

/* A comma belongs to the label, unless another NAME= follows it. */
static bool add_labels(Arena *arena, Order *order, const OrderChoices *choices, bool is_tex,
                       const char *text, Error *error) {
    Names known = solver_names(arena, choices);
    names_add_all(arena, &known, choices->groups.items);
    if (is_tex)
        names_add_all(arena, &known, varied_parameters(arena, choices).items);
    while (*text) {
        const char *name = labelled_name(known, text), *equals = strrchr(text, '=');
        int index;
        if (!name && equals &&
            !parse_choice("name", line_of("%.*s", (int)(equals - text), text).text, known.items,
                          &index, error))
            return false;
        if (!name || !text[strlen(name) + 1])
            return error_set(error, "write NAME=TEXT, as in '%s=Ours'; not '%s'", known.items[0],
                             text);
        const char *start = text + strlen(name) + 1, *end = start;
        while (*end &&
               !(*end == ',' && labelled_name(known, end + 1) &&
                 (!is_tex || tex_is_whole(arena_format(arena, "%.*s", (int)(end - start), start)))))
            end++;
        const char *label = arena_format(arena, "%.*s", (int)(end - start), start);
        if (is_tex && !tex_is_whole(label))
            return error_set(error,
                             "'%s' would break the table; close each { and $, and write %% as \\%%",
                             label);
        assignments_add(arena, is_tex ? &order->tex_labels : &order->labels, name, label);
        text = end + (*end != '\0');
    }
    return true;
}

static bool add_condition(Arena *arena, Order *order, const OrderChoices *choices, const char *text,
                          Error *error) {
    char *value = arena_string(arena, text);
    const char *name = strsep(&value, "=");
    Names names = varied_parameters(arena, choices), values = names_new(arena);
    int index;
    if (!value)
        return error_set(error, "write PARAMETER=VALUE, as in prior=zipf; not '%s'", text);
    if (names.count == 0)
        return error_set(error, "no parameter varies in this experiment; leave it off");
    if (!parse_choice("parameter", name, names.items, &index, error))
        return false;
    name = names.items[index];
    for (int p = 0; p < choices->point_count; p++)
        if (assignments_find(choices->points[p].parameters, name))
            names_add(arena, &values, assignments_find(choices->points[p].parameters, name));
    if (!parse_choice("value", value, values.items, &index, error))
        return false;
    assignments_add(arena, &order->where, name, values.items[index]);
    return true;
}

static bool add_conditions(Arena *arena, Order *order, const OrderChoices *choices,
                           const char *list, Error *error) {
    for (const char **item = items_of(arena, list, (const char *const[]){NULL}).items; *item;
         item++)
        if (!add_condition(arena, order, choices, *item, error))
            return false;
    return true;
}

static bool set_x(Arena *arena, Order *order, const OrderChoices *choices, const char *name,
                  Error *error) {
    Names names = varied_parameters(arena, choices);
    names_add_all(arena, &names, choices->axes.items);
    names_add_all(arena, &names, (const char *const[]){"m", "n", NULL});
    int index;
    if (!parse_choice("parameter", name, names.items, &index, error))
        return false;
    order->x = names.items[index];
    return true;
}

static bool add_statistics(Arena *arena, Order *order, const char *list, Error *error) {
    for (const char **item = items_of(arena, list, statistic_names).items; *item; item++) {
        int index, at = 0;
        if (!parse_choice("statistic", *item, statistic_names, &index, error))
            return false;
        if (index == STATISTIC_CI && order->kind != KIND_TABLE) /* a figure's mean has it anyway */
            index = STATISTIC_MEAN;
        while (at < order->statistic_count && order->statistics[at] != (Statistic)index)
            at++;
        if (at == order->statistic_count)
            order->statistics[order->statistic_count++] = (Statistic)index;
    }
    return true;
}

static bool parse_end(char *text, double *end, Error *error) {
    *end = NAN;
    text = text_trimmed(text);
    return !*text || strcmp(text, "*") == 0 ||
           parse_number("", text, -DBL_MAX, DBL_MAX, end, error);
}

static bool set_range(Arena *arena, Order *order, const char *text, Error *error) {
    char *high = arena_string(arena, text), *low = strsep(&high, ":");
    if (!high || !parse_end(low, &order->y_low, error) || !parse_end(high, &order->y_high, error))
        return error_set(error, "write LOW:HIGH, as in 1:1.15; not '%s'", text);
    return !(order->y_low >= order->y_high) ||
           error_set(error, "the range %s is empty; write LOW:HIGH with LOW below HIGH", text);
}

static bool set_size(Arena *arena, Order *order, const char *text, Error *error) {
    char *height = arena_string(arena, text), *width = strsep(&height, "xX");
    return (height &&
            parse_number("", text_trimmed(width), LEAST_INCHES, MOST_INCHES, &order->width,
                         error) &&
            parse_number("", text_trimmed(height), LEAST_INCHES, MOST_INCHES, &order->height,
                         error)) ||
           error_set(error,
                     "write WIDTHxHEIGHT in inches, each from %g to %g, as in 3.4x2.5; not '%s'",
                     LEAST_INCHES, MOST_INCHES, text);
}

static bool is(const char *name, const char *option) {
    return strcmp(name, option) == 0;
}

static bool set_y(Arena *arena, Order *order, const OrderChoices *choices, const char *value,
                  Error *error) {
    Names solvers = solver_names(arena, choices);
    bool has_baseline = strncasecmp(value, OVER, strlen(OVER)) == 0;
    int index;
    if (has_baseline ? !parse_choice("solver", value + strlen(OVER), solvers.items, &index, error)
                     : !parse_choice("value", value, quantity_names, &index, error))
        return false;
    order->y = has_baseline ? QUANTITY_OVER_SOLVER : (Quantity)index;
    order->baseline = has_baseline ? solvers.items[index] : NULL;
    return true;
}

static bool set_plain(Order *order, const Option *option, const char *value, Error *error) {
    int index = 0;
    if (option->choices && !parse_choice("value", value, option->choices, &index, error))
        return false;
    if (option->choices == kind_names)
        order->kind = (OrderKind)index;
    if (option->choices == scale_names)
        order->y_scale = (Scale)index;
    return !option->field ||
           option_store(option, "it", option->choices ? option->choices[index] : value, order,
                        error);
}

bool order_set(Arena *arena, Order *order, const OrderChoices *choices, const char *name,
               const char *value, Error *error) {
    if (is(name, "group"))
        return add_groups(arena, order, choices, value, error);
    if (is(name, "where"))
        return add_conditions(arena, order, choices, value, error);
    if (is(name, "solver"))
        return add_solvers(arena, order, choices, value, error);
    if (is(name, "label") || is(name, "tex-label"))
        return add_labels(arena, order, choices, is(name, "tex-label"), value, error);
    if (is(name, "x"))
        return set_x(arena, order, choices, value, error);
    if (is(name, "statistic"))
        return add_statistics(arena, order, value, error);
    if (is(name, "y"))
        return set_y(arena, order, choices, value, error);
    if (is(name, "y-range"))
        return set_range(arena, order, value, error);
    if (is(name, "size"))
        return set_size(arena, order, value, error);
    return set_plain(order,
                     option_named(order->kind == KIND_TABLE ? table_options : figure_options, name),
                     value, error);
}

static bool check_y(const Order *order, Error *error) {
    const char *kind = kind_names[order->kind];
    if ((order->kind == KIND_SLACK || order->kind == KIND_RHO) && order->y != QUANTITY_OPEN)
        return error_set(error, "a %s figure has no y to choose; leave y off", kind);
    if (order->kind == KIND_SLACK && (order->y_scale == SCALE_LINEAR || order->y_high <= 1))
        return error_set(
            error,
            "factors stack on a log axis from 1; leave y-scale off, and let a y-range end above 1");
    if (order->kind == KIND_PROFILE &&
        (order->y == QUANTITY_SHARE_OF_BOUND || order->y == QUANTITY_INTEGRALITY_GAP ||
         order->y == QUANTITY_OVER_SOLVER))
        return error_set(
            error, "a profile divides by the best of its solvers; for y choose cost or seconds");
    if (order->kind == KIND_TIME && order->y != QUANTITY_OPEN && order->y != QUANTITY_SECONDS)
        return error_set(error,
                         "a time figure shows seconds; leave y off, or choose the kind ratio");
    if (order->kind == KIND_TRADE_OFF && order->y == QUANTITY_SECONDS)
        return error_set(error, "a trade-off figure has seconds on its other axis; for y choose "
                                "ratio, ratio-at-most or cost");
    return true;
}

bool order_check(const Order *order, Error *error) {
    if (order->kind == KIND_TABLE)
        return true;
    const char *kind = kind_names[order->kind];
    bool has_curves = order->kind == KIND_RATIO || order->kind == KIND_TIME;
    if (order->x && !has_curves && order->kind != KIND_SLACK)
        return error_set(
            error,
            "a %s figure has no x to choose; leave x off, or choose the kind ratio, time or slack",
            kind);
    if (order->statistic_count > (has_curves ? STATISTIC_COUNT : order->kind == KIND_TRADE_OFF))
        return error_set(error,
                         "a %s figure takes %s statistic; the kinds ratio and time take several",
                         kind, order->kind == KIND_TRADE_OFF ? "one" : "no");
    if (order->kind == KIND_VERSUS && order->solvers.count != 0 && order->solvers.count != 2)
        return error_set(error, "a versus figure compares two solvers; name exactly two");
    if (order->y_scale == SCALE_LOG && (order->y_low <= 0 || order->y_high <= 0))
        return error_set(
            error, "a log axis cannot reach 0; give a y-range above 0, or the y-scale linear");
    return check_y(order, error);
}

const char *order_label(const Order *order, const char *name, const char *otherwise) {
    const char *label = assignments_find(order->labels, name);
    return label ? label : otherwise;
}

bool order_takes(const Order *order, const char *group, const GridPoint *point) {
    if (order->groups.count > 0 && !name_is_among(group, order->groups.items))
        return false;
    FOR_EACH_ASSIGNMENT (condition, order->where) {
        const char *value = assignments_find(point->parameters, condition->name);
        bool is_met = false;
        FOR_EACH_ASSIGNMENT (other, order->where)
            is_met |= value && is(other->name, condition->name) && is(other->value, value);
        if (!is_met)
            return false;
    }
    return true;
}
