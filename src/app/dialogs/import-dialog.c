#include "app/dialogs/import-dialog.h"

#include "app/dialogs/content-form.h"
#include "app/session/task.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

typedef enum {
    COLUMN_X,
    COLUMN_Y,
    COLUMN_NAME,
    COLUMN_ROLES,
} ColumnRole;

struct _FmcImportDialog {
    AdwWindow parent_instance;

    GtkGrid *table;
    GtkLabel *outcome;
    GtkWidget *accept;
    GtkDropDown *x_column, *y_column, *name_column;
    GtkDropDown *kind, *header, *separator, *decimal, *encoding;
    GtkWidget *layout_form;
    FmcContentForm *content_form;
    GtkCheckButton *skip_bad_rows;

    FmcLoad *load;
    FmcReadOptions given;
    FmcImportFunc on_accepted;
    gpointer owner;
    GCancellable *reading;
    GStrv headings; /* as the column menus list them */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcImportDialog, fmc_import_dialog, ADW_TYPE_WINDOW)

/* In the order of the menus, whose first item is always "Automatic". */
static const char separators[] = {0, ',', ';', '\t', ' ', '|'};
static const char decimals[] = {0, '.', ','};

static GtkDropDown *column_menu(const FmcImportDialog *self, ColumnRole role)
{
    return (GtkDropDown *[]){self->x_column, self->y_column, self->name_column}[role];
}

static void list_columns(FmcImportDialog *self, const FmcPreview *preview)
{
    if (self->headings &&
        g_strv_equal((const char **)self->headings, (const char **)preview->headings))
        return;
    g_strfreev(self->headings);
    self->headings = g_strdupv(preview->headings);

    self->updating = TRUE;
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++) {
        g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
        gtk_string_list_append(labels, _("Automatic"));
        for (int i = 0; i < preview->column_count; i++)
            gtk_string_list_take(labels, g_strdup_printf("%d  %s", i + 1, preview->headings[i]));
        if (role == COLUMN_NAME)
            gtk_string_list_append(labels, _("No names"));
        guint selected = gtk_drop_down_get_selected(column_menu(self, role));
        gtk_drop_down_set_model(column_menu(self, role), G_LIST_MODEL(labels));
        if (selected <= (guint)preview->column_count)
            gtk_drop_down_set_selected(column_menu(self, role), selected);
    }
    self->updating = FALSE;
}

static const char *role_of(const FmcPreview *preview, int column)
{
    gboolean geo = preview->kind == FMC_POINTS_GEO;
    if (preview->kind == FMC_POINTS_MATRIX)
        return "";
    if (column == preview->layout.x_column)
        return geo ? _("longitude") : "x";
    if (column == preview->layout.y_column)
        return geo ? _("latitude") : "y";
    return column == preview->layout.name_column ? _("name") : "";
}

static void show_table(FmcImportDialog *self, const FmcPreview *preview)
{
    for (int column = 0; column < preview->column_count; column++) {
        const char *role = role_of(preview, column);
        g_autofree char *heading = g_strdup_printf("%d  %s", column + 1, preview->headings[column]);
        fmc_grid_add_label(self->table, column, 0, role, 0, "chosen");
        fmc_grid_add_label(self->table, column, 1, heading, 0, "heading");
        for (guint row = 0; row < preview->rows->len; row++)
            fmc_grid_add_label(self->table, column, (int)row + 2,
                               ((GStrv)preview->rows->pdata[row])[column], 0,
                               *role ? NULL : "dim-label");
    }
}

/* Only a table has a layout to choose, and a workbook's has nothing of text in it. */
static void offer_layout(FmcImportDialog *self, const FmcPreview *preview)
{
    gtk_widget_set_visible(self->layout_form, preview || self->headings);
    gboolean is_text = !preview || !preview->layout.sheets;
    gtk_widget_set_sensitive(GTK_WIDGET(self->separator), is_text);
    gtk_widget_set_sensitive(GTK_WIDGET(self->encoding), is_text);
}

static void show_load(FmcImportDialog *self)
{
    const FmcLoad *load = self->load;
    fmc_grid_clear(self->table);
    if (load->preview) {
        list_columns(self, load->preview);
        show_table(self, load->preview);
    } else if (load->reading) {
        for (guint i = 0; i < load->reading->notes->len; i++)
            gtk_grid_attach(self->table,
                            g_object_new(GTK_TYPE_LABEL, "label", load->reading->notes->pdata[i],
                                         "halign", GTK_ALIGN_START, NULL),
                            0, (int)i, 1, 1);
    }
    offer_layout(self, load->preview);
    fmc_content_form_show(self->content_form, load);
    g_autoptr(GString) outcome = g_string_new(load->error ? load->error->message : NULL);
    if (load->reading && load->reading->points) {
        int n = load->reading->points->n;
        g_string_printf(outcome, ngettext("This reads %d point.", "This reads %d points.", n), n);
        for (guint i = 0; i < load->reading->warnings->len; i++)
            g_string_append_printf(outcome, "\n%s", (char *)load->reading->warnings->pdata[i]);
    }
    gtk_label_set_text(self->outcome, outcome->str);
    gtk_widget_set_css_classes(GTK_WIDGET(self->outcome),
                               (const char *[]){load->error ? "error" : "success", NULL});
    gtk_widget_set_sensitive(self->accept, load->reading != NULL);
}

