/* What a report holds. */
#pragma once

#include "bench/report/figures/gallery.h"
#include "bench/report/tables/standard.h"

typedef enum { ALARMS, HEADLINES, GENERAL, OF_SOLVERS, OF_GROUPS } FindingList;

typedef struct {
    const char *lead, *text;
    FindingList list;
    int subject; /* the group or the solver that those lists are about */
} Finding;

typedef struct {
    const Slice *slice;
    const AllPairings *pairings;
    Tables tables;
    Gallery gallery;
    const char *path; /* of its folder */
    Finding *findings;
    int finding_count;
} Contents;

/* Those of the suite's [figure] and [table] sections. One that cannot be made gets a notice. */
void add_ordered_parts(Contents *contents, const Notices *notices);

void add_findings(Contents *contents);                     /* after the figures */
void write_page(Folder *folder, const Contents *contents); /* report.html */
