/* The one table of settings. Flags, sliders, saved files, sweep axes and validation come from it.
 * Which of them a colony honours, and with what default, is in that colony's class. */
#pragma once

#include <glib.h>

typedef enum {
    FMC_SETTING_ALGORITHM,
    FMC_SETTING_SALESMEN,
    FMC_SETTING_DEPOT,
    FMC_SETTING_OBJECTIVE,
    FMC_SETTING_DEPOTS,
    FMC_SETTING_ENDS,
    FMC_SETTING_WORK,
    FMC_SETTING_SPEED,
    FMC_SETTING_MIN_POINTS,
    FMC_SETTING_MAX_POINTS,
    FMC_SETTING_DISTANCE,
    FMC_SETTING_ALPHA,
    FMC_SETTING_KAPPA,
    FMC_SETTING_BETA,
    FMC_SETTING_GAMMA,
    FMC_SETTING_EVAPORATION,
    FMC_SETTING_CLUSTER_EVAPORATION,
    FMC_SETTING_Q0,
    FMC_SETTING_ANTS,
    FMC_SETTING_ELITE,
    FMC_SETTING_TEAMS,
    FMC_SETTING_BALANCE,
    FMC_SETTING_TRAILS,
    FMC_SETTING_START,
    FMC_SETTING_ADAPT,
    FMC_SETTING_POLISH,
    FMC_SETTING_SEED,
    FMC_SETTING_ITERATIONS,
    FMC_SETTING_TIME,
    FMC_SETTING_THREADS,
    FMC_SETTING_COUNT,
} FmcSettingId;

/* The values of the choice settings, in the order of their rows' `choices`. */
typedef enum {
    FMC_OBJECTIVE_LONGEST,
    FMC_OBJECTIVE_TOTAL,
    FMC_OBJECTIVE_NORM,
} FmcObjective;

typedef enum {
    FMC_ENDS_CLOSED,
    FMC_ENDS_OPEN,
} FmcEnds;

typedef enum {
    FMC_DISTANCE_FILE,
    FMC_DISTANCE_REAL,
} FmcDistanceRule;

typedef enum {
    FMC_START_FIRST,
    FMC_START_RANDOM,
    FMC_START_SPREAD,
} FmcStart;

typedef enum {
    FMC_ADAPT_NONE,
    FMC_ADAPT_ENTROPY,
} FmcAdapt;

typedef enum {
    FMC_POLISH_NONE,
    FMC_POLISH_2OPT,
    FMC_POLISH_FULL,
} FmcPolish;

typedef enum {
    FMC_TYPE_REAL,
    FMC_TYPE_INTEGER,
    FMC_TYPE_CHOICE,
    FMC_TYPE_INTEGER_LIST, /* kept as text: "20" or "20,25,30" */
    FMC_TYPE_TEXT,         /* checked later, against the colonies or the points */
} FmcSettingType;

typedef enum {
    FMC_GROUP_PROBLEM,     /* what is solved */
    FMC_GROUP_RULE,        /* the parameters of a colony's rule */
    FMC_GROUP_IMPROVEMENT, /* what can be switched on beyond the paper */
    FMC_GROUP_RUN,         /* how one run goes; every colony takes these */
} FmcSettingGroup;

typedef struct {
    const char *name;
    const char *label; /* untranslated */
} FmcChoice;

typedef struct {
    const char *name;
    const char *label; /* untranslated */
    const char *help;  /* untranslated; one plain sentence */
    FmcSettingGroup group;
    FmcSettingType type;
    double low, high;
    double slider_high; /* where the slider ends, though more can be typed; 0 for no slider */
    double step;
    const FmcChoice *choices; /* ends with a NULL name */
    const char *placeholder;  /* stands for the value in --help, where no choices do */
    char short_flag;
    gboolean live; /* acts on the next iteration, with no restart */
} FmcSettingSpec;

const FmcSettingSpec *fmc_setting_spec(FmcSettingId id);
gboolean fmc_setting_find(const char *name, FmcSettingId *id, GError **error);