static void on_read(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcImportDialog *self = FMC_IMPORT_DIALOG(source);
    FmcLoad *load = fmc_load_finish(result);
    if (!load)
        return;
    fmc_load_free(self->load);
    self->load = load;
    show_load(self);
}

static void replace(char **text, char *with)
{
    g_free(*text);
    *text = with;
}

/* "Automatic" leaves an option as it came, from the command line or from a paste. */
static void read_controls(const FmcImportDialog *self, FmcReadOptions *options)
{
    char **columns[COLUMN_ROLES] = {&options->x_column, &options->y_column, &options->name_column};
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++) {
        guint column = gtk_drop_down_get_selected(column_menu(self, role));
        if (column > 0)
            replace(columns[role], column > g_strv_length(self->headings)
                                       ? g_strdup("none")
                                       : g_strdup_printf("%u", column));
    }
    if (gtk_drop_down_get_selected(self->encoding) > 0)
        replace(&options->encoding, g_strdup(gtk_string_object_get_string(
                                        gtk_drop_down_get_selected_item(self->encoding))));
    if (gtk_drop_down_get_selected(self->separator) > 0)
        options->separator = separators[gtk_drop_down_get_selected(self->separator)];
    if (gtk_drop_down_get_selected(self->decimal) > 0)
        options->decimal = decimals[gtk_drop_down_get_selected(self->decimal)];
    if (gtk_drop_down_get_selected(self->header) > 0)
        options->header = gtk_drop_down_get_selected(self->header);
    if (gtk_drop_down_get_selected(self->kind) > 0)
        options->kind = gtk_drop_down_get_selected(self->kind);
    fmc_content_form_read(self->content_form, options);
    options->skip_bad_rows = gtk_check_button_get_active(self->skip_bad_rows);
}

static void on_option_changed(FmcImportDialog *self)
{
    if (self->updating || !self->load)
        return;
    FmcLoad *load = fmc_load_repeat(self->load);
    load->wants_preview = TRUE;
    fmc_read_options_copy(&load->options, &self->given);
    read_controls(self, &load->options);
    gtk_widget_set_sensitive(self->accept, FALSE);
    fmc_cancellable_renew(&self->reading);
    fmc_load_async(load, self, self->reading, on_read);
}

static void on_accept(FmcImportDialog *self)
{
    gpointer owner = self->owner;
    FmcLoad *load = g_steal_pointer(&self->load);
    FmcImportFunc on_accepted = self->on_accepted;
    gtk_window_destroy(GTK_WINDOW(self));
    on_accepted(owner, load);
}

static void fmc_import_dialog_unrealize(GtkWidget *widget)
{
    fmc_dialog_let_go(widget, FMC_IMPORT_DIALOG(widget)->reading);
    GTK_WIDGET_CLASS(fmc_import_dialog_parent_class)->unrealize(widget);
}

static void fmc_import_dialog_dispose(GObject *object)
{
    FmcImportDialog *self = FMC_IMPORT_DIALOG(object);
    g_clear_object(&self->reading);
    fmc_read_options_clear(&self->given);
    g_clear_pointer(&self->load, fmc_load_free);
    g_clear_pointer(&self->headings, g_strfreev);
    G_OBJECT_CLASS(fmc_import_dialog_parent_class)->dispose(object);
}

static void fmc_import_dialog_class_init(FmcImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = fmc_import_dialog_dispose;
    widget_class->unrealize = fmc_import_dialog_unrealize;
    g_type_ensure(FMC_TYPE_CONTENT_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("import-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, table);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, outcome);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, x_column);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, y_column);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, name_column);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, kind);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, header);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, separator);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, decimal);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, encoding);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, layout_form);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, content_form);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, skip_bad_rows);
    gtk_widget_class_bind_template_callback(widget_class, on_option_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void fmc_import_dialog_init(FmcImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_widget_name_controls(self);
}

void fmc_import_dialog_show(GtkWindow *parent, FmcLoad *load, FmcImportFunc on_accepted,
                            gpointer owner)
{
    FmcImportDialog *self = g_object_new(FMC_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
    fmc_read_options_copy(&self->given, &load->options);
    gtk_check_button_set_active(self->skip_bad_rows, load->options.skip_bad_rows);
    self->load = load;
    self->on_accepted = on_accepted;
    self->owner = owner;
    show_load(self);
    gtk_window_present(GTK_WINDOW(self));
}
