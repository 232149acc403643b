/* Where interpreters find a user's modules, away from the script. */
#pragma once

#include "bench/support/names.h"

/* The folders in PYTHONPATH and its like. */
void add_module_paths(Arena *arena, Names *folders);

/* If `program` is a Python, or activates one: the folders of what `pip install -e` gave it. */
void add_editable_packages(Arena *arena, const char *program, Names *folders);
