#include "model/run-words.h"

#include <glib/gi18n-lib.h>

G_STATIC_ASSERT(FMC_SETTING_COUNT <= 64);

static gboolean has_same_colony(gconstpointer a, gconstpointer b)
{
    return fmc_settings_agree(((const FmcRunRecord *)a)->settings,
                              ((const FmcRunRecord *)b)->settings, FMC_SETTING_ALGORITHM);
}

FmcSettingSet fmc_run_records_differences(const GPtrArray *records)
{
    FmcSettingSet differing = 0;
    g_autoptr(GPtrArray) firsts = g_ptr_array_new(); /* of each colony */
    for (guint i = 0; i < records->len; i++) {
        FmcRunRecord *record = records->pdata[i];
        guint colony = firsts->len;
        if (!g_ptr_array_find_with_equal_func(firsts, record, has_same_colony, &colony))
            g_ptr_array_add(firsts, record);
        for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
            FmcSettingGroup group = fmc_setting_spec(id)->group;
            const FmcRunRecord *first = firsts->pdata[group == FMC_GROUP_PROBLEM ? 0 : colony];
            if (group != FMC_GROUP_RUN &&
                !fmc_settings_agree(record->settings, first->settings, id))
                differing |= fmc_setting_bit(id);
        }
    }
    return differing;
}

char *fmc_setting_describe_value(FmcSettingId id, double value)
{
    const FmcChoice *choices = fmc_setting_spec(id)->choices;
    return choices ? g_strdup(_(choices[(int)value].label)) : g_strdup_printf("%.10g", value);
}

const char *fmc_setting_short_label(FmcSettingId id)
{
    const char *label = fmc_setting_spec(id)->label;
    const char *last_word = strrchr(label, ' ');
    return last_word && g_utf8_strlen(last_word + 1, -1) <= 2 ? last_word + 1 : _(label);
}

/* NULL if the setting never moved. */
static char *describe_changes(const GArray *changes, FmcSettingId id)
{
    GString *text = NULL;
    for (guint i = 0; i < changes->len; i++) {
        const FmcMark *change = &g_array_index(changes, FmcMark, i);
        if (change->setting != id)
            continue;
        if (!text) {
            g_autofree char *before = fmc_setting_describe_value(id, change->before);
            text = g_string_new(change->knows_before ? before : "?");
        }
        g_autofree char *value = fmc_setting_describe_value(id, change->value);
        g_string_append(text, " → ");
        g_string_append_printf(text, _("%s after iteration %'lld"), value,
                               (long long)change->iteration);
    }
    return text ? g_string_free(text, FALSE) : NULL;
}

static char *describe_setting(const FmcRunRecord *record, FmcSettingId id)
{
    if (fmc_setting_spec(id)->type > FMC_TYPE_CHOICE)
        return g_strdup(fmc_settings_get_text(record->settings, id));
    return fmc_setting_describe_value(id, fmc_settings_get_number(record->settings, id));
}

/* Takes the value. */
static void append_setting(GString *text, FmcSettingId id, char *value)
{
    g_string_append_printf(text, " · %s %s", fmc_setting_short_label(id), value);
    g_free(value);
}

static void append_group(GString *text, const FmcRunRecord *record, FmcSettingSet told,
                         FmcSettingGroup group)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (id != FMC_SETTING_ALGORITHM && fmc_setting_spec(id)->group == group &&
            (told & fmc_setting_bit(id)) && fmc_settings_has(record->settings, id))
            append_setting(text, id, describe_setting(record, id));
}

/* A run that went on from other tours has a mark for its seed. */
static void append_restarts(GString *text, const GArray *changes)
{
    for (guint i = 0; i < changes->len; i++) {
        const FmcMark *change = &g_array_index(changes, FmcMark, i);
        if (change->setting != FMC_SETTING_SEED)
            continue;
        g_string_append(text, " · ");
        g_string_append_printf(text, _("restarted after iteration %'lld"),
                               (long long)change->iteration);
    }
}

/* The changes come first, as the end may be cut off. */
char *fmc_run_record_describe(const FmcRunRecord *record, FmcSettingSet told)
{
    GString *text = g_string_new(fmc_settings_get_text(record->settings, FMC_SETTING_ALGORITHM));
    append_restarts(text, record->changes);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        char *changes = fmc_setting_spec(id)->group != FMC_GROUP_RUN
                            ? describe_changes(record->changes, id)
                            : NULL;
        if (changes) {
            append_setting(text, id, changes);
            told &= ~fmc_setting_bit(id);
        }
    }
    append_group(text, record, told, FMC_GROUP_RULE);
    append_group(text, record, told, FMC_GROUP_IMPROVEMENT);
    append_group(text, record, told, FMC_GROUP_PROBLEM);
    return g_string_free(text, FALSE);
}
