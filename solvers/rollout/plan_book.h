/* The best that the rollouts know for each situation. Any number of threads may share it.
 *
 * A situation is known by a hash of 128 bits, which keeps the book small for any number of
 * scenarios. Nothing is proved from it. */
#pragma once

#include "solvers/runtime/situation.h"
#include "solvers/runtime/team.h"

typedef struct {
    double worst, expected; /* the first is kept only if the question watches it */
} Outlay;

enum { NOT_PLAYED = -1 };

/* The plans of its parts only improve, so a strategy that follows the plans is as good or better.
 */
typedef struct {
    Outlay outlay; /* infinite without a choice */
    int choice;    /* or NONE */
    int level;     /* the highest that has been played to its end */
} BookPlan;

typedef struct PlanBook PlanBook;
typedef struct BookEntry BookEntry;

PlanBook *plan_book_new(Job *job, const Team *team);

/* Adds an empty one if need be. Entries never move. */
BookEntry *plan_book_entry(Worker *worker, PlanBook *book, const Situation *situation);

BookPlan plan_book_read(const PlanBook *book, BookEntry *entry);

/* Takes the choice if its outlay is better, and the level if it is higher. */
void plan_book_improve(const PlanBook *book, BookEntry *entry, const Situation *situation,
                       BookPlan plan);

/* Whether the question prefers the first outlay from this situation. The worst case comes first if
 * it is the objective, or for as long as it breaks the cap. */
bool plan_book_prefers(const PlanBook *book, const Situation *situation, Outlay one, Outlay other);
