#include "run/options.h"

#include "colony/registry.h"

#include <glib/gi18n-lib.h>

typedef struct {
    FmcSettings *settings;
    char *placeholders[FMC_SETTING_COUNT]; /* the group only borrows them */
} Options;

static void options_free(gpointer data)
{
    Options *options = data;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        g_free(options->placeholders[id]);
    g_free(options);
}

/* `flag` is "-m" or "--salesmen". */
static gboolean parse_flag(const char *flag, const char *value, gpointer data, GError **error)
{
    Options *options = data;
    FmcSettingId id = 0;
    if (flag[1] != '-') {
        while (fmc_setting_spec(id)->short_flag != flag[1])
            id++;
    } else if (!fmc_setting_find(flag + 2, &id, error)) {
        return FALSE;
    }
    if (id == FMC_SETTING_ALGORITHM && !fmc_colony_find(value, error))
        return FALSE;
    return fmc_settings_parse(options->settings, id, value, error);
}

static char *make_placeholder(FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    if (id == FMC_SETTING_ALGORITHM) {
        for (int i = 0; i < fmc_colony_count(); i++)
            g_strv_builder_add(builder, fmc_colony_at(i)->name);
    } else if (spec->choices) {
        for (int i = 0; spec->choices[i].name; i++)
            g_strv_builder_add(builder, spec->choices[i].name);
    } else {
        const char *plain = spec->type == FMC_TYPE_REAL ? "X" : "N";
        g_strv_builder_add(builder, spec->placeholder ? spec->placeholder : plain);
    }
    g_auto(GStrv) words = g_strv_builder_end(builder);
    return g_strjoinv("|", words);
}

GOptionGroup *fmc_settings_option_group(FmcSettings *settings)
{
    Options *options = g_new0(Options, 1);
    options->settings = settings;
    GOptionGroup *group = g_option_group_new("settings", _("Settings:"), _("Show the settings"),
                                             options, options_free);
    GOptionEntry entries[FMC_SETTING_COUNT + 1] = {0};
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        const FmcSettingSpec *spec = fmc_setting_spec(id);
        options->placeholders[id] = make_placeholder(id);
        entries[id] = (GOptionEntry){
            .long_name = spec->name,
            .short_name = spec->short_flag,
            .arg = G_OPTION_ARG_CALLBACK,
            .arg_data = parse_flag,
            .description = _(spec->help),
            .arg_description = options->placeholders[id],
        };
    }
    g_option_group_add_entries(group, entries);
    return group;
}

void fmc_settings_override(FmcSettings *settings, const FmcSettings *chosen)
{
    const FmcColonyClass *colony = fmc_colony_named_by(chosen, NULL);
    if (colony && fmc_settings_has(chosen, FMC_SETTING_ALGORITHM) &&
        !fmc_settings_agree(settings, chosen, FMC_SETTING_ALGORITHM))
        fmc_colony_take_over(colony, settings);
    if (fmc_settings_has(chosen, FMC_SETTING_ITERATIONS) ||
        fmc_settings_has(chosen, FMC_SETTING_TIME)) {
        fmc_settings_unset(settings, FMC_SETTING_ITERATIONS);
        fmc_settings_unset(settings, FMC_SETTING_TIME);
    }
    fmc_settings_overlay(settings, chosen);
}

gboolean fmc_settings_ask_for_new_run(const FmcSettings *chosen)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (id != FMC_SETTING_THREADS && fmc_settings_has(chosen, id))
            return TRUE;
    return FALSE;
}
