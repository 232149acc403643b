/* Cells that list several things: "red or white", "red/white", "[n, w]". */
#pragma once

#include "core/support/arena.h"

typedef enum {
    LISTING_NONE,
    LISTING_WORDS,    /* joined by "or" */
    LISTING_BRACKETS, /* of any number of parts, even none */
    LISTING_SLASHES,  /* or bars, ampersands or line breaks, which ordinary values hold too */
    LISTING_COMMAS,   /* or semicolons */
} ListingForm;

typedef struct {
    ListingForm form;
    const char **parts; /* trimmed, without quotes, and not empty */
    int count;
} Listing;

/* By the text alone. "5 or more", "n/a" and "(1, 2]" list nothing. */
Listing listing_read(Arena *arena, const char *text);

/* Of a cell that is known to list items, whose names may hold "or" and slashes. */
Listing listing_of_items(Arena *arena, const char *text);

/* As (01) or {AG}, which may be one value or one for each character. It is read as no list. */
bool listing_is_packed(const char *text);
