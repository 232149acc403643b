#include "bench/process/own/command_files.h"

#include "bench/files/paths.h"
#include "bench/process/own/mentions.h"
#include "bench/process/own/module_folders.h"
#include "core/io/input/text_file.h"

#include <dirent.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define SEPARATORS " \t\r\n=;,:'\"`<>|&(){}[]"
enum { LARGEST_SEARCHED_BYTES = 8 << 20 };

/* Code is loaded by its name without one of these endings, or by its whole name. */
static const char *const module_endings[] = {".py",  ".pyx", ".so",   ".js",    ".mjs",
                                             ".cjs", ".ts",  ".rb",   ".lua",   ".pm",
                                             ".m",   ".jl",  ".java", ".class", NULL};
static const char *const script_endings[] = {".pyz", ".sh",   ".bash", ".r",   ".jar", ".go",
                                             ".pl",  ".sage", ".awk",  ".dll", ".mod", ".c",
                                             ".h",   ".cc",   ".cpp",  ".hpp", ".rs",  NULL};
static const char *const settings_endings[] = {".json", ".yaml", ".yml",  ".toml",
                                               ".ini",  ".cfg",  ".conf", NULL};

typedef struct {
    Arena *arena, *scratch;
    const UserCommand *command;
    FileSet *code, *others;
    FileIndex seen_code, seen_others, seen_folders;
    const char **folders; /* in which a mentioned name is looked for */
    int folder_count;
    Mentions mentions;
} Search;

/* These differ between machines that must be able to share one experiment. */
static bool belongs_to_system(const char *path) {
    static const char *const folders[] = {
        "/bin",         "/sbin", "/lib", "/lib64", "/usr/bin", "/usr/sbin", "/usr/lib",
        "/usr/include", "/etc",  "/dev", "/proc",  "/sys",     NULL};
    for (const char *const *folder = folders; *folder; folder++)
        if (strncmp(path, *folder, strlen(*folder)) == 0 && strchr("/", path[strlen(*folder)]))
            return true;
    return false;
}

static bool has_ending(const char *path, const char *const *endings) {
    while (*endings && !path_ends_with(path, *endings))
        endings++;
    return *endings != NULL;
}

/* By its first bytes too, since some file systems call every file executable. */
static bool is_program(const char *path) {
    char start[5] = "";
    FILE *stream = access(path, X_OK) == 0 ? fopen(path, "re") : NULL;
    if (!stream)
        return false;
    bool found = fgets(start, sizeof start, stream) &&
                 (strncmp(start, "#!", 2) == 0 || strcmp(start, "\177ELF") == 0);
    fclose(stream);
    return found;
}

static void add_folder(Search *search, const char *path) {
    char real[PATH_MAX];
    if (realpath(path, real) && real[1] && !belongs_to_system(real) &&
        file_index_add(search->scratch, &search->seen_folders, real))
        APPEND(search->scratch, const char *, search->folders, search->folder_count,
               arena_string(search->scratch, real));
}

static void consider(Search *search, const char *path, bool is_code) {
    struct stat status;
    if (stat(path, &status) != 0)
        return;
    Names packages = names_new(search->scratch);
    add_editable_packages(search->scratch, path, &packages);
    for (const char **folder = packages.items; *folder; folder++)
        add_folder(search, *folder);
    if (belongs_to_system(path))
        return;
    if (S_ISDIR(status.st_mode))
        add_folder(search, path);
    if (!S_ISREG(status.st_mode) || file_index_has(&search->seen_code, path))
        return;
    is_code = is_code || has_ending(path, module_endings) || has_ending(path, script_endings) ||
              is_program(path);
    if (file_index_add(search->scratch, is_code ? &search->seen_code : &search->seen_others, path))
        file_set_add(search->arena, is_code ? search->code : search->others, path);
}

static void consider_on_path(Search *search, const char *name) {
    UserCommand called = {.words = (const char *[]){name, NULL}, .folder = search->command->folder};
    Error absent;
    if (!strchr(name, '/') && user_command_find_program(search->scratch, &called, &absent))
        consider(search, called.program, true);
}

