#include "app/dialogs/export-dialog.h"

#include "app/dialogs/alert.h"
#include "app/dialogs/file-chooser.h"
#include "app/session/task.h"
#include "app/widgets/clipboard.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

/* One item of the "What" menu. */
typedef struct {
    FmcFigureKind kind;
    const FmcWriter *writer;
    const char *ending; /* NULL for an image, whose format is chosen apart */
} Product;

struct _FmcExportDialog {
    AdwWindow parent_instance;

    GtkStack *preview;
    GtkPicture *picture;
    GtkLabel *excerpt;
    GtkLabel *problem;
    GtkDropDown *what, *format;
    GtkWidget *image_options, *copy, *save;
    GtkSpinButton *width, *height;
    GtkEditable *title;
    GtkCheckButton *caption, *transparent, *dark;
    GtkGrid *layer_grid;
    GtkCheckButton *layers[FMC_LAYER_COUNT];

    FmcSession *session;
    FmcExportJob *source;
    GArray *products;
    GCancellable *previewing;
};

G_DEFINE_FINAL_TYPE(FmcExportDialog, fmc_export_dialog, ADW_TYPE_WINDOW)

static const Product *get_product(const FmcExportDialog *self)
{
    return &g_array_index(self->products, Product, gtk_drop_down_get_selected(self->what));
}

static FmcExportJob *job_from_options(const FmcExportDialog *self)
{
    FmcExportJob *job = fmc_export_job_copy(self->source);
    FmcScene *scene = &job->scene;
    fmc_export_job_set_kind(job, get_product(self)->kind);
    job->writer = get_product(self)->writer;
    job->page.width = gtk_spin_button_get_value_as_int(self->width);
    job->page.height = gtk_spin_button_get_value_as_int(self->height);

    const char *title = gtk_editable_get_text(self->title);
    g_free(scene->title);
    scene->title = *title ? g_strdup(title) : NULL;
    if (!gtk_check_button_get_active(self->caption))
        g_clear_pointer(&scene->caption, g_free);
    scene->transparent = gtk_check_button_get_active(self->transparent);
    scene->theme.dark = gtk_check_button_get_active(self->dark);
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        scene->view.layers[layer] = gtk_check_button_get_active(self->layers[layer]);
    return job;
}

static void show_page(FmcExportDialog *self, const char *page, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    gtk_label_set_text(self->problem, error ? error->message : "");
    gtk_stack_set_visible_child_name(self->preview, error ? "problem" : page);
    gtk_widget_set_sensitive(self->save, !error);
    gtk_widget_set_sensitive(self->copy, !error && !get_product(self)->ending);
}

static void on_picture(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(source);
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkTexture) texture = fmc_export_job_render_finish(result, &error);
    if (texture)
        gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(texture));
    show_page(self, "picture", error);
}

static void on_excerpt(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(source);
    g_autoptr(GError) error = NULL;
    g_autofree char *text = fmc_export_job_excerpt_finish(result, &error);
    if (text)
        gtk_label_set_text(self->excerpt, text);
    show_page(self, "excerpt", error);
}

static void on_option_changed(FmcExportDialog *self)
{
    const int preview_side = 900;
    if (!self->source)
        return;
    g_autoptr(FmcExportJob) job = job_from_options(self);
    gboolean is_image = !get_product(self)->ending;
    gtk_widget_set_visible(self->image_options, is_image);
    gtk_widget_set_visible(GTK_WIDGET(self->layer_grid), job->kind == FMC_FIGURE_MAP);
    fmc_cancellable_renew(&self->previewing);

    g_autoptr(GError) error = NULL;
    if (!is_image) {
        fmc_export_job_excerpt_async(job, self, self->previewing, on_excerpt);
    } else if (!fmc_image_check_page(gtk_drop_down_get_selected(self->format), &job->page,
                                     &error)) {
        show_page(self, NULL, error);
    } else {
        job->preview_side = preview_side;
        fmc_export_job_render_async(job, self, self->previewing, on_picture);
    }
}

static void on_copy(FmcExportDialog *self)
{
    g_autoptr(FmcExportJob) job = job_from_options(self);
    fmc_copy_picture(job, self->session);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(source);
    g_autoptr(GError) error = NULL;
    const FmcExportJob *job = fmc_export_job_write_finish(result, &error);
    if (job) {
        fmc_export_job_report(job, self->session);
        gtk_window_destroy(GTK_WINDOW(self));
    } else if (gtk_widget_get_realized(GTK_WIDGET(self))) {
        /* The dialog stays, with its choices, for another try. */
        gtk_widget_set_sensitive(self->save, TRUE);
        fmc_alert_tell(GTK_WINDOW(self), _("Could not export"), error->message);
    } else {
        fmc_session_notify(self->session, "%s", error->message);
    }
}

