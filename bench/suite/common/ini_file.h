/* An INI file as sections and entries that know their lines. */
#pragma once

#include "core/support/arena.h"

typedef struct {
    const char *key;   /* in lower case, with hyphens for underscores */
    const char *text;  /* continuation lines follow a newline each */
    const char *value; /* the same without # comments, which prose may hold, or needless quotes */
    int line;
} IniEntry;

/* [KIND NAME] */
typedef struct {
    const char *path;
    const char *kind, *name; /* the name may be empty */
    int line;
    IniEntry *entries;
    int entry_count;
} IniSection;

typedef struct {
    IniSection *sections;
    int section_count;
} IniFile;

/* `text` has LF line ends; `path` is for messages. Repeated sections and keys are refused. */
bool ini_file_parse(Arena *arena, const char *path, const char *text, IniFile *file, Error *error);

const IniSection *ini_section(const IniFile *file, const char *kind,
                              const char *name);                       /* or null */
const IniEntry *ini_entry(const IniSection *section, const char *key); /* or null */

/* A value as one line of text, or "" if the key is absent. */
const char *ini_text(Arena *arena, const IniSection *section, const char *key);

/* A value's items, between commas or line ends, and a null. Double quotes protect a comma. */
const char **ini_list(Arena *arena, const IniEntry *entry, int *count);

/* Refuses any key that is not in the null-terminated `keys`. */
bool ini_check_keys(const IniSection *section, const char *const *keys, Error *error);

/* Both are false, and put the file and the line of an entry or a section before the message. */
#define ini_locate(error, section, place)                                                          \
    error_locate(error, "%s:%d", (section)->path, (place)->line)
#define ini_fail(error, section, place, ...)                                                       \
    (error_write(error, __VA_ARGS__), ini_locate(error, section, place))
