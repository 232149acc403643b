#include "bench/cli/commands/solve_trace.h"

#include "bench/output/csv_cell.h"
#include "bench/pictures/trace.h"
#include "core/io/output_file.h"

static bool write_csv(const char *path, const Comparison *comparison, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    fputs("solver,seconds,cost,lower_bound\n", file.stream);
    for (int i = 0; i < comparison->count; i++) {
        const Contender *contender = &comparison->contenders[i];
        for (int at = 0; at < contender->timeline.count; at++) {
            Moment moment = contender->timeline.moments[at];
            csv_put_text(file.stream, contender->name);
            csv_add_numbers(file.stream,
                            (const double[]){moment.seconds, moment.cost, moment.lower_bound}, 3);
            fputc('\n', file.stream);
        }
    }
    return output_commit(&file, error);
}

bool write_traces(const Arguments *arguments, const Comparison *comparison, Error *error) {
    const char *table = argument_value(arguments, "trace");
    const char *picture = argument_value(arguments, "plot-trace");
    fflush(stdout); /* the file may be /dev/stdout */
    if (table && !write_csv(table, comparison, error))
        return false;
    if (picture && !comparison_cheapest(comparison)) {
        notify(&terminal_notices, "no solver gave a strategy, so %s was not written", picture);
        return true;
    }
    return !picture || plot_trace(picture, comparison, error);
}
