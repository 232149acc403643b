#define _GNU_SOURCE
#include "core/io/foreign.h"

#include "core/io/input/text_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SAMPLE_LINES = 200 };

static const char *skip_space(const char *text) {
    return text + strspn(text, " \t\n");
}

static const char *next_line(const char *text) {
    return skip_space(strchrnul(text, '\n'));
}

static bool opens_with(const char *text, const char *start) {
    return strncasecmp(text, start, strlen(start)) == 0;
}

static bool has_line(const char *text, const char *start) {
    for (int line = 0; *text && line < SAMPLE_LINES; line++, text = next_line(text))
        if (opens_with(text, start))
            return true;
    return false;
}

/* The last character of the line before `stops`, other than a space. */
static char last_character(const char *line, const char *stops) {
    size_t length = strcspn(line, stops);
    while (length > 0 && isspace((unsigned char)line[length - 1]))
        length--;
    return length ? line[length - 1] : '\0';
}

static bool is_nexus(const char *text) {
    return opens_with(text, "#NEXUS");
}

static bool is_fasta(const char *text) {
    return text[0] == '>' && has_line(next_line(text), ">") && !strchr(">", *next_line(text)) &&
           strcspn(next_line(text), " ,;\t\n") == strcspn(next_line(text), "\n");
}

static bool is_delta(const char *text) {
    return has_line(text, "*CHARACTER LIST") || has_line(text, "*ITEM DESCRIPTIONS") ||
           has_line(text, "*NUMBER OF CHARACTERS") || opens_with(text, "*SHOW") ||
           (opens_with(text, "#1. ") && last_character(text, "\n") == '/');
}

/* The whole numbers that make up a line, if there are at most `most`; otherwise 0. */
static int read_sizes(const char *line, long *sizes, int most) {
    int count = 0;
    for (char *end; count < most && isdigit((unsigned char)*line); line = end + strspn(end, " \t"))
        sizes[count++] = strtol(line, &end, 10);
    return strchr("\n", *line) ? count : 0;
}

/* A size line, then a name and its states run together, or its distances. */
static bool is_phylip(const char *text) {
    enum { NAME_LENGTH = 10 };
    long sizes[2];
    int count = read_sizes(text, sizes, 2);
    const char *row = next_line(text), *end = strchrnul(row, '\n');
    size_t name = strcspn(row, " \t\n");
    if (count == 0 || !isalpha((unsigned char)*row) || strcspn(row, ",;|\n") < (size_t)(end - row))
        return false;
    if (count == 1)
        return opens_with(row + name + strspn(row + name, " \t"), "0.00");
    long blocks = 0, states = 0;
    for (const char *at = row + name; at < end; at++) {
        blocks += !isspace((unsigned char)*at) && isspace((unsigned char)at[-1]);
        states += !isspace((unsigned char)*at);
    }
    if (blocks == 0)
        return (long)name - NAME_LENGTH == sizes[1];
    bool interleaved = states < sizes[1] && states >= 5 * blocks;
    return blocks + 1 < sizes[1] + (blocks == 1) && (states == sizes[1] || interleaved);
}

/* The classes, then "attribute: value, value." for each; a bar begins a comment. */
static bool is_c45_names(const char *text) {
    int declarations = 0, others = 0;
    for (int line = 0; *text && line < SAMPLE_LINES; line++, text = next_line(text)) {
        char last = last_character(text, "|\n");
        if (*text == '|')
            continue;
        if (last != '.' && last != ',')
            return false;
        bool declares = text[strcspn(text, ":,\n")] == ':';
        declarations += declares && last == '.';
        others += !declares && last == '.';
    }
    return declarations >= 2 && declarations > others;
}

static bool is_solomon(const char *text) {
    return has_line(text, "CUST NO.") && strcasestr(text, "XCOORD");
}

