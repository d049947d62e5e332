#include "app/session/carry-over.h"

#include "colony/plan.h"
#include "content/samples.h"

enum {
    /* Past this, the teaching colony's tours are too tangled to learn from. */
    MOST_POINTS_TO_TEACH_WITH = 60,
};

FmcSettings *fmc_settings_for_colony(const FmcSettings *settings, const FmcColonyClass *colony)
{
    FmcSettings *kept = fmc_settings_copy(settings);
    fmc_colony_take_over(colony, kept);
    return kept;
}

static const FmcColonyClass *suitable_colony(const FmcPoints *points)
{
    return points->n <= MOST_POINTS_TO_TEACH_WITH ? fmc_colony_for_teaching()
                                                  : fmc_colony_strongest();
}

/* The teaching colony starts as in the first minute, and any other with its defaults. */
static FmcSettings *start_colony(const FmcSettings *settings, const FmcColonyClass *colony)
{
    g_autoptr(FmcSettings) kept = fmc_settings_for_colony(settings, colony);
    FmcSettings *start =
        colony == fmc_colony_for_teaching() ? fmc_sample_settings() : fmc_settings_new();
    fmc_settings_overlay(start, kept);
    return start;
}

static void drop_salesmen_if_too_many(FmcSettings *settings, FmcPoints *points)
{
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    if (!plan && points->n > 0)
        fmc_settings_unset(settings, FMC_SETTING_SALESMEN);
}

FmcSettings *fmc_settings_for_points(const FmcSettings *settings, gboolean colony_chosen,
                                     FmcPoints *points)
{
    const FmcColonyClass *before = fmc_colony_named_by(settings, NULL);
    const FmcColonyClass *colony = colony_chosen && before ? before : suitable_colony(points);
    if (points->n > colony->max_n)
        colony = fmc_colony_strongest();

    FmcSettings *next =
        colony == before ? fmc_settings_copy(settings) : start_colony(settings, colony);
    fmc_settings_unset(next, FMC_SETTING_DEPOT);
    fmc_settings_unset(next, FMC_SETTING_MIN_POINTS);
    fmc_settings_unset(next, FMC_SETTING_MAX_POINTS);
    drop_salesmen_if_too_many(next, points);
    return next;
}

static gboolean honours_all(const FmcColonyClass *colony, const FmcSettings *settings)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!fmc_colony_honours(colony, settings, id))
            return FALSE;
    return TRUE;
}

FmcSettings *fmc_settings_for_launch(const FmcSettings *flags, FmcPoints *points)
{
    /* With a colony named, nothing is added, so the window runs what `solve` would. */
    if (fmc_settings_has(flags, FMC_SETTING_ALGORITHM))
        return fmc_settings_copy(flags);

    const FmcColonyClass *colony = suitable_colony(points);
    if (!honours_all(colony, flags))
        colony = fmc_colony_strongest();
    for (int i = 0; i < fmc_colony_count() && !honours_all(colony, flags); i++)
        colony = fmc_colony_at(i);

    FmcSettings *settings = start_colony(flags, colony);
    drop_salesmen_if_too_many(settings, points);
    fmc_settings_overlay(settings, flags);
    return settings;
}
