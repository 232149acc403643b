#include "solvers/baselines/weighing/region_lists.h"

RegionLists region_lists_new(Job *job) {
    const Instance *instance = job->instance;
    int words = instance->region_words;
    RegionLists lists = {words ? instance->region_count : question_class_count(instance),
                         .starts = ALLOC(job->arena, size_t, instance->m + 1)};
    for (int s = 0; s < instance->m; s++)
        lists.starts[s + 1] =
            lists.starts[s] + (words ? max_int(1, bits_count(regions_of(instance, s), words)) : 1);
    int *next = lists.regions = ALLOC(job->arena, int, lists.starts[instance->m]);
    for (int s = 0; s < instance->m; s++) {
        if (!words)
            *next++ = question_classes(instance)[s];
        else if (bits_next(regions_of(instance, s), words, 0) == NONE)
            *next++ = lists.count++;
        else
            FOR_EACH_BIT (region, regions_of(instance, s), words)
                *next++ = region;
    }
    return lists;
}

const char *region_rules_refuse(const Instance *instance) {
    return question_serves_demand(instance) ? "it serves no demand; try asr, or --problem isolation"
                                            : NULL;
}
