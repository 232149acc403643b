#include "bench/suite/common/settings.h"

#include "core/support/text.h"
#include "solvers/job_limits.h"

#include <string.h>

enum { DEFAULT_SECONDS = 60 };
#define MAX_LIMIT 1e9

Settings settings_default(void) {
    return (Settings){
        .seed = 1, .repeats = 1, .limits = {DEFAULT_SECONDS, DEFAULT_MEMORY_MEGABYTES}};
}

static bool parse_limit(const IniEntry *entry, const char *unit, double *limit, Error *error) {
    return (parse_number(entry->key, entry->value, 0, MAX_LIMIT, limit, error) && *limit > 0) ||
           error_set(error, "%s must be one positive number of %s, at most %g, not '%s'",
                     entry->key, unit, MAX_LIMIT, entry->value);
}

static bool read_entry(const IniEntry *entry, Settings *settings, Error *error) {
    const char *key = entry->key, *value = entry->value;
    if (strcmp(key, "seed") == 0)
        return parse_seed(key, value, &settings->seed, error);
    if (strcmp(key, "repeats") == 0)
        return parse_integer(key, value, 1, MAX_RUNS, &settings->repeats, error);
    if (strcmp(key, "time-limit") == 0)
        return parse_limit(entry, "seconds", &settings->limits.seconds, error);
    if (strcmp(key, "memory-limit") == 0)
        return parse_limit(entry, "megabytes", &settings->limits.megabytes, error);
    if (strcmp(key, "measure-rho") == 0)
        return parse_yes_no(key, value, &settings->measure_rho, error);
    return true;
}

bool settings_read(const IniSection *section, Settings *settings, Error *error) {
    for (int i = 0; i < section->entry_count; i++)
        if (!read_entry(&section->entries[i], settings, error))
            return ini_locate(error, section, &section->entries[i]);
    return true;
}

const char *settings_flags(Arena *arena, const Settings *settings) {
    return arena_format(arena, "--time-limit %s --memory-limit %s",
                        number_text(settings->limits.seconds).text,
                        number_text(settings->limits.megabytes).text);
}

SolveOptions settings_options(const Settings *settings) {
    SolveOptions options = solve_options_default();
    options.time_limit = settings->limits.seconds;
    options.memory_limit = (size_t)(settings->limits.megabytes * BYTES_PER_MEGABYTE);
    return options;
}
