#include "bench/plan/reserved_names.h"

#include "bench/support/names.h"
#include "solvers/solver_name.h"

bool solver_name_is_reserved(const char *text) {
    static const char *const heuristics[] = {
        "isoalg", "isoalg-exact",   "isoalg-fast", "greedy-split", "greedy-entropy", "greedy-count",
        "asr",    "zhuo-nagarajan", "dectree",     "raid",         "nonadaptive",    NULL};
    static const char *const others[] = {"dp", "exact", "best", NULL};
    Arena *scratch = arena_new();
    SolverName name = solver_name_parse(scratch, text);
    bool is_bare = name.parameters.count == 0 && !name.stray && !(name.suffixes & ~SUFFIX_POLISH);
    bool reserved =
        (is_bare && name_is_among(name.stem, heuristics)) || name_is_among(text, others);
    arena_free(scratch);
    return reserved;
}
