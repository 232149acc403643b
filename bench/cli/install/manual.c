#include "bench/cli/command_table.h"
#include "bench/cli/commands/list.h"
#include "bench/cli/help.h"
#include "bench/cli/install/documents.h"
#include "bench/suite/builtin/builtin.h"
#include "core/support/text.h"
#include "solvers/solver.h"

/* Writes a line of text that roff takes literally. A blank line in it starts a paragraph. */
static void write_text(const char *text) {
    fputs("\\&", stdout);
    while (*text) {
        uint32_t character = next_character(&text);
        if (character == '\n')
            fputs(*text == '\n' ? "\n.PP" : "\n\\&", stdout);
        else if (character == '\\')
            fputs("\\e", stdout);
        else if (character == '-')
            fputs("\\-", stdout);
        else if (character == '\'')
            fputs("\\(aq", stdout);
        else if (character == '^')
            fputs("\\(ha", stdout);
        else if (character >= 0x80)
            printf("\\[u%04X]", character);
        else
            putchar((int)character);
    }
    putchar('\n');
}

static void write_entry(const char *term, const char *text) {
    puts(".TP\n.B");
    write_text(term);
    write_text(text);
}

static void write_detail(Arena *arena, const char *label, const char *text) {
    if (!text || !*text)
        return;
    puts(".br");
    write_text(arena_format(arena, "%s: %s", label, text));
}

static void write_options(Arena *arena, const Option *options) {
    for (const Option *option = options; option->name; option++)
        write_entry(option_synopsis(arena, option), option->help);
}

static void write_command(Arena *arena, const Command *command) {
    puts(".SS");
    write_text(arena_format(arena, "isobench %s %s", command->name, command->operands));
    write_text(command->description ? command->description : command->summary);
    for (const Option *const *options = command->options; options && *options; options++) {
        if (*options == read_option_table)
            puts(".PP\nIt also takes the options under READING AN INSTANCE.");
        else
            write_options(arena, *options);
    }
    if (!command->examples)
        return;
    puts(".PP\n.RS 2\n.nf");
    for (const char *const *example = command->examples; *example; example++)
        write_text(*example);
    puts(".fi\n.RE");
}

static void write_catalogue(Arena *arena) {
    puts(".SH SOLVERS\nAny heuristic takes the suffixes\n.B +polish\nand\n.BR +rollout .");
    for (int i = 0; solver_at(i); i++) {
        write_entry(solver_at(i)->name, solver_at(i)->summary);
        for (const Option *each = solver_at(i)->parameters; each && each->name; each++)
            write_detail(arena, "Parameter", solver_parameter_text(arena, solver_at(i), each));
        write_detail(arena, "Guarantee", solver_at(i)->guarantee_text);
        write_detail(arena, "Source", solver_at(i)->citation);
    }
    puts(".SH FAMILIES\n.B isobench list\n.I FAMILY\nexplains each parameter.");
    for (const Family *const *family = family_table; *family; family++) {
        write_entry((*family)->name, (*family)->summary);
        write_detail(arena, "Defaults", family_defaults(arena, *family));
    }
    puts(".SH SUITES");
    for (const BuiltinSuite *suite = builtin_suites; suite->name; suite++)
        write_entry(suite->name, suite->summary);
}

void write_manual(Arena *arena) {
    puts(".TH ISOBENCH 1 \"\" \"isobench " VERSION "\" \"User Commands\"\n.nh\n.ad l\n.SH NAME");
    printf("isobench \\- %s\n", program_summary);
    puts(".SH SYNOPSIS\n.nf");
    for (int i = 0; command_at(i); i++)
        write_text(command_usage(arena, command_at(i)));
    write_text("isobench --version");
    puts(".fi\n.SH DESCRIPTION");
    write_text(program_description);
    puts(".SH COMMANDS");
    for (int i = 0; command_at(i); i++)
        write_command(arena, command_at(i));
    puts(".SH READING AN INSTANCE");
    write_options(arena, read_option_table);
    write_catalogue(arena);
    puts(".SH ENVIRONMENT");
    write_entry(
        "OMP_NUM_THREADS",
        "the default of --threads for run and hunt, and how many figures report draws at a time");
    write_entry("OMP_PROC_BIND, OMP_PLACES", "pin isobench's own threads; the programs that it "
                                             "runs are not pinned, and do not get these variables");
    write_entry("TMPDIR", "where the files of a running program or figure lie (default /tmp)");
    puts(".SH EXIT STATUS");
    write_text(exit_status_help);
    puts(".SH SEE ALSO\n.BR gnuplot (1),\n.BR dot (1),\nand the pages under docs/ in the source.");
}
