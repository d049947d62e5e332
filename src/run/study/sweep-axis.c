#include "run/study/sweep-axis.h"

#include "base/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean is_numeric_rule(FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    return spec->group != FMC_GROUP_RUN &&
           (spec->type == FMC_TYPE_REAL || spec->type == FMC_TYPE_INTEGER);
}

gboolean fmc_sweep_can_vary(const FmcColonyClass *colony, FmcSettingId id)
{
    return is_numeric_rule(id) && fmc_colony_offers(colony, id);
}

char *fmc_list_settings(gboolean (*is_listed)(FmcSettingId id))
{
    GString *names = g_string_new(NULL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (is_listed(id))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   fmc_setting_spec(id)->name);
    return g_string_free(names, FALSE);
}

static gboolean check_variable(FmcSettingId id, GError **error)
{
    if (is_numeric_rule(id))
        return TRUE;
    g_autofree char *names = fmc_list_settings(is_numeric_rule);
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("A sweep cannot vary %s; it can vary %s"),
                fmc_setting_spec(id)->name, names);
    return FALSE;
}

gboolean fmc_read_value(FmcSettingId id, const char *text, double *value, GError **error)
{
    g_autoptr(FmcSettings) scratch = fmc_settings_new();
    gboolean valid = fmc_settings_parse(scratch, id, text, error);
    *value = fmc_settings_get_number(scratch, id);
    return valid;
}

gboolean fmc_check_value(FmcSettingId id, double value, GError **error)
{
    char text[FMC_NUMBER_SIZE];
    return fmc_read_value(id, fmc_number_format(text, value), &value, error);
}

/* 0.3 rather than 0.30000000000000004, so that typing a cell's value repeats its runs. */
static double tidy(FmcSettingId id, double value)
{
    char text[FMC_NUMBER_SIZE];
    if (fmc_setting_spec(id)->type == FMC_TYPE_INTEGER)
        return round(value);
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.12g", value), NULL);
}

gboolean fmc_sweep_axis_init(FmcSweepAxis *axis, FmcSettingId id, double low, double high,
                             int steps, GError **error)
{
    if (!check_variable(id, error) || !fmc_check_value(id, low, error) ||
        !fmc_check_value(id, high, error))
        return FALSE;
    if (low > high) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("The low end of %s must not be above its high end"),
                    fmc_setting_spec(id)->name);
        return FALSE;
    }
    if (steps < 1 || steps > FMC_SWEEP_MAX_STEPS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("A sweep takes from 1 to %d steps"),
                    FMC_SWEEP_MAX_STEPS);
        return FALSE;
    }
    *axis = (FmcSweepAxis){.setting = id};
    for (int step = 0; step < steps; step++) {
        double value = tidy(id, low + (high - low) * step / MAX(1, steps - 1));
        if (axis->count == 0 || value != axis->values[axis->count - 1])
            axis->values[axis->count++] = value;
    }
    return TRUE;
}

gboolean fmc_find_varied_setting(const char *name, FmcSettingId *id, GError **error)
{
    for (*id = 0; *id < FMC_SETTING_COUNT; ++*id)
        if (strlen(name) == 1 && fmc_setting_spec(*id)->short_flag == name[0])
            return TRUE;
    return fmc_setting_find(name, id, error);
}

gboolean fmc_sweep_axis_parse(FmcSweepAxis *axis, const char *text, GError **error)
{
    g_auto(GStrv) sides = g_strsplit(text, "=", 2);
    g_auto(GStrv) range = g_strsplit(g_strv_length(sides) == 2 ? sides[1] : "", ":", -1);
    gint64 steps = 0;
    if (g_strv_length(range) != 3 ||
        !g_ascii_string_to_signed(range[2], 10, G_MININT, G_MAXINT, &steps, NULL)) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("“%s” is not of the form NAME=LOW:HIGH:STEPS, such as beta=1:6:6"), text);
        return FALSE;
    }
    FmcSettingId id = 0;
    double low = 0;
    double high = 0;
    return fmc_find_varied_setting(sides[0], &id, error) && check_variable(id, error) &&
           fmc_read_value(id, range[0], &low, error) &&
           fmc_read_value(id, range[1], &high, error) &&
           fmc_sweep_axis_init(axis, id, low, high, (int)steps, error);
}
