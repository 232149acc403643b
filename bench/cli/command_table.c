#include "bench/cli/command_table.h"

#include <string.h>

static const Command *const table[] = {
    &solve_command, &run_command,  &report_command, &plot_command,    &table_command,
    &audit_command, &hunt_command, &verify_command, &explain_command, &generate_command,
    &list_command,  &help_command, &worker_command,
};
enum { TABLE_SIZE = sizeof table / sizeof(const Command *) };

const Command *command_at(int index) {
    for (int i = 0; i < TABLE_SIZE; i++)
        if (!table[i]->hidden && index-- == 0)
            return table[i];
    return NULL;
}

const Command *command_find(const char *name, Error *error) {
    for (int i = 0; i < TABLE_SIZE; i++)
        if (table[i]->hidden && strcmp(name, table[i]->name) == 0)
            return table[i];
    const char *names[TABLE_SIZE + 1] = {NULL};
    for (int i = 0; command_at(i); i++)
        names[i] = command_at(i)->name;
    int index;
    return parse_choice("command", name, names, &index, error) ? command_at(index) : NULL;
}

const Option *command_option(const Command *command, int index) {
    static const Option help = {"help", 'h', NULL, "show this help"};
    for (const Option *const *options = command->options; options && *options; options++)
        for (const Option *option = *options; option->name; option++)
            if (index-- == 0)
                return option;
    return index == 0 ? &help : NULL;
}
