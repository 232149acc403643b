#include "bench/process/own/module_folders.h"

#include "bench/files/paths.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>

void add_module_paths(Arena *arena, Names *folders) {
    static const char *const variables[] = {"PYTHONPATH", "PERL5LIB",  "RUBYLIB",
                                            "NODE_PATH",  "CLASSPATH", NULL};
    for (const char *const *name = variables; *name; name++) {
        const char *value = getenv(*name);
        char *rest = value ? arena_string(arena, value) : NULL;
        for (const char *part; (part = strsep(&rest, ":"));)
            names_add(arena, folders, part);
    }
}

/* A .pth file has lines with folders to search. A finder has the paths of the packages themselves.
 */
static void add_listed(Arena *arena, const char *prefix, bool in_finders, Names *folders) {
    int count;
    const char **names = paths_matching(arena, prefix,
                                        in_finders ? "lib/python*/site-packages/__editable__*.py"
                                                   : "lib/python*/site-packages/*.pth",
                                        &count);
    for (int i = 0; i < count; i++) {
        size_t size;
        const char *text = file_bytes(arena, path_within(arena, prefix, names[i]), &size);
        char *rest = text ? arena_string(arena, text) : NULL;
        for (char *part; (part = strsep(&rest, in_finders ? "'" : "\n"));)
            if (*part == '/')
                names_add(arena, folders, in_finders ? dirname(part) : part);
    }
}

void add_editable_packages(Arena *arena, const char *program, Names *folders) {
    const char *name = path_last_part(program), *home = getenv("HOME");
    if (strncmp(name, "python", strlen("python")) != 0 && strcmp(name, "activate") != 0)
        return;
    const char *prefixes[] = {arena_format(arena, "%.*s..", (int)(name - program), program),
                              home ? path_within(arena, home, ".local") : NULL, NULL};
    for (const char **prefix = prefixes; *prefix; prefix++) {
        add_listed(arena, *prefix, false, folders);
        add_listed(arena, *prefix, true, folders);
    }
}
