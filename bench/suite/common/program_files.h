#pragma once

#include "bench/files/file_set.h"
#include "bench/process/own/user_command.h"
#include "bench/suite/common/ini_file.h"

typedef struct {
    FileSet code;   /* with all that `depends` lists; sealed */
    FileSet others; /* that the code names: data that it reads, logs that it writes, or neither */
} ProgramFiles;

/* Finds the files of a section's command, and hashes the command and its code into `key`. */
bool program_files_seal(Arena *arena, const IniSection *section, const UserCommand *command,
                        ProgramFiles *files, uint64_t *key, Error *error);
