#include "core/io/maps/steinlib.h"

#include "core/io/maps/words.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

static const char magic_number[] = "33D32945";

typedef struct {
    Words words;
    SteinlibFile *file;
    int declared_edges, declared_terminals; /* or NONE */
} Parser;

static bool opens_with(const char *text, const char *start) {
    return strncasecmp(text, start, strlen(start)) == 0;
}

static bool read_vertex(Parser *parser, int *vertex) {
    if (parser->file->n == 0)
        return words_fail(&parser->words,
                          "the number of nodes is not known yet; add 'Nodes N' above");
    if (!words_integer(&parser->words, "a node", 1, parser->file->n, vertex))
        return false;
    --*vertex;
    return true;
}

static bool read_node_count(Parser *parser) {
    Words *words = &parser->words;
    if (parser->file->n > 0)
        return words_fail(words, "Nodes is given twice; keep one");
    if (words_integer(words, "Nodes", 1, MAX_MATRIX_VERTICES, &parser->file->n))
        return true;
    return error_set(words->reading->error, "%s; a graph past that limit cannot be read",
                     words->reading->error->message);
}

static bool read_graph_line(Parser *parser) {
    enum { NODES, EDGES, EDGE, ARCS, ARC };
    static const char *const keywords[] = {"NODES", "EDGES", "E", "ARCS", "A", NULL};
    Words *words = &parser->words;
    SteinlibFile *file = parser->file;
    int keyword;
    if (!words_keyword(words, "keyword in section Graph", keywords, &keyword))
        return false;
    if (keyword == NODES)
        return read_node_count(parser);
    if (keyword == EDGES)
        return words_integer(words, "Edges", 0, INT_MAX, &parser->declared_edges);
    if (keyword != EDGE)
        return words_fail(words,
                          "arcs make the graph directed, and so asymmetric; use a file with edges");
    Edge edge;
    if (!read_vertex(parser, &edge.from) || !read_vertex(parser, &edge.to) ||
        !words_number(words, "an edge's length", 0, MAX_LENGTH, &edge.length))
        return false;
    APPEND(words->reading->scratch, Edge, file->edges, file->edge_count, edge);
    return words_end_line(words, "E, two nodes and a length");
}

static bool read_terminal_line(Parser *parser) {
    enum { TERMINALS, TERMINAL, ROOT };
    static const char *const keywords[] = {"TERMINALS", "T", "ROOT", NULL};
    Words *words = &parser->words;
    SteinlibFile *file = parser->file;
    int keyword, vertex;
    if (opens_with(words->rest, "TP") || opens_with(words->rest, "RootP"))
        return words_fail(words,
                          "terminals with prizes pose another problem; use a file with T lines");
    if (!words_keyword(words, "keyword in section Terminals", keywords, &keyword))
        return false;
    if (keyword == TERMINALS)
        return words_integer(words, "Terminals", 1, MAX_MATRIX_VERTICES,
                             &parser->declared_terminals);
    if (!read_vertex(parser, &vertex))
        return false;
    if (keyword == ROOT)
        file->root = vertex;
    else
        APPEND(words->reading->scratch, int, file->terminals, file->terminal_count, vertex);
    return words_end_line(words, "one node");
}

/* They are only for drawing, so a line that gives no node a point in the plane is passed over. */
static void read_coordinates(Parser *parser) {
    SteinlibFile *file = parser->file;
    Words *words = &parser->words;
    int vertex;
    Point point;
    if (strcasecmp(words_take(words), "DD") != 0 || !read_vertex(parser, &vertex) ||
        !words_number(words, "x", -MAX_LENGTH, MAX_LENGTH, &point.x) ||
        !words_number(words, "y", -MAX_LENGTH, MAX_LENGTH, &point.y))
        return;
    if (!file->points) {
        file->points = ALLOC(words->reading->scratch, Point, file->n);
        for (int v = 0; v < file->n; v++)
            file->points[v].x = NAN;
    }
    file->points[vertex] = point;
}

static bool read_section(Parser *parser) {
    Words *words = &parser->words;
    const char *name = words->rest;
    bool graph = opens_with(name, "Graph"), terminals = opens_with(name, "Terminals");
    if (!graph && !terminals && !opens_with(name, "Comment") && !opens_with(name, "Coordinates"))
        notify(words->reading->notices, "%s, line %d: section %s is ignored", words->reading->path,
               words->line, name);
    while (words_next_line(words) && !opens_with(words->rest, "SECTION")) {
        if (opens_with(words->rest, "END"))
            return true;
        if ((graph && !read_graph_line(parser)) || (terminals && !read_terminal_line(parser)))
            return false;
        if (opens_with(name, "Coordinates"))
            read_coordinates(parser);
    }
    return words_fail(words, "section %s has no END; add it, if the file was not cut short", name);
}

static bool check_count(const Reading *reading, const char *keyword, int declared, int found) {
    return declared == NONE || declared == found ||
           reading_fail(reading, 0,
                        "it says '%s %d', but lists %d; correct the number, or restore "
                        "the lines",
                        keyword, declared, found);
}

bool steinlib_parse(Reading *reading, SteinlibFile *file) {
    *file = (SteinlibFile){.root = NONE};
    Parser parser = {words_open(reading), file, NONE, NONE};
    while (words_next_line(&parser.words)) {
        const char *word = words_take(&parser.words);
        if (strcasecmp(word, "EOF") == 0)
            break;
        if (strcasecmp(word, magic_number) == 0)
            continue;
        if (strcasecmp(word, "SECTION") != 0)
            return words_fail(&parser.words,
                              "'%s' is outside any section; a SteinLib file has "
                              "SECTION or EOF here",
                              word);
        if (!read_section(&parser))
            return false;
    }
    if (file->terminal_count == 0)
        return reading_fail(reading, 0,
                            "there are no terminals; add SECTION Terminals with T lines");
    return check_count(reading, "Edges", parser.declared_edges, file->edge_count) &&
           check_count(reading, "Terminals", parser.declared_terminals, file->terminal_count);
}

bool looks_like_steinlib(const char *text) {
    for (text += strspn(text, " \t\n"); *text == '#'; text += strspn(text, " \t\n"))
        text += strcspn(text, "\n");
    return opens_with(text, magic_number) || opens_with(text, "SECTION Graph\n") ||
           opens_with(text, "SECTION Comment\n");
}
