#include "app/dialogs/file-chooser.h"

#include "app/dialogs/alert.h"

#include <glib/gi18n.h>

/* Set on a window while its chooser is open. */
static const char choosing_key[] = "fmc-choosing";

typedef struct {
    GtkWindow *parent; /* weak */
    gpointer owner;    /* weak */
    FmcFileFunc on_chosen;
    char *ending; /* NULL when opening */
} Choice;

static Choice *choice_new(GtkWindow *parent, const char *ending, FmcFileFunc on_chosen,
                          gpointer owner)
{
    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){.on_chosen = on_chosen, .ending = g_strdup(ending)};
    g_set_weak_pointer(&choice->parent, parent);
    g_set_weak_pointer(&choice->owner, owner);
    return choice;
}

static void choice_free(gpointer data)
{
    Choice *choice = data;
    g_clear_weak_pointer(&choice->parent);
    g_clear_weak_pointer(&choice->owner);
    g_free(choice->ending);
    g_free(choice);
}

/* Adds the ending to a name without one, unless that file exists: the dialog has not asked about
 * replacing it. */
static GFile *complete_name(GFile *file, const char *ending)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *path = g_strconcat(g_file_peek_path(file), ending, NULL);
    if (strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS))
        return g_object_ref(file);
    return g_file_new_for_path(path);
}

static void deliver(const Choice *choice, GFile *file)
{
    if (choice->parent)
        g_object_set_data(G_OBJECT(choice->parent), choosing_key, NULL);
    if (!choice->parent || !choice->owner)
        return;
    if (!file || !choice->ending) {
        choice->on_chosen(choice->owner, file);
    } else if (g_file_peek_path(file)) {
        g_autoptr(GFile) complete = complete_name(file, choice->ending);
        choice->on_chosen(choice->owner, complete);
    } else {
        fmc_alert_tell(choice->parent, _("Could not save"),
                       _("That place is not a folder on this computer."));
        choice->on_chosen(choice->owner, NULL);
    }
}

#if GTK_CHECK_VERSION(4, 10, 0)

static void on_finished(GObject *source, GAsyncResult *result, gpointer data)
{
    Choice *choice = data;
    GtkFileDialog *dialog = GTK_FILE_DIALOG(source);
    g_autoptr(GFile) file = choice->ending ? gtk_file_dialog_save_finish(dialog, result, NULL)
                                           : gtk_file_dialog_open_finish(dialog, result, NULL);
    deliver(choice, file);
    choice_free(choice);
}

static void present(Choice *choice, const char *name)
{
    g_autoptr(GtkFileDialog) dialog = gtk_file_dialog_new();
    gtk_file_dialog_set_initial_name(dialog, name);
    if (choice->ending)
        gtk_file_dialog_save(dialog, choice->parent, NULL, on_finished, choice);
    else
        gtk_file_dialog_open(dialog, choice->parent, NULL, on_finished, choice);
}

#else

static void on_response(GtkFileChooser *chooser, int response, Choice *choice)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    deliver(choice, file);
}

static void dismiss(gpointer chooser)
{
    gtk_native_dialog_destroy(chooser);
    g_object_unref(chooser);
}

static void present(Choice *choice, const char *name)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        name ? _("Save") : _("Open"), choice->parent,
        name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    if (name)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    /* A native dialog is not a widget, so its parent must keep it alive. */
    g_object_set_data_full(G_OBJECT(choice->parent), "fmc-chooser", chooser, dismiss);
    g_object_set_data_full(G_OBJECT(chooser), "fmc-choice", choice, choice_free);
    g_signal_connect(chooser, "response", G_CALLBACK(on_response), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

#endif

/* A desktop's own chooser takes a while to appear, and until then its parent takes commands. */
static void present_unless_open(Choice *choice, const char *name)
{
    if (g_object_get_data(G_OBJECT(choice->parent), choosing_key)) {
        choice->on_chosen(choice->owner, NULL);
        choice_free(choice);
        return;
    }
    g_object_set_data(G_OBJECT(choice->parent), choosing_key, GINT_TO_POINTER(TRUE));
    present(choice, name);
}

void fmc_choose_file_to_open(GtkWindow *parent, FmcFileFunc on_chosen, gpointer owner)
{
    /* No filter: files are told apart by their content, whatever their ending. */
    present_unless_open(choice_new(parent, NULL, on_chosen, owner), NULL);
}

void fmc_choose_file_to_save(GtkWindow *parent, const char *title, const char *ending,
                             FmcFileFunc on_chosen, gpointer owner)
{
    g_autofree char *name = g_strconcat(title && *title ? title : _("Untitled"), ending, NULL);
    present_unless_open(choice_new(parent, ending, on_chosen, owner), g_strdelimit(name, "/", '-'));
}