static void on_file_chosen(gpointer dialog, GFile *file)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(dialog);
    if (!file)
        return;
    g_autoptr(FmcExportJob) job = job_from_options(self);
    gtk_widget_set_sensitive(self->save, FALSE);
    fmc_export_job_write_async(job, g_file_peek_path(file), self, on_written);
}

static void on_save(FmcExportDialog *self)
{
    static const char *const image_endings[] = {".png", ".svg", ".pdf"};
    const char *ending = get_product(self)->ending;
    fmc_choose_file_to_save(GTK_WINDOW(self), gtk_editable_get_text(self->title),
                            ending ? ending
                                   : image_endings[gtk_drop_down_get_selected(self->format)],
                            on_file_chosen, self);
}

static void offer(FmcExportDialog *self, const char *label, Product product)
{
    g_array_append_val(self->products, product);
    gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->what)), label);
}

static void list_products(FmcExportDialog *self, const FmcExportJob *source)
{
    offer(self, _("Map"), (Product){FMC_FIGURE_MAP});
    offer(self, _("Progress chart"), (Product){FMC_FIGURE_PROGRESS});
    offer(self, _("Tour lengths"), (Product){FMC_FIGURE_TOURS});
    offer(self, _("Pheromone matrix"), (Product){FMC_FIGURE_MATRIX});
    if (source->sweep) {
        offer(self, _("Sweep chart"), (Product){FMC_FIGURE_SWEEP});
        offer(self, _("Sweep results (CSV)"), (Product){FMC_FIGURE_SWEEP, NULL, ".csv"});
    }
    for (const FmcWriter *writer = fmc_writers(); writer->ending; writer++)
        if (fmc_writer_accepts(writer, source->scene.map->points, NULL))
            offer(self, _(writer->label), (Product){FMC_FIGURE_MAP, writer, writer->ending});
}

static void list_layers(FmcExportDialog *self, const FmcView *view)
{
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        GtkWidget *check = gtk_check_button_new_with_label(_(fmc_layer_label(layer)));
        self->layers[layer] = GTK_CHECK_BUTTON(check);
        gtk_check_button_set_active(self->layers[layer], view->layers[layer]);
        g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_option_changed), self);
        gtk_grid_attach(self->layer_grid, check, (int)layer % 2, (int)layer / 2, 1, 1);
    }
}

static void fmc_export_dialog_unrealize(GtkWidget *widget)
{
    fmc_dialog_let_go(widget, FMC_EXPORT_DIALOG(widget)->previewing);
    GTK_WIDGET_CLASS(fmc_export_dialog_parent_class)->unrealize(widget);
}

static void fmc_export_dialog_dispose(GObject *object)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(object);
    g_clear_pointer(&self->source, fmc_export_job_free);
    G_OBJECT_CLASS(fmc_export_dialog_parent_class)->dispose(object);
}

static void fmc_export_dialog_finalize(GObject *object)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(object);
    g_clear_object(&self->previewing);
    g_array_unref(self->products);
    g_object_unref(self->session);
    G_OBJECT_CLASS(fmc_export_dialog_parent_class)->finalize(object);
}

static void fmc_export_dialog_class_init(FmcExportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = fmc_export_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = fmc_export_dialog_finalize;
    widget_class->unrealize = fmc_export_dialog_unrealize;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("export-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, picture);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, excerpt);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, what);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, image_options);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, copy);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, save);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, width);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, height);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, title);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, caption);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, transparent);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, dark);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, layer_grid);
    gtk_widget_class_bind_template_callback(widget_class, on_option_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_copy);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void fmc_export_dialog_init(FmcExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_widget_name_controls(self);
    self->products = g_array_new(FALSE, FALSE, sizeof(Product));
}

void fmc_export_dialog_show(GtkWindow *parent, FmcSession *session, FmcFigureKind kind)
{
    FmcExportDialog *self = g_object_new(FMC_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
    FmcExportJob *source = fmc_export_job_new(session);
    self->session = g_object_ref(session);
    list_products(self, source);
    list_layers(self, &source->scene.view);
    gtk_drop_down_set_selected(self->what, kind == FMC_FIGURE_SWEEP && !source->sweep ? 0 : kind);
    gtk_spin_button_set_value(self->width, 1600);
    gtk_spin_button_set_value(self->height, 1100);
    gtk_editable_set_text(self->title, source->scene.title ? source->scene.title : "");

    self->source = source;
    on_option_changed(self);
    gtk_window_present(GTK_WINDOW(self));
}
