#include "chooser.h"

#include "files.h"

#include "app/dialogs/file-chooser.h"

/* The application holds the open choice under this key. */
static const char choice_key[] = "monkey-choice";

typedef struct {
    GtkWindow *parent; /* weak */
    gpointer owner;    /* weak */
    FmcFileFunc on_chosen;
    char *ending; /* NULL when opening */
} Choice;

static Choice *get_choice(void)
{
    return g_object_get_data(G_OBJECT(g_application_get_default()), choice_key);
}

static void ask(GtkWindow *parent, const char *ending, FmcFileFunc on_chosen, gpointer owner)
{
    if (get_choice()) {
        on_chosen(owner, NULL);
        return;
    }
    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){.on_chosen = on_chosen, .ending = g_strdup(ending)};
    g_set_weak_pointer(&choice->parent, parent);
    g_set_weak_pointer(&choice->owner, owner);
    g_object_set_data(G_OBJECT(g_application_get_default()), choice_key, choice);
}

void fmc_choose_file_to_open(GtkWindow *parent, FmcFileFunc on_chosen, gpointer owner)
{
    ask(parent, NULL, on_chosen, owner);
}

void fmc_choose_file_to_save(GtkWindow *parent, const char *title, const char *ending,
                             FmcFileFunc on_chosen, gpointer owner)
{
    ask(parent, ending, on_chosen, owner);
}

gboolean monkey_is_choosing(void)
{
    return get_choice() != NULL;
}

void monkey_choose(Monkey *monkey, const char *path)
{
    g_autofree Choice *choice =
        g_object_steal_data(G_OBJECT(g_application_get_default()), choice_key);
    if (!choice)
        return;
    monkey_log_step(monkey, "choose %s", path ? path : "no file");
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
    if (choice->parent && choice->owner)
        choice->on_chosen(choice->owner, file);
    g_clear_weak_pointer(&choice->parent);
    g_clear_weak_pointer(&choice->owner);
    g_free(choice->ending);
}

void monkey_choose_at_random(Monkey *monkey)
{
    const Choice *choice = get_choice();
    g_autofree char *path = NULL;
    if (choice && !monkey_one_in(monkey, 5))
        path = choice->ending ? monkey_path_to_write(monkey, choice->ending)
                              : monkey_path_to_open(monkey);
    monkey_choose(monkey, path);
}
