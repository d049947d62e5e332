/* Random problems and settings for the property tests, awkward ones included. */
#pragma once

#include "colony/harness.h"
#include "support/shapes.h"

/* Salesmen, depot, objective and limits that this colony takes and n points can meet. */
char *case_problem(const FmcColonyClass *colony, int n, FmcRandom *random);

/* Each of the colony's settings at its default, at an end of its range or in between; few ants. */
char *case_rule(const FmcColonyClass *colony, FmcRandom *random);

/* The exact colony on one of these problems; the number picks it. */
Harness *case_exact(int number, int most_points);
