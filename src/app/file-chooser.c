#include "app/file-chooser.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

typedef struct {
    GtkFileChooserNative *chooser;
    GtkWindow *parent;
    FmcFileFunc on_chosen;
    const char *ending; /* NULL when opening */
} Choice;

static void choice_free(gpointer data)
{
    Choice *choice = data;
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(choice->chooser));
    g_object_unref(choice->chooser);
    g_free(choice);
}

/* The dialog did not ask about replacing the longer name, so an existing file keeps it away. */
static GFile *complete_name(GFile *file, const char *ending)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *path = g_strconcat(g_file_peek_path(file), ending, NULL);
    if (strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS))
        return g_object_ref(file);
    return g_file_new_for_path(path);
}

static void on_response(GtkFileChooser *chooser, int response, Choice *choice)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    if (file && choice->ending && !g_file_peek_path(file)) {
        fmc_show_message(choice->parent, _("Could not save"),
                         _("That place is not a folder on this computer."));
        g_clear_object(&file);
    }
    if (file && choice->ending) {
        g_autoptr(GFile) typed = file;
        file = complete_name(typed, choice->ending);
    }
    choice->on_chosen(choice->parent, file);
}

static GtkFileChooser *chooser_new(GtkWindow *parent, const char *ending, FmcFileFunc on_chosen)
{
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        ending ? _("Save") : _("Open"), parent,
        ending ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){chooser, parent, on_chosen, ending};
    /* A native dialog is not a widget, so its parent must keep it alive. */
    g_object_set_data_full(G_OBJECT(parent), "fmc-file-choice", choice, choice_free);
    g_signal_connect(chooser, "response", G_CALLBACK(on_response), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    return GTK_FILE_CHOOSER(chooser);
}

void fmc_choose_file_to_open(GtkWindow *parent, FmcFileFunc on_chosen)
{
    /* No filter: files are told apart by their content, whatever their ending. */
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser_new(parent, NULL, on_chosen)));
}

void fmc_choose_file_to_save(GtkWindow *parent, const char *title, const char *ending,
                             FmcFileFunc on_chosen)
{
    GtkFileChooser *chooser = chooser_new(parent, ending, on_chosen);
    g_autofree char *name = g_strconcat(title && *title ? title : _("Untitled"), ending, NULL);
    gtk_file_chooser_set_current_name(chooser, g_strdelimit(name, "/", '-'));
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
