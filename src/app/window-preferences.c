/* What a window remembers between launches. */
#include "app/window-private.h"

#include "app/menus.h"

enum {
    RECENT_FILES = 8,
};

static void on_preference(FmcWindow *self, const char *key)
{
    if (self->closed)
        return;
    if (g_str_equal(key, "recent-files")) {
        g_auto(GStrv) uris = g_settings_get_strv(self->preferences, key);
        fmc_menu_fill_recent(self->recent_menu, (const char *const *)uris);
    } else if (g_str_equal(key, "show-help")) {
        fmc_sidebar_show_help(self->sidebar, g_settings_get_boolean(self->preferences, key));
    }
}

void fmc_window_bind_preferences(FmcWindow *self)
{
    if (!self->preferences)
        return;
    /* Each window starts from the last size, but they do not follow one another. */
    const GSettingsBindFlags flags =
        G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES | G_SETTINGS_BIND_SET;
    g_settings_bind(self->preferences, "window-width", self, "default-width", flags);
    g_settings_bind(self->preferences, "window-height", self, "default-height", flags);
    g_settings_bind(self->preferences, "window-maximized", self, "maximized", flags);

    g_signal_connect_object(self->preferences, "changed", G_CALLBACK(on_preference), self,
                            G_CONNECT_SWAPPED);
    on_preference(self, "recent-files");
    on_preference(self, "show-help");
}

void fmc_window_remember_file(FmcWindow *self, GFile *file)
{
    if (!self->preferences)
        return;
    g_autofree char *uri = g_file_get_uri(file);
    g_auto(GStrv) before = g_settings_get_strv(self->preferences, "recent-files");
    const char *after[RECENT_FILES + 1] = {uri};
    int count = 1;
    for (int i = 0; before[i] && count < RECENT_FILES; i++)
        if (!g_str_equal(before[i], uri))
            after[count++] = before[i];
    g_settings_set_strv(self->preferences, "recent-files", after);
}
