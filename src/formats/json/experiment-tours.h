/* Tours beside a run's best, exactly as the colony held them. */
#pragma once

#include "formats/json/json.h"
#include "model/colours.h"

/* Adds nothing for NULL. */
void fmc_json_add_solution(GString *json, const char *key, const FmcSolution *solution);

/* Measures them again. NULL unless they solve the problem. */
FmcSolution *fmc_json_read_solution(const FmcJson *object, const FmcProblem *problem);

/* A result's `jumps` tell in which order its tours were walked. */
void fmc_json_read_jumps(const FmcJson *jumps, FmcSolution *tours, const FmcProblem *problem);

/* Adds nothing if either is NULL. */
void fmc_json_add_colours(GString *json, const char *key, const FmcColours *colours,
                          const FmcSolution *tours);

/* Tours without colours get the same ones each time that they are read. */
FmcColours *fmc_json_read_colours(const FmcJson *list, const FmcSolution *tours,
                                  const FmcProblem *problem);
