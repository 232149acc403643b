/* The graphs of the 9th DIMACS challenge: "p sp NODES ARCS", then "a FROM TO LENGTH" for each. */
#include "core/io/maps/roads/network.h"
#include "core/io/maps/steinlib.h"
#include "core/io/maps/words.h"

#include <string.h>
#include <strings.h>

static bool read_problem_line(Words *words, Network *network, int *arcs) {
    const char *kind = words_take(words);
    if (network->n > 0)
        return words_fail(words, "this is a second p line; keep one");
    if (!kind || strcasecmp(kind, "sp") != 0)
        return words_fail(words, "only a graph for shortest paths has lengths; give a file whose "
                                 "p line reads 'p sp NODES ARCS'");
    return words_integer(words, "the number of nodes", 1, MAX_VERTICES, &network->n) &&
           words_integer(words, "the number of arcs", 0, INT32_MAX, arcs) &&
           words_end_line(words, "p sp, and the numbers of nodes and arcs");
}

static bool read_arc(Words *words, Network *network) {
    if (network->n == 0)
        return words_fail(words, "no nodes are declared yet; add 'p sp NODES ARCS' above");
    const char *texts[3];
    for (int i = 0; i < 3; i++)
        if (!(texts[i] = words_take(words)))
            return words_fail(words, "the line is cut short; complete it as 'a FROM TO LENGTH'");
    return network_add_numbered(network, texts, words->line) &&
           words_end_line(words, "a, two nodes and a length");
}

bool read_dimacs_instance(Reading *reading) {
    if (looks_like_steinlib(reading->text)) /* the PACE challenge gave such files this suffix */
        return read_steinlib_instance(reading);
    Words words = words_open(reading);
    Network network = {.reading = reading};
    int arcs = 0, problem_line = 0;
    while (words_next_line(&words)) {
        const char *word = words_take(&words);
        if (strcasecmp(word, "p") == 0) {
            problem_line = words.line;
            if (!read_problem_line(&words, &network, &arcs))
                return false;
        } else if (strcasecmp(word, "a") == 0) {
            if (!read_arc(&words, &network))
                return false;
        } else if (!strchr("cC", *word)) {
            return words_fail(&words,
                              "no line of a DIMACS graph begins with '%s'; begin a comment with c, "
                              "and a road with a",
                              word);
        }
    }
    if (network.n == 0)
        return reading_fail(
            reading, 0, "there is no line 'p sp NODES ARCS'; if it was cut short, copy it again");
    return network_check_count(&network, arcs, problem_line) &&
           reading_root(reading, 1, network.n, &network.root) && network_pose(&network);
}

bool looks_like_dimacs(const char *text) {
    for (text += strspn(text, " \t\n"); *text == 'c'; text += strspn(text, " \t\n"))
        text += strcspn(text, "\n");
    return strncmp(text, "p sp ", 5) == 0;
}
