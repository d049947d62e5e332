/* Points and tours, printed for people. */
#pragma once

#include "model/solution.h"

/* "Ukraine: 30 points". */
void fmc_report_points(const FmcPoints *points);

/* The longest, total and norm in one line. */
void fmc_report_measures(const FmcSolution *solution, const FmcProblem *problem);

/* A line for each tour. */
void fmc_report_tours(const FmcSolution *solution, const FmcProblem *problem);

/* To the digits that benchmark tables give, with its unit if there is one. */
char *fmc_report_length(const FmcProblem *problem, double length);
