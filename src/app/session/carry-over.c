#include "app/session/carry-over.h"

#include "colony/plan.h"
#include "content/samples.h"

enum {
    /* Past this, the teaching colony takes too long to show anything. */
    MOST_POINTS_TO_TEACH_WITH = 1000,
};

FmcSettings *fmc_settings_for_colony(const FmcSettings *settings, const FmcColonyClass *colony)
{
    FmcSettings *kept = fmc_settings_copy(settings);
    fmc_colony_take_over(colony, kept);
    return kept;
}

FmcSettings *fmc_settings_for_handover(const FmcSettings *chosen, const FmcSettings *in_force)
{
    /* These keep their values in force, since the two colonies' defaults for them may differ. */
    static const FmcSettingId kept[] = {FMC_SETTING_SALESMEN,   FMC_SETTING_DEPOT,
                                        FMC_SETTING_DEPOTS,     FMC_SETTING_OBJECTIVE,
                                        FMC_SETTING_MIN_POINTS, FMC_SETTING_MAX_POINTS};
    FmcSettings *settings = fmc_settings_for_colony(chosen, fmc_colony_strongest());
    for (gsize i = 0; i < G_N_ELEMENTS(kept); i++)
        fmc_settings_take(settings, in_force, kept[i]);
    fmc_settings_unset(settings, FMC_SETTING_ITERATIONS);
    fmc_settings_unset(settings, FMC_SETTING_TIME);
    return settings;
}

static gboolean takes_points(const FmcColonyClass *colony, const FmcPoints *points)
{
    FmcFeatures features = (points->directed ? FMC_FEATURE_DIRECTED : 0) |
                           (points->work ? FMC_FEATURE_WORK : 0) |
                           (points->depots ? FMC_FEATURE_DEPOTS : 0);
    return points->n <= colony->max_n && fmc_colony_takes(colony, features);
}

static const FmcColonyClass *suitable_colony(const FmcPoints *points)
{
    return points->n <= MOST_POINTS_TO_TEACH_WITH && takes_points(fmc_colony_for_teaching(), points)
               ? fmc_colony_for_teaching()
               : fmc_colony_strongest();
}

/* The teaching colony starts with the samples' settings, and any other with its defaults. */
static FmcSettings *start_colony(const FmcSettings *settings, const FmcColonyClass *colony)
{
    g_autoptr(FmcSettings) kept = fmc_settings_for_colony(settings, colony);
    FmcSettings *start =
        colony == fmc_colony_for_teaching() ? fmc_sample_settings() : fmc_settings_new();
    fmc_settings_overlay(start, kept);
    return start;
}

/* A file with vehicles or with several depots says how many salesmen it has. */
static void drop_unfit_salesmen(FmcSettings *settings, FmcPoints *points)
{
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    if ((!plan && points->n > 0) || points->depots || points->vehicles > 0)
        fmc_settings_unset(settings, FMC_SETTING_SALESMEN);
}

FmcSettings *fmc_settings_for_points(const FmcSettings *settings, gboolean colony_chosen,
                                     FmcPoints *points)
{
    const FmcColonyClass *before = fmc_colony_named_by(settings, NULL);
    const FmcColonyClass *colony = colony_chosen && before ? before : suitable_colony(points);
    if (!takes_points(colony, points))
        colony = suitable_colony(points);

    FmcSettings *next =
        colony == before ? fmc_settings_copy(settings) : start_colony(settings, colony);
    static const FmcSettingId dropped[] = {FMC_SETTING_DEPOT,      FMC_SETTING_DEPOTS,
                                           FMC_SETTING_WORK,       FMC_SETTING_SPEED,
                                           FMC_SETTING_MIN_POINTS, FMC_SETTING_MAX_POINTS};
    for (gsize i = 0; i < G_N_ELEMENTS(dropped); i++)
        fmc_settings_unset(next, dropped[i]);
    drop_unfit_salesmen(next, points);
    return next;
}

static gboolean honours_all(const FmcColonyClass *colony, const FmcSettings *settings)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!fmc_colony_honours(colony, settings, id))
            return FALSE;
    return TRUE;
}

static const FmcColonyClass *colony_for_flags(const FmcSettings *flags, const FmcPoints *points)
{
    const FmcColonyClass *first[] = {suitable_colony(points), fmc_colony_strongest()};
    for (gsize i = 0; i < G_N_ELEMENTS(first); i++)
        if (honours_all(first[i], flags))
            return first[i];
    for (int i = 0; i < fmc_colony_count(); i++)
        if (honours_all(fmc_colony_at(i), flags))
            return fmc_colony_at(i);
    return suitable_colony(points);
}

FmcSettings *fmc_settings_for_launch(const FmcSettings *flags, const FmcPoints *points)
{
    FmcSettings *settings = fmc_settings_copy(flags);
    if (!fmc_settings_has(flags, FMC_SETTING_ALGORITHM))
        fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, colony_for_flags(flags, points)->name,
                           NULL);
    return settings;
}
