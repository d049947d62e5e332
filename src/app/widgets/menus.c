#include "app/widgets/menus.h"

#include "colony/registry.h"
#include "content/lesson.h"
#include "content/samples.h"

#include <glib/gi18n.h>

static void append(GMenu *menu, const char *text, const char *action, const char *target)
{
    /* A single underscore would mark an access key. */
    g_autoptr(GString) label = g_string_new(text);
    g_string_replace(label, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target_value(item, action,
                                            target ? g_variant_new_string(target) : NULL);
    g_menu_append_item(menu, item);
}

void fmc_menu_fill_samples(GMenu *menu)
{
    for (int i = 0; i < fmc_sample_count(); i++)
        append(menu, _(fmc_sample_at(i)->label), "win.sample", fmc_sample_at(i)->id);
}

void fmc_menu_fill_layers(GMenu *menu)
{
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        g_autofree char *action = g_strconcat("win.layer-", fmc_layer_name(layer), NULL);
        append(menu, _(fmc_layer_label(layer)), action, NULL);
    }
}

void fmc_menu_fill_lessons(GMenu *menu, const GPtrArray *lessons)
{
    for (guint i = 0; i < lessons->len; i++) {
        const FmcLesson *lesson = lessons->pdata[i];
        g_autofree char *label = g_strdup_printf("%u. %s", i + 1, lesson->title);
        append(menu, label, "win.lesson", lesson->id);
    }
}

void fmc_menu_fill_recent(GMenu *menu, const char *const *uris)
{
    g_menu_remove_all(menu);
    for (int i = 0; uris[i]; i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(uris[i]);
        g_autofree char *path = g_file_get_parse_name(file);
        g_autofree char *name = g_path_get_basename(path);
        append(menu, name, "win.open-file", uris[i]);
    }
}

void fmc_menu_fill_rivals(GMenu *menu)
{
    for (int i = 0; i < fmc_colony_count(); i++)
        append(menu, _(fmc_colony_at(i)->label), "win.race", fmc_colony_at(i)->name);
}
