#include "bench/files/instance_file.h"

#include "core/io/json/instance_json.h"
#include "core/io/output_file.h"

#include <float.h>

bool save_instance(const char *path, const Instance *instance, Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    instance_write_json(file.stream, instance);
    return output_commit(&file, error);
}

/* Of the simplest fraction that rounding could have made this number from, by its continued
 * fraction; or some number above the limit. */
static double denominator_of(long double number) {
    long double rest = number, before = 0, denominator = 1;
    while (denominator <= MAX_TOTAL_COUNT &&
           fabsl(number * denominator - roundl(number * denominator)) >
               DBL_EPSILON * number * denominator) {
        rest = 1 / (rest - floorl(rest));
        long double next = floorl(rest) * denominator + before;
        before = denominator;
        denominator = next;
    }
    return (double)fminl(denominator, MAX_TOTAL_COUNT + 1);
}

const Instance *instance_with_counts(Arena *arena, const Instance *instance) {
    double total = 1, sum = 0;
    for (int s = 0; s < instance->m && total <= MAX_TOTAL_COUNT; s++)
        total *= denominator_of((long double)scenario_prior(instance, s) * total);
    Instance *copy = COPY(arena, Instance, instance, 1);
    copy->weights = ALLOC(arena, double, instance->m);
    for (int s = 0; s < instance->m; s++) {
        sum += copy->weights[s] = round(scenario_prior(instance, s) * total);
        if ((double)(copy->weights[s] / (long double)total) != scenario_prior(instance, s))
            return NULL;
    }
    return sum == total && total <= MAX_TOTAL_COUNT ? copy : NULL;
}
