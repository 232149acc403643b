#include "bench/results/facts.h"

#include "bench/support/names.h"
#include "core/support/hash.h"

#include <time.h>

static const char *date_of(Arena *arena, double seconds) {
    char text[32] = "unknown";
    time_t time = (time_t)fmin(seconds, 1e12);
    struct tm parts;
    if (gmtime_r(&time, &parts))
        strftime(text, sizeof text, "%Y-%m-%d", &parts);
    return arena_string(arena, text);
}

static const char *or_unknown(const char *text) {
    return *text ? text : "not recorded";
}

Fact *facts_of_headers(const Journals *journals, const bool *used, int *count) {
    Arena *arena = journals->arena;
    Fact *facts = NULL;
    KeyTable seen = {0};
    *count = 0;
    for (int s = 0; s < journals->header_count; s++) {
        if (!used[s])
            continue;
        const Header *header = &journals->headers[s];
        const Fact own[] = {
            {"version", header->provenance.version},
            {"commit", header->provenance.commit},
            {"source checksum", header->provenance.sources},
            {"compiler", header->provenance.compiler},
            {"processor", header->provenance.processor},
            {"architecture", or_unknown(header->provenance.architecture)},
            {"GLPK", or_unknown(header->provenance.glpk)},
            {"threads", arena_format(arena, "%d", header->threads)},
            {"seed", header->seed},
            {"isolated", header->isolate ? "yes" : "no"},
            {"date", date_of(arena, header->time)},
        };
        for (int i = 0; i < (int)(sizeof own / sizeof *own); i++) {
            bool is_new = key_table_add(arena, &seen, hash_text((uint64_t)i, own[i].value), i);
            if (i == *count)
                APPEND(arena, Fact, facts, *count, own[i]);
            else if (is_new)
                facts[i].value = arena_format(arena, "%s; %s", facts[i].value, own[i].value);
        }
    }
    return facts;
}

const char *mixture_of_headers(const Journals *journals, const bool *used) {
    Arena *arena = journals->arena;
    Names kinds = names_new(arena);
    for (int i = 0; i < journals->header_count; i++) {
        const Provenance *made = &journals->headers[i].provenance;
        if (used[i] && *made->architecture)
            names_add(arena, &kinds,
                      arena_format(arena, "%s with GLPK %s", made->architecture, made->glpk));
    }
    if (kinds.count < 2)
        return NULL;
    return arena_format(
        arena,
        "the runs come from machines on which isoalg can give different costs (%s); for "
        "results that repeat, run them all on one kind",
        names_text(arena, kinds));
}
