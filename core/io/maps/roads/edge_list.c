/* Delimited text with a road on each line. Its nodes are whatever the roads name. */
#include "core/io/maps/roads/network.h"
#include "core/io/maps/roads/road_columns.h"
#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/headings.h"
#include "core/io/table/cells/numerals.h"
#include "core/io/table/columns/amounts.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_TITLES = 100 };
static const char digits[] = "0123456789";

typedef struct {
    Sheet sheet;
    int columns[ROAD_COLUMNS];
    int header; /* its place among the rows, or NONE */
} EdgeList;

/* Equal for the spellings of one node. pandas writes 7 as 7.0 in a mixed table. */
static const char *node_key(Arena *arena, const char *text) {
    text = cell_fold(arena, text, true);
    const char *rest = text + strspn(text, digits);
    if (rest == text || (*rest && strcmp(rest, ".0") != 0))
        return text;
    while (*text == '0' && text + 1 < rest)
        text++;
    return arena_format(arena, "%.*s", (int)(rest - text), text);
}

static bool is_whole(const char *name) {
    return *name && !name[strspn(name, digits)];
}

static int node_of(Network *network, InternTable *keys, const char *text) {
    const char *key = node_key(keys->arena, text);
    int node = intern_text(keys, key);
    if (node == network->n)
        APPEND(keys->arena, const char *, network->names, network->n, is_whole(key) ? key : text);
    return node;
}

static const Row *first_full_row(const Sheet *sheet) {
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++)
        if (row_filled(row) >= ROAD_COLUMNS && !row_is_comment(row))
            return row;
    return NULL;
}

/* Whether a row cannot be a road with a slip in its length: nothing else names its ends. */
static bool heads_the_others(const EdgeList *list, const Row *first) {
    const Sheet *sheet = &list->sheet;
    if (is_quantity(row_cell(first, list->columns[ROAD_LENGTH])))
        return false;
    for (int end = ROAD_FROM; end <= ROAD_TO; end++) {
        const char *name = row_cell(first, list->columns[end]);
        if (is_quantity(name))
            return false;
        for (const Row *row = first + 1; row < sheet->rows + sheet->row_count; row++)
            if (!rows_equal(row, first) &&
                (strcmp(row_cell(row, list->columns[ROAD_FROM]), name) == 0 ||
                 strcmp(row_cell(row, list->columns[ROAD_TO]), name) == 0))
                return false;
    }
    return true;
}

static bool counts_its_columns(const Row *row) {
    for (int c = 0; c < row->count; c++)
        if (strcmp(row->cells[c], line_of("%d", c).text) != 0)
            return false;
    return true;
}

static bool find_by_place(EdgeList *list, const char *const *names, const Row *first) {
    Sheet *sheet = &list->sheet;
    if (!road_columns_by_name(sheet, names, list->columns))
        return false;
    if (counts_its_columns(first) && !sheet->reading->options->literal)
        return reading_fail(sheet->reading, first->line,
                            "this may be a road, or the header that pandas writes; add --literal "
                            "for a road, or for a header name the columns by it, without @");
    list->header = heads_the_others(list, first) ? (int)(first - sheet->rows) : NONE;
    return true;
}

static bool try_header(EdgeList *list, const Row *row, const char *const *names) {
    Sheet *sheet = &list->sheet;
    sheet->header = *row;
    sheet->width = row->count;
    list->header = (int)(row - sheet->rows);
    return names ? road_columns_by_name(sheet, names, list->columns)
                 : road_columns_by_heading(row, list->columns);
}

static bool refuse_headings(const EdgeList *list) {
    const int *columns = list->columns;
    const char *cause = columns[ROAD_FROM] == NONE ? "no headings such as from and to name the ends"
                        : columns[ROAD_FROM] < 0 || columns[ROAD_TO] < 0
                            ? "several columns could be the ends"
                        : columns[ROAD_LENGTH] == NONE ? "no heading names the length"
                                                       : "several columns could be the length";
    return reading_fail(list->sheet.reading, list->sheet.header.line,
                        "%s of a road; add columns=FROM:TO:LENGTH, each a heading or a place such "
                        "as @2%s",
                        cause,
                        columns[ROAD_FROM] == NONE
                            ? ". If this is a table of tests, it has outcomes and not distances"
                            : "");
}

