#include "run/study/range.h"

#include "run/study/sweep-axis.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean is_tunable(FmcSettingId id)
{
    FmcSettingGroup group = fmc_setting_spec(id)->group;
    return group == FMC_GROUP_RULE || group == FMC_GROUP_IMPROVEMENT;
}

gboolean fmc_tuning_can_vary(const FmcColonyClass *colony, FmcSettingId id)
{
    return is_tunable(id) && fmc_colony_offers(colony, id);
}

static gboolean check_tunable(FmcSettingId id, GError **error)
{
    if (is_tunable(id))
        return TRUE;
    g_autofree char *names = fmc_list_settings(is_tunable);
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("A tuning cannot vary %s; it can vary %s"),
                fmc_setting_spec(id)->name, names);
    return FALSE;
}

gboolean fmc_range_init(FmcRange *range, FmcSettingId id, double low, double high, GError **error)
{
    if (!check_tunable(id, error) || !fmc_check_value(id, low, error) ||
        !fmc_check_value(id, high, error))
        return FALSE;
    if (low >= high) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("The low end of %s must be below its high end"), fmc_setting_spec(id)->name);
        return FALSE;
    }
    *range = (FmcRange){id, .low = low, .high = high};
    return TRUE;
}

static void add_option(FmcRange *range, double value)
{
    int place = range->option_count++;
    for (; place > 0 && range->options[place - 1] > value; place--)
        range->options[place] = range->options[place - 1];
    range->options[place] = value;
    range->low = range->options[0];
    range->high = range->options[range->option_count - 1];
}

FmcRange fmc_range_default(FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    FmcRange range = {id, .low = spec->low,
                      .high = spec->slider_high > 0 ? spec->slider_high : spec->high};
    for (int i = 0; spec->choices && spec->choices[i].name; i++)
        add_option(&range, i);
    return range;
}

gboolean fmc_range_parse_options(FmcRange *range, FmcSettingId id, const char *text, GError **error)
{
    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    *range = (FmcRange){id};
    gboolean fit = g_strv_length(items) <= FMC_RANGE_MOST_OPTIONS;
    for (int i = 0; fit && items[i]; i++) {
        double value = 0;
        if (!fmc_read_value(id, g_strstrip(items[i]), &value, error))
            return FALSE;
        if (i == 0 || !fmc_range_holds(range, value))
            add_option(range, value);
    }
    if (range->option_count >= 2)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("To vary %s, list from 2 to %d different values"), fmc_setting_spec(id)->name,
                FMC_RANGE_MOST_OPTIONS);
    return FALSE;
}

static gboolean refuse_form(const char *text, GError **error)
{
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("“%s” is not of the form NAME=LOW:HIGH for a number, such as beta=0:10, or "
                  "NAME=a,b for a choice, such as polish=none,2opt"),
                text);
    return FALSE;
}

gboolean fmc_range_parse(FmcRange *range, const char *text, GError **error)
{
    g_auto(GStrv) sides = g_strsplit(text, "=", 2);
    FmcSettingId id = 0;
    if (g_strv_length(sides) != 2)
        return refuse_form(text, error);
    if (!fmc_find_varied_setting(sides[0], &id, error) || !check_tunable(id, error))
        return FALSE;

    g_auto(GStrv) ends = g_strsplit(sides[1], ":", -1);
    gboolean is_choice = fmc_setting_spec(id)->type == FMC_TYPE_CHOICE;
    if (g_strv_length(ends) == 1 && (is_choice || strchr(sides[1], ',')))
        return fmc_range_parse_options(range, id, sides[1], error);
    if (g_strv_length(ends) != 2 || is_choice)
        return refuse_form(text, error);
    double low = 0;
    double high = 0;
    return fmc_read_value(id, ends[0], &low, error) && fmc_read_value(id, ends[1], &high, error) &&
           fmc_range_init(range, id, low, high, error);
}

static double nth_of(double place, double count)
{
    return CLAMP(floor(place * count), 0, count - 1);
}

double fmc_range_value(const FmcRange *range, double place)
{
    double span = range->high - range->low;
    if (range->option_count > 0)
        return range->options[(int)nth_of(place, range->option_count)];
    if (fmc_setting_spec(range->setting)->type == FMC_TYPE_INTEGER)
        return range->low + nth_of(place, span + 1);

    /* From 100 to 1,000 steps. Dividing by a power of ten gives the number that its digits mean. */
    double per_unit = pow(10, CLAMP(ceil(log10(100 / span)), 0, 22));
    double value = round((range->low + place * span) * per_unit) / per_unit;
    return CLAMP(value, range->low, range->high);
}

gboolean fmc_range_holds(const FmcRange *range, double value)
{
    for (int i = 0; i < range->option_count; i++)
        if (range->options[i] == value)
            return TRUE;
    return range->option_count == 0 && value >= range->low && value <= range->high;
}
