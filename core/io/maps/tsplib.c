#include "core/io/maps/tsplib.h"

#include "core/io/maps/tsplib_weights.h"
#include "core/io/maps/words.h"
#include "core/support/compare.h"

#include <string.h>
#include <strings.h>

#define MAX_COORDINATE 1e90 /* so that every distance is below MAX_LENGTH */

typedef struct {
    Words words;
    Arena *arena;
    TsplibFile *file;
    int weight_type, layout; /* or NONE */
    int declared_sets;
    bool grouped;
    double diagonal; /* its first entry */
    Coordinates *coordinates;
} Parser;

/* Each keyword's reader stops where the next keyword begins. */
static bool skip_line(Parser *parser) {
    words_next_line(&parser->words);
    return true;
}

static bool skip_numbers(Parser *parser) {
    while (words_reach_number(&parser->words))
        words_take(&parser->words);
    return true;
}

static bool read_fixed_edges(Parser *parser) {
    Words *words = &parser->words;
    if (words_reach_number(words) && *words->rest != '-')
        return words_fail(words, "no problem here can force a tour to use an edge; delete the "
                                 "FIXED_EDGES_SECTION to solve the map without");
    return skip_numbers(parser);
}

static bool read_type(Parser *parser) {
    const char *type = words_take(&parser->words);
    if (!type)
        return words_fail(&parser->words, "TYPE has no value; give TSP or GTSP");
    if (strcasecmp(type, "ATSP") == 0 || strcasecmp(type, "AGTSP") == 0)
        return words_fail(&parser->words,
                          "TYPE %s is asymmetric, but a metric is the same in both "
                          "directions; use a symmetric file, of TYPE TSP or GTSP",
                          type);
    parser->grouped = strcasecmp(type, "GTSP") == 0;
    if (!parser->grouped && strcasecmp(type, "TSP") != 0)
        return words_fail(&parser->words,
                          "TYPE %s cannot be read as an instance; use a file of "
                          "TYPE TSP or GTSP",
                          type);
    return skip_line(parser);
}

static bool read_dimension(Parser *parser) {
    Words *words = &parser->words;
    double claimed;
    if (!words_number(words, "DIMENSION", 1, HUGE_VAL, &claimed))
        return false;
    if (claimed > MAX_MATRIX_VERTICES)
        return words_fail(words, "DIMENSION %.15g is past the limit of %d nodes; use a smaller map",
                          claimed, MAX_MATRIX_VERTICES);
    parser->file->n = (int)claimed;
    if (parser->file->n != claimed)
        return words_fail(words, "DIMENSION is %g; give a whole number of nodes", claimed);
    return skip_line(parser);
}

static bool read_set_count(Parser *parser) {
    return words_integer(&parser->words, "GTSP_SETS", 1, MAX_SCENARIOS - 1,
                         &parser->declared_sets) &&
           skip_line(parser);
}

static bool read_weight_type(Parser *parser) {
    return words_keyword(&parser->words, "EDGE_WEIGHT_TYPE", weight_type_names,
                         &parser->weight_type) &&
           skip_line(parser);
}

static bool read_layout(Parser *parser) {
    return words_keyword(&parser->words, "EDGE_WEIGHT_FORMAT", matrix_layout_names,
                         &parser->layout) &&
           skip_line(parser);
}

static bool require(Parser *parser, bool given, const char *keyword) {
    return given || words_fail(&parser->words, "this section needs %s; add it above", keyword);
}

static bool read_position(Parser *parser, Coordinates *position) {
    Words *words = &parser->words;
    bool spatial = weight_type_is_3d(parser->weight_type);
    if (!words_number(words, "x", -MAX_COORDINATE, MAX_COORDINATE, &position->x) ||
        !words_number(words, "y", -MAX_COORDINATE, MAX_COORDINATE, &position->y))
        return false;
    if (spatial && !words_number(words, "z", -MAX_COORDINATE, MAX_COORDINATE, &position->z))
        return false;
    return words_end_line(words, spatial ? "the node, x, y and z" : "the node, x and y");
}

