#include "bench/report/figures/script/style.h"

#include <string.h>

/* gnuplot's point types, but for the plus, which an error bar would swallow. From SQUARE on, the
 * one before is its hollow twin. */
enum { CROSS = 2, STAR, SQUARE = 5, CIRCLE = 7, UP = 9, DOWN = 11, DIAMOND = 13, PENTAGON = 15 };
#define HOLLOW(marker) ((marker)-1)

#define SOLID "solid"
#define DASHED "(5,3)"
#define LONG_DASHED "(10,3)"
#define DOTTED "(1,3)"
#define DASH_DOTTED "(7,3,1,3)"

/* The colours are mostly from the palettes of Okabe and Ito and of Tol. In greyscale the markers
 * tell these solvers apart, and marker and dash together tell any two solvers apart. */
static const struct {
    const char *name;
    unsigned colour;
    const char *dash;
    int marker, polished_marker;
} built_in[] = {
    {"isoalg", 0x0072b2, SOLID, CIRCLE, HOLLOW(CIRCLE)},
    {"isoalg-exact", 0x332288, DASHED, SQUARE, HOLLOW(SQUARE)},
    {"isoalg-fast", 0x56b4e9, DASH_DOTTED, DIAMOND, HOLLOW(DIAMOND)},
    {"greedy-split", 0xd55e00, LONG_DASHED, UP, HOLLOW(UP)},
    {"greedy-entropy", 0xe69f00, DOTTED, PENTAGON, HOLLOW(PENTAGON)},
    {"greedy-count", 0x882255, DASH_DOTTED, CROSS, CROSS},
    {"asr", 0x009e73, DASHED, DOWN, HOLLOW(DOWN)},
    {"zhuo-nagarajan", 0x999933, SOLID, CROSS, STAR},
    {"dectree", 0xcc79a7, LONG_DASHED, HOLLOW(PENTAGON), PENTAGON},
    {"raid", 0xaa4499, DOTTED, HOLLOW(SQUARE), SQUARE},
    {"nonadaptive", 0x8c510a, DASHED, HOLLOW(DIAMOND), DIAMOND},
    {"ec2", 0x44aa99, DOTTED, SQUARE, HOLLOW(SQUARE)},
    {"info-gain", 0xcc3311, DOTTED, HOLLOW(UP), UP},
    {"direct", 0x661100, LONG_DASHED, DIAMOND, SQUARE},
    {"region-gain", 0x228833, DASH_DOTTED, PENTAGON, HOLLOW(PENTAGON)},
    {"odtn-r", 0x6a3d9a, LONG_DASHED, HOLLOW(CIRCLE), CIRCLE},
    {"odtn-h", 0xb8860b, DASH_DOTTED, HOLLOW(DOWN), DOWN},
    {"rounds", 0x004488, DOTTED, CROSS, STAR},
    {"rounds-exact", 0x6699cc, LONG_DASHED, STAR, 0},
    {"best", 0x117733, SOLID, HOLLOW(DOWN), 0},
    {"exact", 0x555555, SOLID, HOLLOW(UP), 0},
    {"dp", 0x999999, DOTTED, HOLLOW(CIRCLE), 0},
};

/* The lengths of the three lists share no factor, so 168 solvers go by before a style repeats. */
static LineStyle guest_style(int rank) {
    static const unsigned colours[] = {0x000000, 0xee3377, 0x66aa00, 0x7755dd,
                                       0x663333, 0x00a0b0, 0xff7f50, 0x225555};
    static const char *const dashes[] = {SOLID, "(3,3)", "(12,3,3,3)"};
    static const int markers[] = {HOLLOW(SQUARE), STAR, HOLLOW(UP),     HOLLOW(PENTAGON),
                                  CROSS,          DOWN, HOLLOW(DIAMOND)};
    return (LineStyle){colours[rank % 8], dashes[rank % 3], markers[rank % 7], 0.9};
}

static bool find_built_in(const PlanSolver *solver, LineStyle *style) {
    for (size_t i = 0; !solver->own && i < sizeof built_in / sizeof *built_in; i++) {
        bool is_polished = strcmp(solver->name, line_of("%s+polish", built_in[i].name).text) == 0;
        if (!is_polished && strcmp(solver->name, built_in[i].name) != 0)
            continue;
        const char *dash = strcmp(built_in[i].dash, DOTTED) == 0 ? "(1,2,1,5)" : "(4,3,1,3,1,3)";
        *style = (LineStyle){built_in[i].colour, is_polished ? dash : built_in[i].dash,
                             is_polished ? built_in[i].polished_marker : built_in[i].marker, 0.9};
        return true;
    }
    return false;
}

LineStyle solver_style(const Slice *slice, int solver) {
    const PlanSolver *all = slice->experiment->solvers;
    LineStyle style;
    int rank = 0, place = slice->solvers[solver].place;
    for (int earlier = 0; earlier < place; earlier++)
        rank += !find_built_in(&all[earlier], &style);
    return find_built_in(&all[place], &style) ? style : guest_style(rank);
}

LineStyle self_reported_style(LineStyle style) {
    return (LineStyle){style.colour, "(1,2)", style.marker == CROSS ? STAR : CROSS, 0.6};
}

LineStyle bound_style(LineStyle style, int rank) {
    static const char *const dashes[] = {SOLID, DASHED, DOTTED, DASH_DOTTED, "(12,4)"};
    return (LineStyle){style.colour, dashes[rank % 5], -1, 1.1};
}

unsigned pale_colour(unsigned colour) {
    unsigned pale = 0;
    for (int shift = 0; shift < 24; shift += 8)
        pale |= (255 - (255 - (colour >> shift & 255)) * 35 / 100) << shift;
    return pale;
}

double marker_size(int marker) {
    bool broad = marker >= HOLLOW(SQUARE) && marker <= CIRCLE;
    return marker < 0 ? 0 : marker == SWATCH ? 1.15 : broad ? 0.52 : 0.62;
}
