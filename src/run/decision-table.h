/* One decision of an ant as a table and a worked formula, in numbers that a person can multiply. */
#pragma once

#include "model/trace.h"

typedef struct {
    GStrv cells;     /* one for each heading; the first names the option */
    int point;       /* where the option leads; FMC_NO_POINT for the row of all the others */
    gboolean chosen; /* never while the choice is hidden */
} FmcDecisionRow;

/* All is translated plain text. The last three are NULL where nothing is weighed. */
typedef struct {
    GStrv headings;
    GArray *rows;  /* FmcDecisionRow: the likeliest, closing the tour, and all the others */
    char *formula; /* "weight = τ^α × η^β" */
    char *example; /* the same with one row's numbers, as far as its chance */
    char *terms;   /* what the letters stand for */
} FmcDecisionTable;

/* The trace should have been asked for with `walks_only`. With `hide_choice`, nothing in the table
 * depends on what the ant chose. */
FmcDecisionTable *fmc_decision_table_new(const FmcDecision *decision, const FmcProblem *problem,
                                         int most_options, gboolean hide_choice);
void fmc_decision_table_free(FmcDecisionTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcDecisionTable, fmc_decision_table_free)