/* These serve only to draw the map, so a fault in them loses only that. */
static bool read_display_points(Parser *parser) {
    Words *words = &parser->words;
    int n = parser->file->n, count = 0, line = words->line, node;
    Point *points = ALLOC(parser->arena, Point, n);
    bool *given = ALLOC(parser->arena, bool, n);
    for (; count < n && words_reach_number(words); count++) {
        if (!words_integer(words, "a node", 1, n, &node) || given[node - 1] ||
            !words_number(words, "x", -MAX_COORDINATE, MAX_COORDINATE, &points[node - 1].x) ||
            !words_number(words, "y", -MAX_COORDINATE, MAX_COORDINATE, &points[node - 1].y) ||
            *words->rest)
            break;
        given[node - 1] = true;
    }
    if (count == n && n > 0)
        parser->file->points = points;
    else
        notify(words->reading->notices,
               "%s, line %d: these coordinates are ignored; to draw the map, give each node once, "
               "with x and y, below DIMENSION",
               words->reading->path, line);
    return skip_numbers(parser);
}

static bool read_coordinates(Parser *parser) {
    Words *words = &parser->words;
    int n = parser->file->n, count = 0, node;
    if (!require(parser, n > 0, "DIMENSION") ||
        !require(parser, parser->weight_type != NONE, "EDGE_WEIGHT_TYPE"))
        return false;
    if (parser->weight_type == WEIGHT_EXPLICIT)
        return read_display_points(parser);
    parser->coordinates = ALLOC(parser->arena, Coordinates, n);
    bool *given = ALLOC(parser->arena, bool, n);
    for (; words_reach_number(words); count++) {
        if (count == n && strcmp(text_trimmed(words->rest), "-1") == 0)
            return skip_line(parser);
        if (count == n)
            return words_fail(words, "there are more nodes than DIMENSION, %d; correct it", n);
        if (!words_integer(words, "a node (TSPLIB counts from 1)", 1, n, &node) ||
            !read_position(parser, &parser->coordinates[node - 1]))
            return false;
        if (given[node - 1])
            return words_fail(words, "node %d is given twice; number the nodes 1 to %d", node, n);
        given[node - 1] = true;
    }
    return count == n || words_fail(words,
                                    "the coordinates end after %d nodes, but DIMENSION is %d; "
                                    "add the rest, or correct it",
                                    count, n);
}

static bool read_entry(Parser *parser, int row, int column) {
    Words *words = &parser->words;
    int n = parser->file->n;
    double length, *distances = parser->file->distances;
    if (!words_reach_number(words))
        return words_fail(words,
                          "the distances end too soon for a %s of DIMENSION %d; add the rest, "
                          "or correct those",
                          matrix_layout_names[parser->layout], n);
    /* Some files mark the diagonal with a huge or negative number. */
    if (!words_number(words, "a distance", row == column ? -MAX_LENGTH : 0, MAX_LENGTH, &length))
        return false;
    if (parser->layout == LAYOUT_FULL_MATRIX && column < row &&
        length != distances[row * n + column])
        return words_fail(words,
                          "the matrix is asymmetric: node %d to %d is %.12g, but the way back "
                          "is %.12g; make them equal",
                          row + 1, column + 1, length, distances[row * n + column]);
    if (row != column) {
        distances[row * n + column] = distances[column * n + row] = length;
        return true;
    }
    if (row == 0)
        parser->diagonal = length;
    /* The upper and lower triangles are equally long, so only this can tell a wrong layout. */
    return parser->layout == LAYOUT_FULL_MATRIX || length == parser->diagonal ||
           words_fail(words,
                      "read as %s, node %d is %.12g from itself; check EDGE_WEIGHT_FORMAT, or "
                      "put 0 on the diagonal",
                      matrix_layout_names[parser->layout], row + 1, length);
}

