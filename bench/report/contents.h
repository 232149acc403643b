/* What a report holds. */
#pragma once

#include "bench/report/figures/gallery.h"
#include "bench/report/tables/standard.h"

typedef struct {
    const char *lead, *text;
    bool alarming;
    const Pool *subgroup;      /* the only one that it is about, or null */
    const ShownSolver *solver; /* likewise */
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
