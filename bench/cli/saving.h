/* Files that the user names for a command to write. */
#pragma once

#include "bench/cli/command.h"
#include "bench/files/file_set.h"

/* Whether `path` could be written, without touching it: ask before long work. It must not be one of
 * the inputs, nor a journal. */
bool check_writable(const char *path, const FileSet *inputs, Error *error);

/* The same for each of these options that was given, in a command on one instance. Its inputs are
 * the instance's files, any strategy's, and those of any --command. No two may name one file. */
bool check_output_options(const Arguments *arguments, const char *const *options, Error *error);
