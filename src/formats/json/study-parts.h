/* What study-json.c is made of. The readers give NULL or FALSE for what is damaged. */
#pragma once

#include "formats/json/json.h"
#include "model/studies.h"

/* Thousands of runs share a few problems, so each problem is written once, with the settings of
 * the first run that solved it. The others give only the settings in which they differ. */
typedef struct FmcProblemList FmcProblemList;

FmcProblemList *fmc_problem_list_new(void);
void fmc_problem_list_free(FmcProblemList *list);

/* These add members to an object that is open, and read them from one. */
void fmc_json_add_problem_list(GString *json, const FmcProblemList *list, const FmcPoints *current);
FmcProblemList *fmc_json_read_problem_list(FmcSource *source, const FmcJson *object,
                                           FmcPoints *current, GError **error);

void fmc_json_add_setup(GString *json, FmcProblem *problem, const FmcSettings *settings,
                        FmcProblemList *list);

/* `problem` is borrowed from the list. */
FmcSettings *fmc_json_read_setup(const FmcJson *object, FmcProblemList *list, FmcProblem **problem);

void fmc_json_add_run_table(GString *json, const FmcRunTable *table, FmcProblemList *list);
gboolean fmc_json_read_run_table(const FmcJson *object, FmcProblemList *list, FmcRunTable *table);

/* These add an item to an array that is open, and read one. */
void fmc_json_add_sweep(GString *json, const FmcSweepTable *table, FmcProblemList *list);
FmcSweepTable *fmc_json_read_sweep(const FmcJson *object, FmcProblemList *list);

void fmc_json_add_tuning(GString *json, const FmcTuning *tuning, FmcProblemList *list);
FmcTuning *fmc_json_read_tuning(const FmcJson *object, FmcProblemList *list);

void fmc_json_add_numbers(GString *json, const char *key, const double *numbers, int count);

/* Exactly `count`, each finite and not negative, or null for NAN. */
gboolean fmc_json_read_numbers(const FmcJson *list, double *numbers, int count);

/* Whether a number or a choice can have this value. */
gboolean fmc_setting_takes(FmcSettingId id, double value);

/* The number or choice that the member "setting" names. */
gboolean fmc_json_read_setting(const FmcJson *object, FmcSettingId *id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcProblemList, fmc_problem_list_free)
