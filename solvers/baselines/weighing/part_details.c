#include "solvers/baselines/weighing/part_details.h"

#include "core/support/sort.h"

/* Scenarios come class by class, so a part pairs each class with those before it. */
typedef struct {
    int class;
    double mass, count; /* of that class */
    double earlier_mass, earlier_count;
} ClassRun;

typedef struct DetailScratch {
    Keyed *by_class;      /* places in `live` */
    ClassRun *runs;       /* by part */
    int *part_of_outcome; /* plus 1; all zero between calls */
} DetailScratch;

void details_prepare(Weigher *weigher, Arena *arena) {
    const Instance *instance = weigher->instance;
    DetailScratch scratch = {ALLOC(arena, Keyed, instance->m),
                             ALLOC(arena, ClassRun, instance->outcome_limit),
                             ALLOC(arena, int, instance->outcome_limit)};
    weigher->scratch = COPY(arena, DetailScratch, &scratch, 1);
    weigher->split.details = ALLOC(arena, PartDetail, instance->outcome_limit);
}

static void end_run(const Weigher *weigher, ClassRun *run, PartDetail *detail) {
    detail->pairs += run->count * run->earlier_count;
    detail->weighted_pairs += run->mass * run->earlier_mass;
    if (weigher->weighing == WEIGH_CLASS_ENTROPY && run->mass > 0)
        detail->class_entropy -= run->mass * log(run->mass);
    *run = (ClassRun){NONE, 0, 0, run->earlier_mass + run->mass, run->earlier_count + run->count};
}

static void end_part(const Weigher *weigher, ClassRun *run, PartDetail *detail) {
    end_run(weigher, run, detail);
    if (weigher->weighing == WEIGH_CLASS_ENTROPY && run->earlier_mass > 0)
        detail->class_entropy += run->earlier_mass * log(run->earlier_mass);
}

static void add_to_run(const Weigher *weigher, ClassRun *run, PartDetail *detail, int class,
                       double mass) {
    if (class != run->class)
        end_run(weigher, run, detail);
    run->class = class;
    run->mass += mass;
    run->count++;
}

void details_load(Weigher *weigher) {
    Keyed *by_class = weigher->scratch->by_class;
    int count = weigher->split.count;
    for (int i = 0; i < count; i++)
        by_class[i] = (Keyed){question_classes(weigher->instance)[weigher->live[i]], i};
    if (question_has_classes(weigher->instance))
        sort_keyed(by_class, count);
    ClassRun run = {.class = NONE};
    PartDetail *whole = &weigher->split.whole;
    *whole = (PartDetail){.even_mass = count};
    for (int i = 0; i < count; i++)
        add_to_run(weigher, &run, whole, (int)by_class[i].key, weigher->weights[by_class[i].item]);
    end_part(weigher, &run, whole);
}

static int part_for(Weigher *weigher, int outcome) {
    WeighedSplit *split = &weigher->split;
    int *number = &weigher->scratch->part_of_outcome[outcome];
    if (*number == 0) {
        split->parts[split->part_count] = (WeighedPart){.outcome = outcome};
        split->details[split->part_count] = (PartDetail){0};
        weigher->scratch->runs[split->part_count] = (ClassRun){.class = NONE};
        *number = ++split->part_count;
    }
    return *number - 1;
}

static void weigh_ruled_out(Weigher *weigher, int vertex) {
    WeighedSplit *split = &weigher->split;
    for (int i = 0; i < split->count; i++) {
        OutcomeList list = possible_outcomes(weigher->instance, vertex, weigher->live[i]);
        for (int p = 0; p < split->part_count; p++)
            if (!outcome_list_has(list, split->parts[p].outcome))
                split->details[p].ruled_out += weigher->weights[i];
    }
}

void details_split(Weigher *weigher, int vertex) {
    const DetailScratch *scratch = weigher->scratch;
    WeighedSplit *split = &weigher->split;
    split->noise = split->part_count = 0;
    if (bits_has(weigher->visited, vertex) ||
        !question_can_split(weigher->instance, weigher->live, split->count, vertex)) {
        split->parts[0] = (WeighedPart){split->mass, split->count,
                                        outcomes_at(weigher->instance, vertex)[weigher->live[0]]};
        split->details[split->part_count++] = split->whole;
        return;
    }
    for (const Keyed *next = scratch->by_class; next < scratch->by_class + split->count; next++) {
        OutcomeList list = possible_outcomes(weigher->instance, vertex, weigher->live[next->item]);
        double weight = weigher->weights[next->item], mass = weight / list.count;
        if (list.count > 1)
            split->noise += weight * log(list.count);
        for (int j = 0; j < list.count; j++) {
            int p = part_for(weigher, list.outcomes[j]);
            split->parts[p].mass += mass;
            split->parts[p].count++;
            split->details[p].even_mass += 1.0 / list.count;
            add_to_run(weigher, &scratch->runs[p], &split->details[p], (int)next->key, mass);
        }
    }
    for (int p = 0; p < split->part_count; p++) {
        end_part(weigher, &scratch->runs[p], &split->details[p]);
        scratch->part_of_outcome[split->parts[p].outcome] = 0;
    }
    if (split->overlaps)
        weigh_ruled_out(weigher, vertex);
}
