#include "bench/process/own/user_command.h"

#include "bench/files/paths.h"
#include "bench/support/prose.h"
#include "bench/support/shell_words.h"
#include "core/io/input/text_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool user_command_split(Arena *arena, const char *text, const char *folder, UserCommand *command,
                        Error *error) {
    *command =
        (UserCommand){.words = words_split(arena, text, error), .folder = folder ? folder : "."};
    if (!command->words)
        return false;
    return command->words[0] ||
           error_set(error,
                     "the command is empty; write one like python3 mine.py {instance} {strategy}");
}

bool user_command_find_program(Arena *arena, UserCommand *command, Error *error) {
    const char *name = command->words[0], *local = path_within(arena, command->folder, name);
    if (strchr(name, '/')) {
        command->program = local;
        if (!is_regular_file(local))
            return error_set(error, "there is no program %s; check its path", local);
        return access(local, X_OK) == 0 ||
               error_set(error, "%s is not executable; chmod +x it, or name its interpreter",
                         local);
    }
    const char *path = getenv("PATH");
    char *folders = arena_string(arena, path ? path : "/bin:/usr/bin");
    for (const char *folder; (folder = strsep(&folders, ":"));) {
        command->program = path_within(arena, path_within(arena, command->folder, folder), name);
        if (is_regular_file(command->program) && access(command->program, X_OK) == 0)
            return true;
    }
    if (is_regular_file(local))
        return error_set(error, "there is no program '%s' on PATH; write ./%s", name, name);
    return error_set(error, "there is no program '%s' on PATH; install it, or give its path", name);
}

/* The length of the name in the braces that open at `at`, or 0. */
static int name_length(const char *word, const char *at) {
    if (*at != '{' || !isalpha((unsigned char)at[1]) || (at > word && at[-1] == '$'))
        return 0;
    int length = 1;
    while (isalnum((unsigned char)at[1 + length]) || at[1 + length] == '-' || at[1 + length] == '_')
        length++;
    return at[1 + length] == '}' ? length : 0;
}

static const char *key_at(Arena *arena, const char *at, int length) {
    return text_as_key(arena_format(arena, "%.*s", length, at + 1));
}

Names user_command_parameters(Arena *arena, const UserCommand *command) {
    Names names = names_new(arena);
    for (const char **word = command->words; *word; word++)
        for (const char *at = *word; *at; at++)
            if (name_length(*word, at))
                names_add(arena, &names, key_at(arena, at, name_length(*word, at)));
    return names;
}

/* In one pass, so that no value is taken for a placeholder. */
static const char *word_with(Arena *arena, const char *word, Assignments parameters,
                             Assignments placeholders) {
    const char *done = "", *rest = word;
    for (const char *at = word; *at; at++) {
        int length = name_length(word, at);
        const char *value = length ? assignments_find(parameters, key_at(arena, at, length)) : NULL;
        if (!value && *at == '{') {
            length = (int)strcspn(at + 1, "}");
            value = assignments_find(placeholders, arena_format(arena, "%.*s", length + 2, at));
        }
        if (!value)
            continue;
        done = arena_format(arena, "%s%.*s%s", done, (int)(at - rest), rest, value);
        rest = at + length + 2;
    }
    return arena_format(arena, "%s%s", done, rest);
}

static const char **pattern_of(const UserCommand *command) {
    return command->pattern ? command->pattern : command->words;
}

static UserCommand rewritten(Arena *arena, const UserCommand *command, Assignments parameters,
                             Assignments placeholders) {
    int count = 0;
    while (command->words[count])
        count++;
    UserCommand copy = {ALLOC(arena, const char *, count + 1), command->folder, command->program,
                        pattern_of(command), parameters};
    for (int i = 0; i < count; i++)
        copy.words[i] = word_with(arena, copy.pattern[i], parameters, placeholders);
    return copy;
}

UserCommand user_command_with(Arena *arena, const UserCommand *command, Assignments parameters) {
    return rewritten(arena, command, parameters, (Assignments){0});
}

UserCommand user_command_filled(Arena *arena, const UserCommand *command,
                                Assignments placeholders) {
    return rewritten(arena, command, command->parameters, placeholders);
}

const char *user_command_unknown(const UserCommand *command, const char *const *known) {
    const char **pattern = pattern_of(command);
    for (const char **word = pattern; *word; word++) {
        size_t length = **word == '{' ? strspn(*word + 1, "abcdefghijklmnopqrstuvwxyz-_") : 0;
        bool is_open = strcmp(*word, command->words[word - pattern]) == 0;
        if (is_open && length > 0 && strcmp(*word + 1 + length, "}") == 0 &&
            !name_is_among(*word, known))
            return *word;
    }
    return NULL;
}

bool user_command_has(const UserCommand *command, const char *placeholder) {
    for (const char **word = pattern_of(command); *word; word++)
        if (strstr(*word, placeholder))
            return true;
    return false;
}

const char *user_command_doubt(Arena *arena, const UserCommand *command, const char *input,
                               const char *output) {
    static const char *const operators[] = {"<", ">", "|", "&&", NULL};
    for (const char **word = command->words; *word; word++)
        if (name_is_among(*word, operators))
            return arena_format(
                arena, "no shell runs the command, so '%s' is only an argument; write sh -c '...'",
                *word);
    if (input && !user_command_has(command, input))
        return arena_format(arena, "the command has no %s; add it where the path to read belongs",
                            input);
    if (!user_command_has(command, output))
        return arena_format(arena, "the command has no %s; add it where the path to write belongs",
                            output);
    const char *script = command->words[1];
    if (!script || !path_ends_with(script, ".py") || strpbrk(script, " ={"))
        return NULL;
    const char *path = path_within(arena, command->folder, script);
    return is_regular_file(path)
               ? NULL
               : arena_format(arena, "there is no script %s; check its path", path);
}
