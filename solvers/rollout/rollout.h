/* Nested rollouts, behind both +rollout and `best`.
 *
 * Level 0 follows a rule. Level k holds a tournament in each situation: the player's moves are
 * played out at level 0, the best 2^(k-1) of them at level 1, and so on, until the winner is played
 * at level k. The best move known always takes part. So level 1 is one step of look-ahead. */
#pragma once

#include "solvers/rollout/plan_book.h"

enum { LAST_LEVEL = 24 };

/* What differs between the users. Lists lie in scratch memory. */
typedef struct {
    /* Lists the moves of an undecided situation for a tournament, and gives their number. At level
     * 0 that is the rule's move. Each must gain something. */
    int (*moves)(Worker *worker, const Situation *situation, int level, int **vertices,
                 void *context);

    /* A player has one of these two. The first lists a route through the demand that a decided
     * situation has left. The second gives the expected cost of each situation that the player
     * sees to itself, as it must to those, and NaN for the others. */
    int (*route)(Worker *worker, const Situation *situation, int **vertices, void *context);
    double (*settle)(Worker *worker, const Situation *situation, void *context);

    const int *order; /* in which it wants the scenarios; null for ascending */
    void *context;
} RolloutPlayer;

typedef struct Rollouts Rollouts;

/* Any of the team's workers may play, and those that do the same at once share the work. */
Rollouts *rollouts_new(Job *job, const Team *team, RolloutPlayer player);

/* Makes plans of the job's valid strategy, less the visits that gain nothing. */
void rollouts_learn(Worker *worker, Rollouts *rollouts);

/* Plays one situation, or all that follow the root and the job's first vertex. */
BookPlan rollouts_play(Worker *worker, Rollouts *rollouts, const Situation *situation, int level);
void rollouts_sweep(Worker *worker, Rollouts *rollouts, int level);

/* Stops to follow for as long as `survivor` is live, and the level to play at off them. */
typedef struct {
    const int *vertices;
    int count, survivor, level;
} Course;

/* Enters it in the plans, wherever it is better. */
void rollouts_follow(Worker *worker, Rollouts *rollouts, const Situation *situation, Course course);

/* An `Extend` that follows the plans, once the job's strategy is learnt. It is not for a situation
 * that the player settles. */
void rollouts_extend(Worker *worker, Frontier *frontier, Branch *branch, void *rollouts);
