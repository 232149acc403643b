/* Random scenarios that all differ. */
#pragma once

#include "core/instance.h"
#include "core/support/random.h"

typedef struct {
    int sites;      /* vertices other than the root */
    double density; /* the chance that a site is demanded */
    int outcomes;   /* a demanded site shows one of 1..outcomes-1, and any other shows 0 */
    bool clustered;
    bool sets_differ; /* whether scenarios must differ in demand, and not only in outcomes */
} DemandModel;

/* Whether the model has m different scenarios; if not, says how to get them. */
bool demand_check_count(const DemandModel *model, int m, Error *error);

/* Fills in demands and outcomes. The instance needs its metric and root, and an m that passed. */
void demand_draw(Instance *instance, const DemandModel *model, Random *random, Arena *scratch);
