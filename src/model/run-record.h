/* What is kept of a run, to compare it with others. */
#pragma once

#include "model/effort.h"
#include "model/snapshot.h"

typedef enum {
    FMC_ORIGIN_PIN,
    FMC_ORIGIN_RACE,
    FMC_ORIGIN_SWEEP,
    FMC_ORIGIN_TUNING,
    FMC_ORIGIN_CHECK,    /* of a tuning's winner or its starting settings, on a fresh seed */
    FMC_ORIGIN_REPEAT,   /* of another run, with another seed */
    FMC_ORIGIN_REPLACED, /* a saved or long run that a restart pushed aside */
    FMC_ORIGIN_COUNT,
} FmcOrigin;

/* The best tours at one moment. What was not recorded is NAN. */
typedef struct {
    double efforts[FMC_EFFORT_COUNT];
    double measures[FMC_MEASURES]; /* by FmcObjective */
} FmcMilestone;

/* How much a record keeps. */
typedef struct {
    int milestones; /* at least 2 */
    gboolean tours;
} FmcAllowance;

/* Whoever makes it fills these fields, which it then owns; once shared, they never change. */
typedef struct {
    FmcOrigin origin;
    FmcProblem *problem;
    FmcSettings *settings; /* in force at the end, defaults included */
    GArray *changes;       /* FmcMark: the settings that moved in mid-run */
    GArray *curve;         /* FmcMilestone: the first, improvements, and the end; never empty */
    FmcSolution *best;     /* NULL if the allowance had no room for tours */
    FmcColours *colours;   /* may be NULL */
} FmcRunRecord;

/* For each of this many runs, so that together they take some tens of megabytes at most. */
FmcAllowance fmc_allowance_for(int runs, int points);

/* With no changes and an empty curve, for the caller to fill. */
FmcRunRecord *fmc_run_record_new_empty(FmcOrigin origin, FmcProblem *problem,
                                       const FmcSettings *settings);

/* The snapshot must have tours. Many records may share one `problem` that equals their snapshots'.
 */
FmcRunRecord *fmc_run_record_new(FmcOrigin origin, const FmcSnapshot *snapshot, FmcProblem *problem,
                                 FmcAllowance allowance);
FmcRunRecord *fmc_run_record_ref(FmcRunRecord *record);
void fmc_run_record_unref(FmcRunRecord *record);

const FmcMilestone *fmc_run_record_end(const FmcRunRecord *record);

/* In its own problem's objective. */
double fmc_run_record_result(const FmcRunRecord *record);

gboolean fmc_run_record_ran_out_of_time(const FmcRunRecord *record);

/* Whether two runs differ in nothing but their seeds. */
gboolean fmc_run_records_repeat(const FmcRunRecord *a, const FmcRunRecord *b);

/* The name in files, and the untranslated label. */
const char *fmc_origin_name(FmcOrigin origin);
const char *fmc_origin_label(FmcOrigin origin);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRunRecord, fmc_run_record_unref)
