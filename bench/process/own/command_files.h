/* Which files make up a user's program. Nothing is traced, so it goes by names: those in the
 * command, then those in each file of code that they lead to. It would rather take a file too many.
 */
#pragma once

#include "bench/files/file_set.h"
#include "bench/process/own/user_command.h"

/* Adds to `code` the programs, scripts, modules and libraries that the command leads to, or that
 * the files already there do, and the settings that the command itself names. Every other file that
 * is named goes to `others`: it may be data that the program reads, or a log that it writes. The
 * `excluded` files are passed over. */
void add_command_files(Arena *arena, const UserCommand *command, const FileSet *excluded,
                       FileSet *code, FileSet *others);
