#include "app/window/shortcuts.h"

#include "app/dialogs/shortcuts-dialog.h"
#include "app/widgets/key-repeat.h"

#include <glib/gi18n.h>

static const FmcShortcut shortcuts[] = {
    {N_("Running")},
    {N_("Run or pause"), "space", "win.run-or-pause"},
    {N_("Step one iteration"), "period", "win.step", .repeats = TRUE},
    {N_("Reset"), "<Control>r", "win.reset"},
    {N_("The colony now, or the best so far"), "b", "win.iteration-best"},
    {N_("Find the best routes"), "<Control>b", "win.hand-over"},
    {N_("Pin this run"), "<Control>p", "win.pin"},
    {N_("Table of runs"), "<Control>t", "win.runs"},
    {N_("Copy as a command"), "<Control><Shift>c", "win.copy-command"},

    {N_("Teaching")},
    {N_("Presentation mode"), "F11", "win.present"},
    {N_("Next decision, page or iteration"), "Page_Down", "win.forward", .repeats = TRUE},
    {N_("Previous decision, page or iteration"), "Page_Up", "win.back", .repeats = TRUE},
    {N_("Follow an ant, or stop"), "<Control>f", "win.follow"},
    {N_("Hide the choice"), "h", "win.hide-choice"},
    {N_("Next decision"), "bracketright", "win.ant-forward", .repeats = TRUE},
    {N_("Previous decision"), "bracketleft", "win.ant-back", .repeats = TRUE},

    {N_("Files")},
    {N_("Open"), "<Control>o", "win.open"},
    {N_("Blank map"), "<Control>n", "win.blank"},
    {N_("Save the experiment"), "<Control>s", "win.save"},
    {N_("Save under a new name"), "<Control><Shift>s", "win.save-as"},
    {N_("Export"), "<Control>e", "win.export"},
    {N_("Copy the map"), "<Control>c", "win.copy-map"},

    {N_("On the map")},
    {N_("Zoom in"), "plus", "win.zoom-in", .repeats = TRUE},
    {NULL, "equal KP_Add", "win.zoom-in", .repeats = TRUE},
    {N_("Zoom out"), "minus", "win.zoom-out", .repeats = TRUE},
    {NULL, "KP_Subtract", "win.zoom-out", .repeats = TRUE},
    {N_("Fit all points"), "0", "win.zoom-fit"},
    {NULL, "KP_0", "win.zoom-fit"},
    {N_("Pan"), "Left Right Up Down"},
    {N_("Select the next or previous point"), "Page_Down Page_Up"},
    {N_("Make the selected point the depot"), "Return"},

    {N_("Editing")},
    {N_("Edit points, or stop"), "F2", "win.edit"},
    {N_("Add a point in the middle of the map"), "Return"},
    {N_("Move the selected point, with any arrow"), "<Shift>Left <Shift>Right"},
    {N_("Delete the selected point"), "Delete", "win.delete"},
    {N_("Paste points"), "<Control>v", "win.paste"},
    {N_("Undo"), "<Control>z", "win.undo", .repeats = TRUE},
    {N_("Redo"), "<Control><Shift>z", "win.redo", .repeats = TRUE},
    {NULL, "<Control>y", "win.redo", .repeats = TRUE},

    {N_("Window")},
    {N_("Show the settings"), "F9", "win.sidebar"},
    {N_("Leave a tool or the presentation"), "Escape", "win.escape"},
    {N_("Choose a panel"), "<Alt>1...5"},
    {NULL, "<Alt>1", "win.panel::progress"},
    {NULL, "<Alt>2", "win.panel::tours"},
    {NULL, "<Alt>3", "win.panel::pheromone"},
    {NULL, "<Alt>4", "win.panel::ant"},
    {NULL, "<Alt>5", "win.panel::tuning"},
    {N_("Main menu"), "F10"},
    {N_("Keyboard shortcuts"), "<Control>question", "win.show-help-overlay"},
    {N_("Close the window"), "<Control>w", "window.close"},
    {N_("Quit"), "<Control>q", "app.quit"},
};

static GtkShortcut *shortcut_new(const FmcShortcut *row)
{
    g_autofree char *trigger = g_strdelimit(g_strdup(row->keys), " ", '|');
    g_autofree char *action = NULL;
    g_autoptr(GVariant) target = NULL;
    g_action_parse_detailed_name(row->action, &action, &target, NULL);
    GtkShortcut *shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger), gtk_named_action_new(action));
    gtk_shortcut_set_arguments(shortcut, target);
    return shortcut;
}

static void on_show(GSimpleAction *action, GVariant *value, gpointer window)
{
    fmc_shortcuts_dialog_show(window, shortcuts, G_N_ELEMENTS(shortcuts));
}

/* Unlike the application's accelerators, these get a key only if the focused widget has not used
 * it. */
static GtkEventController *add_controller(GtkWidget *window, gboolean repeats)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_name(keys, "shortcuts");
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        if (shortcuts[i].action && shortcuts[i].repeats == repeats)
            gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                                 shortcut_new(&shortcuts[i]));
    gtk_widget_add_controller(window, keys);
    return keys;
}

void fmc_add_shortcuts(GtkApplicationWindow *window)
{
    static const GActionEntry entry = {"show-help-overlay", on_show};
    g_action_map_add_action_entries(G_ACTION_MAP(window), &entry, 1, window);
    add_controller(GTK_WIDGET(window), TRUE);
    fmc_ignore_key_repeat(GTK_WINDOW(window), add_controller(GTK_WIDGET(window), FALSE));
}
