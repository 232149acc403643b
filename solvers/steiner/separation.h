#pragma once

#include "solvers/steiner/tour_lp.h"

/* Adds rows that the LP's last solution breaks; false if there are none. */
bool add_broken_rows(TourLp *lp);
