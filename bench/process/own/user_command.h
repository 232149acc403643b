/* A command line from a user, with placeholders such as {seed}. No shell runs it. */
#pragma once

#include "bench/support/names.h"
#include "core/support/assignments.h"

typedef struct {
    const char **words;   /* null-terminated */
    const char *folder;   /* to run in */
    const char *program;  /* the file that the first word names */
    const char **pattern; /* the words as written, once `parameters` have been put in; else null */
    Assignments parameters;
} UserCommand;

/* Splits `text` as a shell would. `folder` may be null, for this one. */
bool user_command_split(Arena *arena, const char *text, const char *folder, UserCommand *command,
                        Error *error);
bool user_command_find_program(Arena *arena, UserCommand *command, Error *error);

/* The names in its braces, spelt as keys of a suite are. A shell's ${NAME} is not among them. */
Names user_command_parameters(Arena *arena, const UserCommand *command);

/* Copies with the values put in: for those names, and for placeholders that are spelt exactly.
 * A value stays as it is, even if it has braces. */
UserCommand user_command_with(Arena *arena, const UserCommand *command, Assignments parameters);
UserCommand user_command_filled(Arena *arena, const UserCommand *command, Assignments placeholders);

/* The first word that is one pair of braces round a name that is not `known`, or null. Braces
 * inside a longer word may belong to a script. */
const char *user_command_unknown(const UserCommand *command, const char *const *known);

bool user_command_has(const UserCommand *command, const char *placeholder);

/* Why the command will probably fail, and the fix; or null. It may lack a path to read, which is
 * then null, but needs the path to write. */
const char *user_command_doubt(Arena *arena, const UserCommand *command, const char *input,
                               const char *output);