static bool read_matrix(Parser *parser) {
    int n = parser->file->n;
    if (!require(parser, n > 0, "DIMENSION") ||
        !require(parser, parser->weight_type == WEIGHT_EXPLICIT, "EDGE_WEIGHT_TYPE: EXPLICIT") ||
        !require(parser, parser->layout > LAYOUT_FUNCTION,
                 "an EDGE_WEIGHT_FORMAT such as FULL_MATRIX"))
        return false;
    parser->file->distances = ALLOC(parser->arena, double, n *n);
    for (int row = 0; row < n; row++)
        for (int column = 0; column < n; column++)
            if (layout_lists(parser->layout, row, column) && !read_entry(parser, row, column))
                return false;
    return !words_reach_number(&parser->words) ||
           words_fail(&parser->words,
                      "there are more distances than a %s of DIMENSION %d holds; "
                      "correct those",
                      matrix_layout_names[parser->layout], n);
}

static bool read_set(Parser *parser, VertexGroup *group) {
    Words *words = &parser->words;
    int number, node, *vertices = NULL, count = 0;
    if (!words_integer(words, "a set's number, before its nodes,", 0, parser->declared_sets,
                       &number))
        return false;
    for (;;) {
        if (!words_reach_number(words))
            return words_fail(words, "set %d has no end; close it with -1", number);
        if (*words->rest == '-')
            break;
        if (!words_integer(words, "a node", 1, parser->file->n, &node))
            return false;
        APPEND(parser->arena, int, vertices, count, node - 1);
    }
    *group = (VertexGroup){vertices, count, arena_format(parser->arena, "set %d", number)};
    return words_integer(words, "the end of a set", -1, -1, &node) &&
           (count > 0 ||
            words_fail(words, "set %d is empty; give it a node, or remove it", number));
}

static bool read_sets(Parser *parser) {
    TsplibFile *file = parser->file;
    if (!require(parser, file->n > 0, "DIMENSION") ||
        !require(parser, parser->declared_sets > 0, "GTSP_SETS"))
        return false;
    while (words_reach_number(&parser->words)) {
        VertexGroup group;
        if (!read_set(parser, &group))
            return false;
        APPEND(parser->arena, VertexGroup, file->groups, file->group_count, group);
    }
    return file->group_count == parser->declared_sets ||
           words_fail(&parser->words,
                      "%d sets end here, but GTSP_SETS is %d; correct it, or check "
                      "that each set ends with -1",
                      file->group_count, parser->declared_sets);
}

static const struct {
    const char *name;
    bool (*read)(Parser *parser); /* null at the end of the file */
} keywords[] = {
    {"NAME", skip_line},
    {"COMMENT", skip_line},
    {"TYPE", read_type},
    {"DIMENSION", read_dimension},
    {"GTSP_SETS", read_set_count},
    {"EDGE_WEIGHT_TYPE", read_weight_type},
    {"EDGE_WEIGHT_FORMAT", read_layout},
    {"NODE_COORD_TYPE", skip_line},
    {"DISPLAY_DATA_TYPE", skip_line},
    {"NODE_COORD_SECTION", read_coordinates},
    {"EDGE_WEIGHT_SECTION", read_matrix},
    {"GTSP_SET_SECTION", read_sets},
    {"DISPLAY_DATA_SECTION", read_display_points},
    {"FIXED_EDGES_SECTION", read_fixed_edges},
    {"EOF", NULL},
};
enum { KEYWORD_COUNT = sizeof keywords / sizeof *keywords };

static bool read_keywords(Parser *parser) {
    Words *words = &parser->words;
    const char *names[KEYWORD_COUNT + 1] = {NULL};
    bool seen[KEYWORD_COUNT] = {false};
    for (int i = 0; i < KEYWORD_COUNT; i++)
        names[i] = keywords[i].name;
    words_next_line(words);
    while (*words->rest) {
        int index;
        if (!words_keyword(words, "TSPLIB keyword", names, &index))
            return false;
        if (!keywords[index].read)
            break;
        if (seen[index] && keywords[index].read != skip_line)
            return words_fail(words, "%s is given twice; keep one", names[index]);
        seen[index] = true;
        if (!keywords[index].read(parser))
            return false;
    }
    return true;
}

static void compute_distances(const Parser *parser) {
    int n = parser->file->n;
    double *distances = parser->file->distances = ALLOC(parser->arena, double, n *n);
    for (int u = 0; u < n; u++)
        for (int v = 0; v < u; v++)
            distances[u * n + v] = distances[v * n + u] = tsplib_distance(
                parser->weight_type, parser->coordinates[u], parser->coordinates[v]);
}

