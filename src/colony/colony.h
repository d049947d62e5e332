/* The one interface to every colony. A new colony fills in a class and adds a row to registry.c. */
#pragma once

#include "base/stop.h"
#include "model/ants.h"
#include "model/checkpoint.h"
#include "model/pheromone-levels.h"
#include "model/territories.h"
#include "model/trace.h"

typedef enum {
    FMC_DEPOT_NEVER,
    FMC_DEPOT_OPTIONAL,
    FMC_DEPOT_REQUIRED,
} FmcDepotRule;

typedef struct {
    FmcSettingId setting;
    double value; /* NAN where the colony works it out for itself */
} FmcDefault;

/* What one iteration gave. The solutions stay the colony's, and last until its next iteration. */
typedef struct {
    FmcSolution *best; /* so far */
    FmcSolution *iteration_best;
    FmcSolution *sample; /* any one ant's, to tell how firmly the ants agree */
    double mean;         /* of the objective over this iteration's solutions */
    gint64 solutions;    /* built in this iteration */
    double lower_bound;  /* on the objective; 0 if the colony has none of its own */
    gboolean optimal;    /* `best` is proven optimal, so the run can end */
    gboolean exhausted;  /* it can do no more, so the run can end even without a proof */
} FmcIteration;

typedef struct {
    int ant;             /* which ant of the next iteration */
    int max_options;     /* kept for each decision; 0 keeps all */
    gboolean walks_only; /* where the ant may walk, the ways to close are not among the options */
    /* The ant repeats the first `keep` choices of `follow`, so that moving a slider changes the
     * numbers of the decision on show rather than the path to it. */
    const FmcTrace *follow;
    int keep;
} FmcTraceRequest;

typedef struct {
    const char *name;
    const char *label;   /* untranslated */
    const char *summary; /* untranslated; one sentence */
    const char *paper;   /* authors and year; NULL for a colony of ours */

    FmcDepotRule depot;
    FmcFeatures features;   /* that it takes, in any combination; 0 for the plain problem alone */
    FmcObjective objective; /* its own */
    gboolean any_objective;
    gboolean proves;   /* it raises a bound of its own, and ends by itself */
    gboolean unpaced;  /* it is run for its result, so the window does not slow it to be watched */
    int explain_order; /* with no colony named, `explain` tries 1, then 2, …; 0 for never */
    int max_n;
    int min_points;    /* the default fewest points a tour; 0 if it takes no limits at all */
    double size_slack; /* the default most points a tour, in fair shares; 0 for no limit */

    /* The rule and improvement settings that it honours. */
    const FmcDefault *defaults;
    int default_count;

    /* The problem outlives the colony. Returns NULL only if it was stopped. */
    gpointer (*create)(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop);
    void (*destroy)(gpointer colony);

    /* Returns FALSE if it was stopped in mid-iteration. Then only `best`, which is NULL if no
     * solution was ever built, and `solutions` count, and the colony is not iterated again. */
    gboolean (*iterate)(gpointer colony, FmcIteration *result, const FmcStop *stop);

    /* The rest may be NULL. Only the first two affect what later iterations build. `start_from`
     * comes before the first iteration, with valid tours that the colony is to improve. */
    void (*start_from)(gpointer colony, const FmcSolution *tours, const FmcStop *stop);
    void (*steer)(gpointer colony, const FmcSettings *settings, const FmcStop *stop);
    FmcPheromoneLevels *(*pheromone)(gpointer colony,
                                     FmcPheromoneKind kind); /* NULL for a kind that it lacks */
    FmcTerritories *(*territories)(gpointer colony); /* with these, tour k is salesman k's */
    FmcAnts *(*ants)(gpointer colony);               /* of the last iteration */
    double (*entropy)(gpointer colony);
    FmcTrace *(*trace)(gpointer colony, const FmcTraceRequest *request, const FmcStop *stop);

    /* Both or neither. `save` fills in the colony's part, as of its last whole iteration, even
     * after a stop. `restore` takes the place of `start_from`, on the same problem; it changes
     * nothing and returns FALSE if the checkpoint is of another kind of colony. */
    FmcCheckpoint *(*save)(gpointer colony);
    gboolean (*restore)(gpointer colony, const FmcCheckpoint *checkpoint);
} FmcColonyClass;