/* Paths lead out of the folders that are known, and so do the programs that a shell calls. */
static void follow_paths(Search *search, const char *text, const char *folder, bool is_shell) {
    char *rest = arena_string(search->scratch, text);
    for (const char *part; (part = strsep(&rest, SEPARATORS));) {
        if (!*part)
            continue;
        if (is_shell)
            consider_on_path(search, part);
        if (!is_shell && !strchr(part, '/') && strcmp(part, "..") != 0)
            continue;
        const char *home = getenv("HOME"), *tail = part + strcspn(part, "/");
        if (home && (part[0] == '~' || strncmp(part, "$HOME/", strlen("$HOME/")) == 0))
            part = arena_format(search->scratch, "%s%s", home, tail);
        consider(search, path_within(search->scratch, search->command->folder, part), false);
        consider(search, path_within(search->scratch, folder, part), false);
        if (strncmp(tail, "/..", strlen("/..")) == 0) /* as in $here/../lib */
            consider(search, arena_format(search->scratch, "%s%s", folder, tail), false);
    }
}

static bool is_shell_script(const char *path, const char *text) {
    const char *shell = strstr(text, "sh");
    return path_ends_with(path, "sh") ||
           (strncmp(text, "#!", 2) == 0 && shell && shell < text + strcspn(text, "\n"));
}

static void search_file(Search *search, const char *path) {
    Arena *scratch = search->scratch;
    struct stat status;
    char real[PATH_MAX];
    if (!realpath(path, real) || belongs_to_system(real) || stat(real, &status) != 0 ||
        status.st_size > LARGEST_SEARCHED_BYTES)
        return;
    size_t size;
    const char *text = file_bytes(scratch, real, &size), *folder = dirname(real);
    if (!text)
        return;
    add_folder(search, folder);
    bool is_text = strlen(text) == size;
    mentions_add(scratch, &search->mentions, text, size, is_text || path_ends_with(path, ".class"));
    if (!is_text)
        return;
    follow_paths(search, text, folder, is_shell_script(path, text));
    if (strstr(text, "__file__"))
        add_folder(search, path_within(scratch, folder, ".."));
}

static int compare_entries(const struct dirent **left, const struct dirent **right) {
    return strcmp((*left)->d_name, (*right)->d_name);
}

static void search_folder(Search *search, const char *folder) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, compare_entries);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (name[strspn(name, ".")] &&
            mentions_have(&search->mentions, name, has_ending(name, module_endings))) {
            const char *path = path_within(search->scratch, folder, name);
            if (strchr(name, '.') || !is_regular_file(path) ||
                is_program(path)) /* else it is just a word */
                consider(search, path, false);
        }
        free(entries[i]);
    }
    free((void *)entries);
}

static void search_command(Search *search) {
    const UserCommand *command = search->command;
    Arena *scratch = search->scratch;
    consider(search, command->program, true);
    bool is_interpreter = !strchr(command->words[0], '/') || belongs_to_system(command->program);
    for (int i = 1; command->words[i]; i++) {
        const char *word = command->words[i];
        consider(search, path_within(scratch, command->folder, word),
                 (is_interpreter && i == 1) || has_ending(word, settings_endings));
        /* A file may be part of a word, as in --config=a.json or sh -c './solver < x'. */
        char *rest = arena_string(scratch, word);
        for (const char *part; (part = strsep(&rest, SEPARATORS));)
            consider(search, path_within(scratch, command->folder, part),
                     has_ending(part, settings_endings));
        mentions_add(scratch, &search->mentions, word, strlen(word), true);
        follow_paths(search, word, command->folder, true);
    }
}

/* Where interpreters look for modules, and the files that they load without being told. */
static void add_conventions(Search *search) {
    static const char implied[] = "__init__ __main__ index.js src";
    mentions_add(search->scratch, &search->mentions, implied, strlen(implied), true);
    add_folder(search, search->command->folder);
    Names paths = names_new(search->scratch);
    add_module_paths(search->scratch, &paths);
    for (const char **path = paths.items; *path; path++)
        consider(search, path_within(search->scratch, search->command->folder, *path), false);
}

void add_command_files(Arena *arena, const UserCommand *command, const FileSet *excluded,
                       FileSet *code, FileSet *others) {
    Search search = {
        .arena = arena, .scratch = arena_new(), .command = command, .code = code, .others = others};
    search.seen_code = file_index_of(search.scratch, code);
    for (int i = 0; i < excluded->count; i++)
        file_index_add(search.scratch, &search.seen_code, excluded->paths[i]);
    add_conventions(&search);
    search_command(&search);
    int searched = 0;
    do {
        for (; searched < code->count; searched++)
            search_file(&search, code->paths[searched]);
        for (int i = 0; i < search.folder_count; i++)
            search_folder(&search, search.folders[i]);
    } while (searched < code->count);
    arena_free(search.scratch);
}
