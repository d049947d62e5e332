#include "model/settings.h"

#include "base/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct FmcSettings {
    char *text[FMC_SETTING_COUNT]; /* NULL while unset */
    double number[FMC_SETTING_COUNT];
};

FmcSettings *fmc_settings_new(void)
{
    return g_new0(FmcSettings, 1);
}

FmcSettings *fmc_settings_copy(const FmcSettings *settings)
{
    FmcSettings *copy = fmc_settings_new();
    fmc_settings_overlay(copy, settings);
    return copy;
}

void fmc_settings_free(FmcSettings *settings)
{
    if (!settings)
        return;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        g_free(settings->text[id]);
    g_free(settings);
}

static void store(FmcSettings *settings, FmcSettingId id, const char *text, double number)
{
    char *copy = g_strdup(text);
    g_free(settings->text[id]);
    settings->text[id] = copy;
    settings->number[id] = number;
}

gboolean fmc_settings_has(const FmcSettings *settings, FmcSettingId id)
{
    return settings->text[id] != NULL;
}

void fmc_settings_unset(FmcSettings *settings, FmcSettingId id)
{
    store(settings, id, NULL, 0);
}

gboolean fmc_settings_agree(const FmcSettings *a, const FmcSettings *b, FmcSettingId id)
{
    return g_strcmp0(a->text[id], b->text[id]) == 0;
}

void fmc_settings_take(FmcSettings *settings, const FmcSettings *from, FmcSettingId id)
{
    store(settings, id, from->text[id], from->number[id]);
}

void fmc_settings_overlay(FmcSettings *settings, const FmcSettings *above)
{
    if (fmc_settings_has(above, FMC_SETTING_DEPOT))
        fmc_settings_unset(settings, FMC_SETTING_DEPOTS);
    if (fmc_settings_has(above, FMC_SETTING_DEPOTS)) {
        fmc_settings_unset(settings, FMC_SETTING_DEPOT);
        fmc_settings_unset(settings, FMC_SETTING_SALESMEN);
    }
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (fmc_settings_has(above, id))
            fmc_settings_take(settings, above, id);
}

void fmc_settings_set_number(FmcSettings *settings, FmcSettingId id, double value)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    if (spec->type == FMC_TYPE_CHOICE) {
        store(settings, id, spec->choices[(int)value].name, value);
        return;
    }
    char text[FMC_NUMBER_SIZE];
    value = CLAMP(spec->type == FMC_TYPE_REAL ? value : round(value), spec->low, spec->high);
    store(settings, id, fmc_number_format(text, value), value);
}

static gboolean read_number(const FmcSettingSpec *spec, const char *text, double *value,
                            GError **error)
{
    char *end = NULL;
    *value = g_ascii_strtod(text, &end);
    gboolean whole = spec->type != FMC_TYPE_REAL;
    if (end != text && *end == '\0' && *value >= spec->low && *value <= spec->high &&
        (!whole || *value == floor(*value)))
        return TRUE;

    char low[FMC_NUMBER_SIZE];
    char high[FMC_NUMBER_SIZE];
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                whole ? _("%s must be a whole number from %s to %s, not “%s”")
                      : _("%s must be a number from %s to %s, not “%s”"),
                spec->name, fmc_number_format(low, spec->low), fmc_number_format(high, spec->high),
                text);
    return FALSE;
}

static gboolean parse_choice(FmcSettings *settings, FmcSettingId id, const char *text,
                             GError **error)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; spec->choices[i].name; i++) {
        if (g_str_equal(spec->choices[i].name, text)) {
            fmc_settings_set_number(settings, id, i);
            return TRUE;
        }
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", spec->choices[i].name);
    }
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("%s must be one of %s, not “%s”"),
                spec->name, names->str, text);
    return FALSE;
}

static gboolean parse_list(FmcSettings *settings, FmcSettingId id, const char *text, GError **error)
{
    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    g_autoptr(GString) tidy = g_string_new(NULL);
    for (int i = 0; items[i]; i++) {
        double value = 0;
        if (!read_number(fmc_setting_spec(id), g_strstrip(items[i]), &value, error))
            return FALSE;
        g_string_append_printf(tidy, "%s%d", i > 0 ? "," : "", (int)value);
    }
    store(settings, id, tidy->str, 0);
    return TRUE;
}

gboolean fmc_settings_parse(FmcSettings *settings, FmcSettingId id, const char *text,
                            GError **error)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    if (*text == '\0') {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("%s needs a value"), spec->name);
        return FALSE;
    }
    if (spec->type == FMC_TYPE_CHOICE)
        return parse_choice(settings, id, text, error);
    if (spec->type == FMC_TYPE_INTEGER_LIST)
        return parse_list(settings, id, text, error);
    if (spec->type == FMC_TYPE_TEXT) {
        store(settings, id, text, 0);
        return TRUE;
    }
    double value = 0;
    if (!read_number(spec, text, &value, error))
        return FALSE;
    fmc_settings_set_number(settings, id, value);
    return TRUE;
}

gboolean fmc_settings_set(FmcSettings *settings, const char *name, const char *value,
                          GError **error)
{
    g_return_val_if_fail(settings && name && value, FALSE);
    FmcSettingId id = 0;
    return fmc_setting_find(name, &id, error) && fmc_settings_parse(settings, id, value, error);
}

double fmc_settings_get_number(const FmcSettings *settings, FmcSettingId id)
{
    return settings->number[id];
}

int fmc_settings_get_int(const FmcSettings *settings, FmcSettingId id)
{
    return (int)MIN(settings->number[id], G_MAXINT);
}

const char *fmc_settings_get_text(const FmcSettings *settings, FmcSettingId id)
{
    return settings->text[id];
}
