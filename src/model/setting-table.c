#include "model/setting-table.h"

#include "model/points.h"

#include <glib/gi18n-lib.h>

static const FmcChoice objectives[] = {
    {"longest", N_("Longest tour")},
    {"total", N_("Total length")},
    {"norm", N_("Norm √ΣL²")},
    {NULL},
};

static const FmcChoice ends[] = {
    {"closed", N_("Return to the start")},
    {"open", N_("End anywhere")},
    {NULL},
};

static const FmcChoice distance_rules[] = {
    {"file", N_("Rounded")},
    {"real", N_("Real")},
    {NULL},
};

static const FmcChoice starts[] = {
    {"first", N_("First point")},
    {"random", N_("Random")},
    {"spread", N_("Spread evenly")},
    {NULL},
};

static const FmcChoice adaptations[] = {
    {"none", N_("Off")},
    {"entropy", N_("By entropy")},
    {NULL},
};

static const FmcChoice polishes[] = {
    {"none", N_("Off")},
    {"2opt", N_("2-opt")},
    {"full", N_("All moves")},
    {NULL},
};

/* clang-format off */
static const FmcSettingSpec table[FMC_SETTING_COUNT] = {
    [FMC_SETTING_ALGORITHM] = {
        "algorithm", N_("Colony"),
        N_("The rule by which the ants build their tours."),
        FMC_GROUP_PROBLEM, FMC_TYPE_TEXT,
        .placeholder = "NAME"},
    [FMC_SETTING_SALESMEN] = {
        "salesmen", N_("Salesmen m"),
        N_("How many tours share the points."),
        FMC_GROUP_PROBLEM, FMC_TYPE_INTEGER,
        .low = 1, .high = FMC_MAX_POINTS, .slider_high = 20, .step = 1, .short_flag = 'm'},
    [FMC_SETTING_DEPOT] = {
        "depot", N_("Depot"),
        N_("The point where every tour starts and ends."),
        FMC_GROUP_PROBLEM, FMC_TYPE_TEXT,
        .placeholder = "none|N|NAME"},
    [FMC_SETTING_OBJECTIVE] = {
        "objective", N_("Minimise"),
        N_("What makes one set of tours better than another."),
        FMC_GROUP_PROBLEM, FMC_TYPE_CHOICE,
        .choices = objectives},
    [FMC_SETTING_DEPOTS] = {
        "depots", N_("Depots"),
        N_("One depot for each salesman, separated by commas."),
        FMC_GROUP_PROBLEM, FMC_TYPE_TEXT,
        .placeholder = "A,B,..."},
    [FMC_SETTING_ENDS] = {
        "ends", N_("Ends"),
        N_("Whether a tour returns to where it started."),
        FMC_GROUP_PROBLEM, FMC_TYPE_CHOICE,
        .choices = ends},
    [FMC_SETTING_WORK] = {
        "work", N_("Work at a point"),
        N_("Added to a tour’s length for each point that it visits, depots aside."),
        FMC_GROUP_PROBLEM, FMC_TYPE_REAL,
        .high = 1e12, .step = 1},
    [FMC_SETTING_SPEED] = {
        "speed", N_("Speed, km/h"),
        N_("Turns kilometres into minutes, so that work can be given in minutes."),
        FMC_GROUP_PROBLEM, FMC_TYPE_REAL,
        .low = 0.001, .high = 1e6, .step = 1, .placeholder = "KMH"},
    [FMC_SETTING_MIN_POINTS] = {
        "min-points", N_("Fewest points"),
        N_("No tour visits fewer points, the depot not counted."),
        FMC_GROUP_PROBLEM, FMC_TYPE_INTEGER,
        .low = 1, .high = FMC_MAX_POINTS, .step = 1},
    [FMC_SETTING_MAX_POINTS] = {
        "max-points", N_("Most points"),
        N_("One limit for all tours, or one for each, separated by commas."),
        FMC_GROUP_PROBLEM, FMC_TYPE_INTEGER_LIST,
        .low = 1, .high = FMC_MAX_POINTS, .placeholder = "N[,N...]"},
    [FMC_SETTING_DISTANCE] = {
        "distance", N_("Distances"),
        N_("Whether a TSPLIB file’s distances are rounded as it prescribes."),
        FMC_GROUP_PROBLEM, FMC_TYPE_CHOICE,
        .choices = distance_rules},
    [FMC_SETTING_ALPHA] = {
        "alpha", N_("Routes α"),
        N_("How much ants trust the pheromone on edges (the 2019 paper calls this β)."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 20, .slider_high = 5, .step = 0.1, .live = TRUE},
    [FMC_SETTING_KAPPA] = {
        "kappa", N_("Clusters κ"),
        N_("How much ants trust the pheromone that says whose a point is."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 20, .slider_high = 5, .step = 0.1, .live = TRUE},
    [FMC_SETTING_BETA] = {
        "beta", N_("Distance β"),
        N_("How much ants prefer near points (the 2019 paper calls this α)."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 20, .slider_high = 10, .step = 0.1, .live = TRUE},
    [FMC_SETTING_GAMMA] = {
        "gamma", N_("Jump reach γ"),
        N_("How much a jump prefers far points."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 20, .slider_high = 10, .step = 0.1, .live = TRUE},
    [FMC_SETTING_EVAPORATION] = {
        "evaporation", N_("Evaporation"),
        N_("The share of pheromone lost in each iteration."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 1, .slider_high = 1, .step = 0.01, .live = TRUE},
    [FMC_SETTING_CLUSTER_EVAPORATION] = {
        "cluster-evaporation", N_("Cluster evaporation"),
        N_("The share of cluster pheromone lost in each iteration."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 1, .slider_high = 0.5, .step = 0.01, .live = TRUE},
    [FMC_SETTING_Q0] = {
        "q0", N_("Greed q₀"),
        N_("How often an ant simply takes the heaviest edge."),
        FMC_GROUP_RULE, FMC_TYPE_REAL,
        .high = 1, .slider_high = 1, .step = 0.01, .live = TRUE},
    [FMC_SETTING_ANTS] = {
        "ants", N_("Ants"),
        N_("How many solutions each iteration builds."),
        FMC_GROUP_RULE, FMC_TYPE_INTEGER,
        .low = 1, .high = 10000, .slider_high = 500, .step = 1, .live = TRUE},
    [FMC_SETTING_ELITE] = {
        "elite", N_("Elite"),
        N_("How many of the best solutions leave pheromone."),
        FMC_GROUP_RULE, FMC_TYPE_INTEGER,
        .low = 1, .high = 10000, .slider_high = 100, .step = 1, .live = TRUE},
    [FMC_SETTING_TEAMS] = {
        "teams", N_("Teams"),
        N_("How many searches run side by side: 2 with a limit on iterations, else one a core."),
        FMC_GROUP_RULE, FMC_TYPE_INTEGER,
        .low = 1, .high = 256, .step = 1},
    [FMC_SETTING_BALANCE] = {
        "balance", N_("Balance δ"),
        N_("How firmly an ant waits for a fair length before it closes a tour."),
        FMC_GROUP_IMPROVEMENT, FMC_TYPE_REAL,
        .high = 50, .slider_high = 20, .step = 0.5, .live = TRUE},
    [FMC_SETTING_TRAILS] = {
        "trails", N_("Trails"),
        N_("With two, closing edges have a pheromone of their own."),
        FMC_GROUP_IMPROVEMENT, FMC_TYPE_INTEGER,
        .low = 1, .high = 2, .step = 1, .placeholder = "1|2"},
    [FMC_SETTING_START] = {
        "start", N_("Start"),
        N_("How the ants’ first points are picked."),
        FMC_GROUP_IMPROVEMENT, FMC_TYPE_CHOICE,
        .choices = starts, .live = TRUE},
    [FMC_SETTING_ADAPT] = {
        "adapt", N_("Adaptation"),
        N_("Moves β as the pheromone converges, and smooths it when it stagnates."),
        FMC_GROUP_IMPROVEMENT, FMC_TYPE_CHOICE,
        .choices = adaptations, .live = TRUE},
    [FMC_SETTING_POLISH] = {
        "polish", N_("Local search"),
        N_("Shortens each ant’s tours before it leaves pheromone."),
        FMC_GROUP_IMPROVEMENT, FMC_TYPE_CHOICE,
        .choices = polishes, .live = TRUE},
    [FMC_SETTING_SEED] = {
        "seed", N_("Seed"),
        N_("The same seed and settings give the same run."),
        FMC_GROUP_RUN, FMC_TYPE_INTEGER,
        .high = G_MAXUINT32, .step = 1},
    [FMC_SETTING_ITERATIONS] = {
        "iterations", N_("Iterations"),
        N_("Stop after this many iterations."),
        FMC_GROUP_RUN, FMC_TYPE_INTEGER,
        .high = G_MAXINT32, .step = 1, .live = TRUE},
    [FMC_SETTING_TIME] = {
        "time", N_("Time limit"),
        N_("Stop after this many seconds."),
        FMC_GROUP_RUN, FMC_TYPE_REAL,
        .low = 0.001, .high = 1e9, .step = 1, .live = TRUE, .placeholder = "SECONDS"},
    [FMC_SETTING_THREADS] = {
        "threads", N_("Threads"),
        N_("How many cores to use; the tours do not depend on it."),
        FMC_GROUP_RUN, FMC_TYPE_INTEGER,
        .low = 1, .high = 256, .step = 1},
};
/* clang-format on */

const FmcSettingSpec *fmc_setting_spec(FmcSettingId id)
{
    return &table[id];
}

gboolean fmc_setting_find(const char *name, FmcSettingId *id, GError **error)
{
    for (FmcSettingId row = 0; row < FMC_SETTING_COUNT; row++) {
        if (g_str_equal(table[row].name, name)) {
            *id = row;
            return TRUE;
        }
    }
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("There is no setting “%s”"), name);
    return FALSE;
}
