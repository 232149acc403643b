#include "bench/cli/command_table.h"
#include "bench/cli/saving.h"
#include "bench/files/instance_file.h"
#include "core/io/json/instance_json.h"
#include "generators/source.h"

#include <string.h>

static int run(const Arguments *arguments) {
    Error error;
    const char *source = arguments->operands[0], *path = argument_value(arguments, "output");
    const char *seed = argument_value(arguments, "seed");
    if (path && strcmp(path, "-") == 0)
        path = NULL;
    if (seed && !source_is_file(source)) {
        error_write(&error, "a family takes its seed as a parameter; write %s%cseed=%s", source,
                    strchr(source, ':') ? ',' : ':', seed);
        return refuse(&error);
    }
    if (path && !check_output_options(arguments, (const char *const[]){"output", NULL}, &error))
        return refuse(&error);
    Instance *instance = arguments_instance(arguments, source, &error);
    if (!instance)
        return refuse(&error);
    const Instance *shown = argument_given(arguments, "counts")
                                ? instance_with_counts(arguments->arena, instance)
                                : instance;
    if (shown && !path)
        instance_write_json(stdout, shown);
    bool saved = shown ? !path || save_instance(path, shown, &error)
                       : error_set(&error,
                                   "--counts: the weights are not whole numbers with a total of at "
                                   "most %d; leave it out",
                                   MAX_TOTAL_COUNT);
    instance_free(instance);
    return saved ? EXIT_DONE : refuse(&error);
}

static const Option options[] = {
    {"output", 'o', "FILE", "write here, and not to standard output"},
    {"counts", 0, NULL, "write whole weights as they were, and not as rounded probabilities"},
    {"seed", 0, "N", "seed for --unknown random (default 1)", TAKES_SEED},
    {0},
};

const Command generate_command = {
    .name = "generate",
    .operands = "INSTANCE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "write any instance as JSON",
    .description = "Writes a member of a family, or a file of any format, as isobench's own JSON. "
                   "Scenarios come merged and weights normalised, so they are numbered as "
                   "strategies number them. 'isobench list families' shows the families.",
    .examples = (const char *const[]){"isobench generate euclidean:n=30,m=20,seed=4 -o map.json",
                                      "isobench generate table.csv --unknown no", NULL},
    .options = (const Option *const[]){options, read_option_table, NULL},
    .run = run,
};
