#include "bench/suite/common/settings.h"

#include "solvers/job_limits.h"

enum { DEFAULT_SECONDS = 60 };
#define MAX_LIMIT 1e9

Settings settings_default(void) {
    return (Settings){
        .seed = 1, .repeats = 1, .limits = {DEFAULT_SECONDS, DEFAULT_MEMORY_MEGABYTES}};
}

#define SETTING(member) .field = offsetof(Settings, member)

static const Option table[] = {
    {"seed", .value = "N", TAKES_SEED, SETTING(seed)},
    {"repeats", .value = "N", TAKES_INTEGER(1, MAX_RUNS), SETTING(repeats)},
    {"time-limit", .value = "SECONDS", TAKES_LIMIT(MAX_LIMIT, "seconds"), SETTING(limits.seconds)},
    {"memory-limit", .value = "MB", TAKES_LIMIT(MAX_LIMIT, "megabytes"), SETTING(limits.megabytes)},
    {"measure-rho", SETTING(probes.rho)},
    {"audit", SETTING(probes.slack)},
    {0},
};

bool settings_read(const IniSection *section, Settings *settings, Error *error) {
    for (int i = 0; i < section->entry_count; i++) {
        const IniEntry *entry = &section->entries[i];
        const Option *option = option_named(table, entry->key);
        if (option && !option_store(option, entry->key, entry->value, settings, error))
            return ini_locate(error, section, entry);
    }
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
    options.memory_limit = megabytes_in_bytes(settings->limits.megabytes);
    return options;
}
