#include "app/window/preferences.h"

#include "app/widgets/menus.h"

enum {
    RECENT_FILES = 8,
};

void fmc_preferences_bind_size(GSettings *preferences, GtkWindow *window)
{
    if (!preferences)
        return;
    /* Each window starts from the last size, but they do not follow one another. */
    const GSettingsBindFlags flags =
        G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES | G_SETTINGS_BIND_SET;
    g_settings_bind(preferences, "window-width", window, "default-width", flags);
    g_settings_bind(preferences, "window-height", window, "default-height", flags);
    g_settings_bind(preferences, "window-maximized", window, "maximized", flags);
}

static void list_recent(GSettings *preferences, const char *key, GMenu *menu)
{
    g_auto(GStrv) uris = g_settings_get_strv(preferences, key);
    fmc_menu_fill_recent(menu, (const char *const *)uris);
}

void fmc_preferences_bind_recent(GSettings *preferences, GMenu *menu)
{
    if (!preferences)
        return;
    g_signal_connect_object(preferences, "changed::recent-files", G_CALLBACK(list_recent), menu,
                            G_CONNECT_DEFAULT);
    list_recent(preferences, "recent-files", menu);
}

void fmc_preferences_remember_file(GSettings *preferences, GFile *file)
{
    if (!preferences)
        return;
    g_autofree char *uri = g_file_get_uri(file);
    g_auto(GStrv) before = g_settings_get_strv(preferences, "recent-files");
    const char *after[RECENT_FILES + 1] = {uri};
    int count = 1;
    for (int i = 0; before[i] && count < RECENT_FILES; i++)
        if (!g_str_equal(before[i], uri))
            after[count++] = before[i];
    g_settings_set_strv(preferences, "recent-files", after);
}
