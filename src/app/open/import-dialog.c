#include "app/open/import-dialog.h"

#include "app/open/reading-form.h"
#include "app/open/reading-menus.h"
#include "app/session/task.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcImportDialog {
    AdwWindow parent_instance;

    GtkGrid *table;
    GtkLabel *outcome, *doubts, *warnings;
    GtkWidget *accept;
    FmcReadingForm *form;

    FmcReadJob *job;
    FmcImportFunc on_accepted;
    gpointer owner;
    GCancellable *reading;
};

G_DEFINE_FINAL_TYPE(FmcImportDialog, fmc_import_dialog, ADW_TYPE_WINDOW)

static const char *role_of(const FmcPreview *preview, int column)
{
    const FmcLayout *layout = &preview->layout;
    gboolean geo = preview->kind == FMC_POINTS_GEO;
    if (column == layout->x_column && column == layout->y_column)
        return _("position");
    const struct {
        int column;
        const char *role;
    } roles[] = {
        {layout->x_column, geo ? _("longitude") : "x"},
        {layout->y_column, geo ? _("latitude") : "y"},
        {layout->name_column, _("name")},
        {layout->from_column, C_("column", "from")},
        {layout->to_column, C_("column", "to")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(roles); i++)
        if (roles[i].column == column)
            return roles[i].role;
    return preview->holds_distances[column] ? _("distance") : "";
}

/* Returns the row of the grid after it. */
static int show_table(FmcImportDialog *self, const FmcPreview *preview, int top)
{
    for (int column = 0; column < preview->column_count; column++) {
        const char *role = role_of(preview, column);
        g_autofree char *heading = g_strdup_printf("%d  %s", column + 1, preview->headings[column]);
        fmc_grid_add_label(self->table, column, top, role, 0, "chosen");
        fmc_grid_add_label(self->table, column, top + 1, heading, 0, "heading");
        for (guint row = 0; row < preview->rows->len; row++)
            fmc_grid_add_label(self->table, column, top + 2 + (int)row,
                               ((GStrv)preview->rows->pdata[row])[column], 0,
                               *role && (int)row < preview->read_rows ? NULL : "dim-label");
    }
    return top + 2 + (int)preview->rows->len;
}

/* A file that is no table has only its notes to show. */
static void show_content(FmcImportDialog *self, const FmcReadJob *job)
{
    fmc_grid_clear(self->table);
    int top = 0;
    if (job->matrix_preview) {
        top = show_table(self, job->matrix_preview, top);
        gtk_grid_attach(self->table, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, top++,
                        MAX(job->matrix_preview->column_count, 1), 1);
    }
    if (job->preview)
        top = show_table(self, job->preview, top);
    for (guint i = 0; top == 0 && job->reading && i < job->reading->notes->len; i++)
        gtk_grid_attach(self->table,
                        g_object_new(GTK_TYPE_LABEL, "label", job->reading->notes->pdata[i],
                                     "halign", GTK_ALIGN_START, NULL),
                        0, (int)i, 1, 1);
}

/* Each message starts with the file's whole path, which would fill the dialog. */
static void show_message(GtkLabel *label, const FmcReadJob *job, const char *message)
{
    g_autofree char *reworded = fmc_reading_menus_reword(message);
    g_autoptr(GString) text = g_string_new(reworded);
    g_autofree char *short_name = g_path_get_basename(job->name);
    g_string_replace(text, job->name, short_name, 0);
    gtk_label_set_text(label, g_strchomp(text->str));
    gtk_widget_set_visible(GTK_WIDGET(label), text->len > 0);
}

/* The first doubts stand in sight, and the rest scroll with the table. */
static void show_warnings(FmcImportDialog *self, const FmcReadJob *job)
{
    const guint most_doubts = 2;
    const FmcReading *reading = job->reading;
    g_autoptr(GString) doubts = g_string_new(NULL);
    g_autoptr(GString) others = g_string_new(NULL);
    for (guint i = 0; reading && i < reading->warnings->len; i++) {
        const char *warning = reading->warnings->pdata[i];
        guint rank = most_doubts;
        g_ptr_array_find_with_equal_func(reading->doubts, warning, g_str_equal, &rank);
        g_string_append_printf(rank < most_doubts ? doubts : others, "%s\n", warning);
    }
    show_message(self->doubts, job, doubts->str);
    show_message(self->warnings, job, others->str);
}

static char *describe_outcome(const FmcReadJob *job)
{
    if (!job->reading || !job->reading->points)
        return g_strdup(job->error ? job->error->message : "");
    int n = job->reading->points->n;
    return g_strdup_printf(job->reading->points->matrix
                               ? ngettext("This reads the distances of %d place.",
                                          "This reads the distances between %d places.", n)
                               : ngettext("This reads %d point.", "This reads %d points.", n),
                           n);
}

static void show_job(FmcImportDialog *self)
{
    const FmcReadJob *job = self->job;
    show_content(self, job);
    fmc_reading_form_show(self->form, job);
    g_autofree char *outcome = describe_outcome(job);
    show_message(self->outcome, job, outcome);
    fmc_widget_set_css_class(self->outcome, "error", job->error != NULL);
    fmc_widget_set_css_class(self->outcome, "success",
                             !job->error && !fmc_read_job_has_doubts(job));
    show_warnings(self, job);
    gtk_widget_set_sensitive(self->accept, job->reading != NULL);
}

static void on_read(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcImportDialog *self = FMC_IMPORT_DIALOG(source);
    FmcReadJob *job = fmc_read_job_finish(result);
    if (!job)
        return;
    fmc_read_job_free(self->job);
    self->job = job;
    show_job(self);
}

static void on_option_changed(FmcImportDialog *self)
{
    if (!self->job)
        return;
    FmcReadJob *job = fmc_read_job_repeat(self->job);
    job->wants_preview = TRUE;
    fmc_read_options_copy(&job->options, fmc_reading_form_get_options(self->form));
    gtk_widget_set_sensitive(self->accept, FALSE);
    fmc_cancellable_renew(&self->reading);
    fmc_read_job_async(job, self, self->reading, on_read);
}

static void on_accept(FmcImportDialog *self)
{
    gpointer owner = self->owner;
    FmcReadJob *job = g_steal_pointer(&self->job);
    FmcImportFunc on_accepted = self->on_accepted;
    gtk_window_destroy(GTK_WINDOW(self));
    on_accepted(owner, job);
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
    g_clear_pointer(&self->job, fmc_read_job_free);
    G_OBJECT_CLASS(fmc_import_dialog_parent_class)->dispose(object);
}

static void fmc_import_dialog_class_init(FmcImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = fmc_import_dialog_dispose;
    widget_class->unrealize = fmc_import_dialog_unrealize;
    g_type_ensure(FMC_TYPE_READING_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("import-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, table);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, outcome);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, doubts);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, warnings);
    gtk_widget_class_bind_template_child(widget_class, FmcImportDialog, form);
    gtk_widget_class_bind_template_callback(widget_class, on_option_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void fmc_import_dialog_init(FmcImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_widget_name_controls(self);
}

void fmc_import_dialog_show(GtkWindow *parent, FmcReadJob *job, FmcImportFunc on_accepted,
                            gpointer owner)
{
    GtkWindow *earlier = fmc_dialog_find(parent, FMC_TYPE_IMPORT_DIALOG);
    if (earlier)
        gtk_window_destroy(earlier);
    FmcImportDialog *self = g_object_new(FMC_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
    self->job = job;
    self->on_accepted = on_accepted;
    self->owner = owner;
    show_job(self);
    gtk_window_present(GTK_WINDOW(self));
}