/* Steps over so many whole numbers, each from `least` to `most`, and gives the last. */
static bool take_numbers(const char **text, long count, long least, long most, long *last) {
    for (char *end; count > 0; count--, *text = skip_space(end)) {
        *last = strtol(*text, &end, 10);
        if (end == *text || *last < least || *last > most)
            return false;
    }
    return true;
}

/* Nodes and edges, a line for each edge, then the terminals or, for a p-median problem, nothing. */
static bool is_or_library_graph(const char *text) {
    enum { FEWEST_MEDIAN_NODES = 10 };
    long sizes[3], edge[3], terminals;
    int count = read_sizes(text, sizes, 3);
    if (count < 2 || sizes[1] < sizes[0] - 1)
        return false;
    text = next_line(text);
    for (long e = 0; e < sizes[1]; e++, text = next_line(text))
        if (read_sizes(text, edge, 3) != 3 || edge[0] < 1 || edge[0] > sizes[0] || edge[1] < 1 ||
            edge[1] > sizes[0])
            return false;
    if (count == 3)
        return !*text && sizes[0] >= FEWEST_MEDIAN_NODES;
    return read_sizes(text, &terminals, 1) && take_numbers(&text, 1, 1, sizes[0], &terminals) &&
           take_numbers(&text, terminals, 1, sizes[0], edge) && !*text;
}

/* Rows and columns, the columns' costs, then for each row a count and the columns that cover it. */
static bool is_or_library_cover(const char *text) {
    long sizes[2], count, last;
    if (read_sizes(text, sizes, 2) != 2 || sizes[0] < 3 || sizes[1] < 3)
        return false;
    text = next_line(text);
    if (!take_numbers(&text, sizes[1], 1, INT32_MAX, &last))
        return false;
    for (long row = 0; row < sizes[0]; row++)
        if (!take_numbers(&text, 1, 1, sizes[1], &count) ||
            !take_numbers(&text, count, 1, sizes[1], &last))
            return false;
    return !*text;
}

static const char matrix_advice[] =
    "export its matrix as CSV, with a row for each taxon and a column for each character";

static const struct {
    const char *name;
    bool (*recognises)(const char *text);
    const char *advice;
} foreign_formats[] = {
    {"a NEXUS file", is_nexus, matrix_advice},
    {"a DELTA file", is_delta, matrix_advice},
    {"a PHYLIP file", is_phylip, matrix_advice},
    {"a FASTA file", is_fasta, matrix_advice},
    {"a C4.5 .names file", is_c45_names, "give the .data file that it describes, with --no-header"},
    {"one of Solomon's routing files", is_solomon, "give its points as a TSPLIB or JSON file"},
    {"an OR-Library graph", is_or_library_graph, "give it as a SteinLib (.stp) or JSON file"},
    {"an OR-Library set cover", is_or_library_cover,
     "give a table with a row for each scenario and a column for each test"},
};

bool check_not_foreign(const Reading *reading) {
    const char *text = skip_space(reading->text);
    for (size_t f = 0; f < sizeof foreign_formats / sizeof *foreign_formats; f++)
        if (foreign_formats[f].recognises(text) || (foreign_formats[f].recognises == is_c45_names &&
                                                    path_ends_with(reading->path, ".names")))
            return reading_fail(
                reading, 0,
                "this is %s, which isobench does not read; %s, or if it is a table, "
                "name its separator with --separator",
                foreign_formats[f].name, foreign_formats[f].advice);
    return true;
}

bool looks_like_word_list(const char *text) {
    size_t first = strcspn(skip_space(text), " \t\n"), words = 0;
    bool equal = first > 2, lone = true;
    for (text = skip_space(text); *text; words++, text = skip_space(text)) {
        const char *word = text;
        while (isalpha((unsigned char)*text) || *text & 0x80)
            text++;
        if (!strchr(" \t\n", *text))
            return false;
        equal &= (size_t)(text - word) == first;
        lone &= strchr("\n", text[strspn(text, " \t")]) != NULL;
    }
    return words > 1 && (equal || lone);
}