/* Rounding can leave little of a map whose points lie in the unit square. */
static bool rounds_coarsely(const Parser *parser) {
    enum { COARSE_DIAMETER = 10 };
    const TsplibFile *file = parser->file;
    bool fractional = false;
    double diameter = 0;
    int collapsed = 0; /* nodes that are no distance from a different point */
    for (int u = 0; u < file->n; u++) {
        Coordinates at = parser->coordinates[u];
        bool collapses = false;
        fractional |= at.x != floor(at.x) || at.y != floor(at.y);
        for (int v = 0; v < u; v++) {
            Coordinates other = parser->coordinates[v];
            diameter = max_double(diameter, file->distances[u * file->n + v]);
            collapses |=
                file->distances[u * file->n + v] == 0 && (at.x != other.x || at.y != other.y);
        }
        collapsed += collapses;
    }
    return fractional && file->n > 1 && (diameter < COARSE_DIAMETER || 10 * collapsed > file->n);
}

static bool check_doubts(const Parser *parser) {
    const Reading *reading = parser->words.reading;
    if (reading->options->literal)
        return true;
    for (int v = 0; parser->weight_type == WEIGHT_GEO && v < parser->file->n; v++) {
        Coordinates at = parser->coordinates[v];
        if (geo_fault(at))
            return reading_fail(
                reading, 0,
                "node %d, at %.10g %.10g, %s. GEO takes degrees and minutes, so "
                "convert decimal degrees (50.75 is written 50.45), or add --literal "
                "to take them as they stand",
                v + 1, at.x, at.y, geo_fault(at));
    }
    return !rounds_coarsely(parser) ||
           reading_fail(reading, 0,
                        "TSPLIB rounds distances to whole numbers, and many here round to 0 or are "
                        "far off; scale the coordinates up, give them as a JSON instance, or add "
                        "--literal to round them");
}

static void keep_points(const Parser *parser) {
    TsplibFile *file = parser->file;
    if (file->points || weight_type_is_3d(parser->weight_type))
        return;
    file->points = ALLOC(parser->arena, Point, file->n);
    for (int v = 0; v < file->n; v++) {
        Coordinates at = parser->coordinates[v];
        bool latitude_first = parser->weight_type == WEIGHT_GEO;
        file->points[v] = latitude_first ? (Point){at.y, at.x} : (Point){at.x, at.y};
    }
}

bool tsplib_parse(Reading *reading, TsplibFile *file) {
    *file = (TsplibFile){0};
    Parser parser = {words_open(reading), reading->scratch, file, .weight_type = NONE,
                     .layout = NONE};
    if (!read_keywords(&parser))
        return false;
    if (parser.coordinates) {
        compute_distances(&parser);
        if (!check_doubts(&parser))
            return false;
        keep_points(&parser);
    }
    if (!file->distances)
        return reading_fail(reading, 0, "there are no distances; add %s",
                            parser.weight_type == WEIGHT_EXPLICIT ? "an EDGE_WEIGHT_SECTION"
                                                                  : "a NODE_COORD_SECTION");
    if ((parser.grouped || parser.declared_sets) && !file->groups)
        return reading_fail(reading, 0, "a GTSP file needs its sets; add a GTSP_SET_SECTION");
    return true;
}

/* A table may have the title "Name: ...", so the line that every map has must be there too. */
static bool mentions(const char *text, const char *keyword) {
    size_t length = strlen(keyword);
    while (*text && strncasecmp(text, keyword, length) != 0)
        text++;
    return *text;
}

bool looks_like_tsplib(const char *text) {
    text += strspn(text, " \t\n");
    size_t length = strcspn(text, " \t\n:");
    for (int i = 0; i < KEYWORD_COUNT; i++)
        if (length == strlen(keywords[i].name) && strncasecmp(text, keywords[i].name, length) == 0)
            return mentions(text, "EDGE_WEIGHT_TYPE") || strstr(text, "_SECTION");
    return false;
}