static bool find_columns(EdgeList *list) {
    Sheet *sheet = &list->sheet;
    const Reading *reading = sheet->reading;
    const Row *first = first_full_row(sheet);
    if (!first)
        return reading_fail(reading, 0,
                            "no line has three cells; give each road's two ends and its length, or "
                            "a map in DIMACS, TNTP, TSPLIB, SteinLib or instance JSON");
    const char *given[ROAD_COLUMNS], *const *names = reading->options->columns ? given : NULL;
    if (names && !road_column_names(reading, given))
        return false;
    if (names && *names[0] == '@' && *names[1] == '@' && *names[2] == '@')
        return find_by_place(list, names, first);
    for (int r = 0; r < sheet->row_count && r < MOST_TITLES; r++)
        if (try_header(list, &sheet->rows[r], names))
            return true;
    return try_header(list, first, names) || (!names && refuse_headings(list));
}

/* A comment, a repeat of the header, a line of prose, a total or a title. */
static bool is_no_road(const EdgeList *list, int place) {
    const Row *row = &list->sheet.rows[place];
    const char *length = row_cell(row, list->columns[ROAD_LENGTH]);
    bool lacks_an_end =
        !*row_cell(row, list->columns[ROAD_FROM]) || !*row_cell(row, list->columns[ROAD_TO]);
    return row_is_comment(row) ||
           (row_filled(row) == 1 && row_is_surely_note(&list->sheet, row, ROAD_COLUMNS)) ||
           (lacks_an_end && heading_is(row_first_text(row), HEADING_TOTAL)) ||
           (place < list->header && !(is_quantity(length) && row_filled(row) >= ROAD_COLUMNS)) ||
           (list->header != NONE && rows_equal(row, &list->sheet.rows[list->header]));
}

static bool check_row(const EdgeList *list, const Row *row, const Row *model) {
    const Reading *reading = list->sheet.reading;
    if (row < model && list->header != NONE)
        return reading_fail(reading, row->line,
                            "this may be a road or a title; move it below the header, or begin it "
                            "with '# '");
    if (row->count < row_extent(model))
        return reading_fail(reading, row->line,
                            "it ends after %d of the %d cells of line %d; complete it or, if the "
                            "file was cut short, copy it again",
                            row->count, row_extent(model), model->line);
    if (row_extent(row) > model->count)
        return reading_fail(reading, row->line,
                            "it has %d cells, but line %d has %d; give each column a heading, and "
                            "quote any cell that holds the separator",
                            row_extent(row), model->line, model->count);
    for (int end = ROAD_FROM; end <= ROAD_TO; end++) {
        const char *name = row_cell(row, list->columns[end]);
        if (!*name || (is_one_of(name, "?|NA|N/A|#N/A|NaN|null") && !reading->options->literal))
            return reading_fail(reading, row->line,
                                "a road needs both its ends, and one is '%s'; name the node, or "
                                "delete the line%s",
                                name, *name ? ", or add --literal if that is its name" : "");
    }
    return true;
}

/* As pgRouting's reverse_cost, which would otherwise be ignored like any further column. */
static bool check_way_back(const EdgeList *list, const Row *row, const Row *header) {
    const Reading *reading = list->sheet.reading;
    if (list->header == NONE || reading->options->columns || reading->options->literal)
        return true;
    for (int c = 0; c < header->count; c++)
        if (strncasecmp(header->cells[c], "reverse", strlen("reverse")) == 0 &&
            is_quantity(row_cell(row, c)) &&
            strcmp(row_cell(row, c), row_cell(row, list->columns[ROAD_LENGTH])) != 0)
            return reading_fail(reading, row->line,
                                "'%.40s' may give another length for the way back; give each "
                                "direction a line, with two-way=, or choose one length with "
                                "columns=FROM:TO:LENGTH",
                                header->cells[c]);
    return true;
}

