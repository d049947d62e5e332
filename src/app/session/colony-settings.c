#include "app/session/colony-settings.h"

struct FmcColonySettings {
    GPtrArray *all;      /* FmcSettings, at most one a colony */
    FmcSettings *in_use; /* one of them, or NULL */
};

static GPtrArray *list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)fmc_settings_free);
}

FmcColonySettings *fmc_colony_settings_new(const GPtrArray *saved)
{
    FmcColonySettings *self = g_new(FmcColonySettings, 1);
    *self = (FmcColonySettings){list_new(), NULL};
    for (guint i = 0; saved && i < saved->len; i++)
        fmc_colony_settings_note(self, saved->pdata[i]);
    self->in_use = NULL;
    return self;
}

void fmc_colony_settings_free(FmcColonySettings *self)
{
    g_ptr_array_unref(self->all);
    g_free(self);
}

static FmcSettings *find(const FmcColonySettings *self, const FmcSettings *settings)
{
    for (guint i = 0; i < self->all->len; i++)
        if (fmc_colony_named_by(self->all->pdata[i], NULL) == fmc_colony_named_by(settings, NULL))
            return self->all->pdata[i];
    return NULL;
}

void fmc_colony_settings_forget(FmcColonySettings *self, FmcSettingId id)
{
    for (guint i = 0; i < self->all->len; i++)
        fmc_settings_unset(self->all->pdata[i], id);
}

/* Settings of the problem and the limits are not kept for each colony: they carry over to the next
 * one, if it takes them. */
static gboolean is_shared(FmcSettingId id)
{
    FmcSettingGroup group = fmc_setting_spec(id)->group;
    return id != FMC_SETTING_ALGORITHM && (group == FMC_GROUP_PROBLEM || group == FMC_GROUP_RUN);
}

void fmc_colony_settings_note(FmcColonySettings *self, const FmcSettings *chosen)
{
    FmcSettings *before = find(self, chosen);
    for (FmcSettingId id = 0; before && before == self->in_use && id < FMC_SETTING_COUNT; id++)
        if (is_shared(id) && !fmc_settings_agree(before, chosen, id))
            fmc_colony_settings_forget(self, id);
    g_ptr_array_remove(self->all, before);
    self->in_use = fmc_settings_copy(chosen);
    g_ptr_array_add(self->all, self->in_use);
}

void fmc_colony_settings_restore(const FmcColonySettings *self, FmcSettings *settings)
{
    const FmcSettings *before = find(self, settings);
    if (!before)
        return;
    g_autoptr(FmcSettings) restored = fmc_settings_copy(before);
    fmc_settings_overlay(restored, settings);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        fmc_settings_take(settings, restored, id);
}

GPtrArray *fmc_colony_settings_list_others(const FmcColonySettings *self)
{
    GPtrArray *others = list_new();
    for (guint i = 0; i < self->all->len; i++)
        if (self->all->pdata[i] != self->in_use)
            g_ptr_array_add(others, fmc_settings_copy(self->all->pdata[i]));
    return others;
}
