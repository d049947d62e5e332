#include "colony/registry.h"

#include "colony/colonies.h"

#include <glib/gi18n-lib.h>

static const FmcColonyClass *const colonies[] = {
    &fmc_territory_colony, &fmc_jump_colony,   &fmc_as_colony,    &fmc_acs_colony,
    &fmc_picket_colony,    &fmc_hybrid_colony, &fmc_exact_colony,
};

int fmc_colony_count(void)
{
    return G_N_ELEMENTS(colonies);
}

const FmcColonyClass *fmc_colony_at(int index)
{
    return colonies[index];
}

const FmcColonyClass *fmc_colony_find(const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < fmc_colony_count(); i++) {
        if (g_str_equal(colonies[i]->name, name))
            return colonies[i];
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", colonies[i]->name);
    }
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("%s must be one of %s, not “%s”"),
                fmc_setting_spec(FMC_SETTING_ALGORITHM)->name, names->str, name);
    return NULL;
}

const FmcColonyClass *fmc_colony_strongest(void)
{
    return &fmc_hybrid_colony;
}

const FmcColonyClass *fmc_colony_named_by(const FmcSettings *settings, GError **error)
{
    const char *name = fmc_settings_get_text(settings, FMC_SETTING_ALGORITHM);
    return name ? fmc_colony_find(name, error) : fmc_colony_strongest();
}

const FmcColonyClass *fmc_colony_for_teaching(void)
{
    return &fmc_territory_colony;
}

const FmcColonyClass *fmc_colony_for_explaining(int order)
{
    for (int i = 0; i < fmc_colony_count(); i++)
        if (colonies[i]->explain_order == order)
            return colonies[i];
    return NULL;
}

gboolean fmc_colony_has_pheromone(const FmcColonyClass *colony, const FmcSettings *settings,
                                  FmcPheromoneKind kind)
{
    return colony->pheromone && (int)kind < fmc_pheromone_kind_count(settings);
}

gboolean fmc_colony_takes(const FmcColonyClass *colony, FmcFeatures features)
{
    return (features & ~colony->features) == 0;
}

gboolean fmc_colony_offers(const FmcColonyClass *colony, FmcSettingId id)
{
    switch (id) {
    case FMC_SETTING_DEPOT:
        return colony->depot != FMC_DEPOT_NEVER;
    case FMC_SETTING_DEPOTS:
        return fmc_colony_takes(colony, FMC_FEATURE_DEPOTS);
    case FMC_SETTING_ENDS:
        return fmc_colony_takes(colony, FMC_FEATURE_OPEN);
    case FMC_SETTING_WORK:
        return fmc_colony_takes(colony, FMC_FEATURE_WORK);
    case FMC_SETTING_SPEED:
        return fmc_colony_takes(colony, FMC_FEATURE_SPEED);
    case FMC_SETTING_OBJECTIVE:
        return colony->any_objective;
    case FMC_SETTING_MIN_POINTS:
    case FMC_SETTING_MAX_POINTS:
        return colony->min_points > 0;
    default:
        break;
    }
    FmcSettingGroup group = fmc_setting_spec(id)->group;
    if (group == FMC_GROUP_PROBLEM || group == FMC_GROUP_RUN)
        return TRUE;
    for (int i = 0; i < colony->default_count; i++)
        if (colony->defaults[i].setting == id)
            return TRUE;
    return FALSE;
}

static gboolean repeats_one_item(const char *list)
{
    g_auto(GStrv) items = g_strsplit(list, ",", -1);
    for (int i = 1; items[i]; i++)
        if (!g_str_equal(items[i], items[0]))
            return FALSE;
    return TRUE;
}

gboolean fmc_colony_honours(const FmcColonyClass *colony, const FmcSettings *settings,
                            FmcSettingId id)
{
    if (!fmc_settings_has(settings, id))
        return TRUE;
    if (id == FMC_SETTING_DEPOT) {
        gboolean none = g_str_equal(fmc_settings_get_text(settings, id), "none");
        return colony->depot != (none ? FMC_DEPOT_REQUIRED : FMC_DEPOT_NEVER);
    }
    if (id == FMC_SETTING_DEPOTS && repeats_one_item(fmc_settings_get_text(settings, id)))
        return colony->depot != FMC_DEPOT_NEVER;
    if (id == FMC_SETTING_ENDS && fmc_settings_get_int(settings, id) == FMC_ENDS_CLOSED)
        return TRUE;
    if (id == FMC_SETTING_WORK && fmc_settings_get_number(settings, id) == 0)
        return TRUE;
    if (id == FMC_SETTING_OBJECTIVE && fmc_settings_get_int(settings, id) == (int)colony->objective)
        return TRUE;
    return fmc_colony_offers(colony, id);
}

void fmc_colony_take_over(const FmcColonyClass *colony, FmcSettings *settings)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        FmcSettingGroup group = fmc_setting_spec(id)->group;
        if (group == FMC_GROUP_RULE || group == FMC_GROUP_IMPROVEMENT ||
            !fmc_colony_honours(colony, settings, id))
            fmc_settings_unset(settings, id);
    }
    fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, colony->name, NULL);
}