static bool read_roads(const EdgeList *list, Network *network, InternTable *nodes) {
    const Sheet *sheet = &list->sheet;
    const Reading *reading = sheet->reading;
    const Row *model = list->header == NONE ? first_full_row(sheet) : &sheet->rows[list->header];
    Amounts amounts = amounts_new(reading, sheet->separator, "length", sheet->row_count);
    network->roads = ALLOC(reading->scratch, Road, sheet->row_count);
    amounts.count = 0;
    for (int r = 0; r < sheet->row_count; r++) {
        const Row *row = &sheet->rows[r];
        if (is_no_road(list, r))
            continue;
        if (!check_row(list, row, model) || !check_way_back(list, row, model))
            return false;
        int from = node_of(network, nodes, row->cells[list->columns[ROAD_FROM]]);
        int to = node_of(network, nodes, row->cells[list->columns[ROAD_TO]]);
        network->roads[network->road_count++] = (Road){{from, to, 0}, row->line};
        amounts.lines[amounts.count] = row->line;
        amounts.texts[amounts.count++] = row_cell(row, list->columns[ROAD_LENGTH]);
    }
    if (amounts.count == 0)
        return reading_fail(reading, model->line,
                            "there is a header but no road; add a line for each");
    double *lengths = ALLOC(reading->scratch, double, amounts.count);
    if (!amounts_read(&amounts, lengths))
        return false;
    for (int r = 0; r < amounts.count; r++) {
        if (lengths[r] > MAX_LENGTH)
            return reading_fail(reading, amounts.lines[r],
                                "the length is past the limit of %g; use a larger unit",
                                MAX_LENGTH);
        network->roads[r].edge.length = lengths[r];
    }
    return true;
}

/* A slip of case, spacing or punctuation, or a road put aside as #1,2,5, would make a node of its
 * own. */
static bool check_spellings(const Network *network) {
    const Reading *reading = network->reading;
    InternTable folded = {.arena = reading->scratch};
    for (int node = 0; node < network->n && !reading->options->literal; node++) {
        const char *name = network->names[node];
        int twin =
            intern_text(&folded, cell_loose_key(reading->scratch, name + (*name == '#'), false));
        if (twin == node)
            continue;
        const Road *road = network->roads;
        while (road->edge.from != node && road->edge.to != node)
            road++;
        return reading_fail(reading, road->line,
                            "'%s' and '%s' may be one node; spell them alike, or add --literal if "
                            "they are two",
                            name, network->names[twin]);
    }
    return true;
}

static int compare_whole(const void *left, const void *right) {
    const char *a = *(const char *const *)left, *b = *(const char *const *)right;
    return strlen(a) == strlen(b) ? strcmp(a, b) : strlen(a) < strlen(b) ? -1 : 1;
}

/* Numbers are put in order, so that a network is the same map in every format. */
static void sort_if_numbered(Network *network, const InternTable *nodes) {
    Arena *arena = network->reading->scratch;
    for (int node = 0; node < network->n; node++)
        if (!is_whole(network->names[node]))
            return;
    qsort((void *)network->names, network->n, sizeof *network->names, compare_whole);
    int *place = ALLOC(arena, int, network->n);
    for (int node = 0; node < network->n; node++)
        place[interned_text(nodes, network->names[node])] = node;
    for (Road *road = network->roads; road < network->roads + network->road_count; road++)
        road->edge = (Edge){place[road->edge.from], place[road->edge.to], road->edge.length};
}

static bool find_root(Network *network) {
    const Reading *reading = network->reading;
    if (!reading->options->root)
        return true;
    const char *key = node_key(reading->scratch, reading->options->root);
    for (network->root = 0; network->root < network->n; network->root++)
        if (strcmp(node_key(reading->scratch, network->names[network->root]), key) == 0)
            return true;
    return reading_fail(reading, 0,
                        "no road meets the root, '%s'; give one of the nodes, such as %s",
                        reading->options->root, network->names[0]);
}

bool read_edge_list_instance(Reading *reading) {
    EdgeList list = {0};
    Network network = {.reading = reading};
    InternTable nodes = {.arena = reading->scratch};
    if (!sheet_from_text(reading, &list.sheet) || !find_columns(&list) ||
        !read_roads(&list, &network, &nodes))
        return false;
    if (!check_spellings(&network))
        return false;
    sort_if_numbered(&network, &nodes);
    return find_root(&network) && network_pose(&network);
}
