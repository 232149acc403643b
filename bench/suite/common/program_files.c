#include "bench/suite/common/program_files.h"

#include "bench/files/paths.h"
#include "bench/process/own/command_files.h"
#include "core/support/hash.h"

static bool read_depends(Arena *arena, const IniSection *section, const char *folder,
                         FileSet *listed, FileSet *excluded, Error *error) {
    const IniEntry *entry = ini_entry(section, "depends");
    int count = 0, found;
    const char **patterns = entry ? ini_list(arena, entry, &count) : NULL;
    for (int i = 0; i < count; i++) {
        bool excludes = patterns[i][0] == '!';
        const char **paths = paths_matching(arena, folder, patterns[i] + excludes, &found);
        if (found == 0 && !excludes)
            return ini_fail(error, section, entry, "no file matches '%s' in %s; check the path",
                            patterns[i], folder);
        for (int p = 0; p < found; p++)
            file_set_add(arena, excludes ? excluded : listed, path_within(arena, folder, paths[p]));
    }
    return true;
}

bool program_files_seal(Arena *arena, const IniSection *section, const UserCommand *command,
                        ProgramFiles *files, uint64_t *key, Error *error) {
    FileSet listed = {0}, excluded = {0};
    if (!read_depends(arena, section, command->folder, &listed, &excluded, error))
        return false;
    FileIndex unwanted = file_index_of(arena, &excluded);
    for (int i = 0; i < listed.count; i++)
        if (!file_index_has(&unwanted, listed.paths[i]))
            file_set_add(arena, &files->code, listed.paths[i]);
    file_set_add(arena, &excluded, section->path);
    add_command_files(arena, command, &excluded, &files->code, &files->others);
    *key = hash_add(*key, file_set_seal(&files->code));
    for (const char **word = command->words; *word; word++)
        *key = hash_text(*key, *word);
    for (const char **word = command->pattern; word && *word;
         word++) /* a value may look like {seed} */
        *key = hash_text(*key, *word);
    return true;
}
