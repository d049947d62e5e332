#include "app/dialogs/export-dialog.h"

#include "app/dialogs/alert.h"
#include "app/dialogs/export-preview.h"
#include "app/dialogs/export-products.h"
#include "app/dialogs/file-chooser.h"
#include "app/dialogs/look-form.h"
#include "app/dialogs/page-form.h"
#include "app/widgets/clipboard.h"
#include "app/widgets/widgets.h"
#include "formats/json/experiment.h"

#include <glib/gi18n.h>

enum {
    PROGRESS_INTERVAL = 100, /* ms */
};

struct _FmcExportDialog {
    AdwWindow parent_instance;

    FmcExportPreview *preview;
    FmcPageForm *page;
    FmcLookForm *look;
    GtkDropDown *what, *format;
    GtkWidget *moments, *seconds, *rate;
    GtkWidget *body, *image_options, *copy, *save, *writing;
    GtkProgressBar *progress;

    FmcSession *session;
    FmcExportJob *source; /* NULL while the controls are being set, and after dispose */
    GArray *products;
    const FmcFormat *formats; /* those in the menu */
    FmcExportWatch *watch;    /* of the animation that is being written */
    guint progress_timer;
};

G_DEFINE_FINAL_TYPE(FmcExportDialog, fmc_export_dialog, ADW_TYPE_WINDOW)

static const FmcProduct *get_product(const FmcExportDialog *self)
{
    return &g_array_index(self->products, FmcProduct, gtk_drop_down_get_selected(self->what));
}

static const char *get_ending(const FmcExportDialog *self)
{
    const FmcProduct *product = get_product(self);
    return product->formats ? product->formats[gtk_drop_down_get_selected(self->format)].ending
                            : product->ending;
}

/* With an error, the job lacks what could not be read. */
static FmcExportJob *job_from_options(const FmcExportDialog *self, GError **error)
{
    const FmcProduct *product = get_product(self);
    FmcExportJob *job = fmc_export_job_copy(self->source);
    fmc_export_job_set_kind(job, product->kind);
    fmc_export_job_set_subject(job, product->subject);
    job->writer = product->writer;
    job->path = g_strdup(get_ending(self));
    job->page = fmc_page_form_get_page(self->page);
    fmc_look_form_apply(self->look, &job->scene);
    job->timing.seconds = gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->seconds));
    if (gtk_widget_get_visible(self->rate))
        job->timing.rate = gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->rate));
    if (gtk_widget_get_visible(self->moments))
        fmc_moment_choice_parse(gtk_editable_get_text(GTK_EDITABLE(self->moments)),
                                &job->side_by_side, error);
    return job;
}

static void update_buttons(FmcExportDialog *self)
{
    if (!self->source)
        return;
    const FmcProduct *product = get_product(self);
    gboolean ready =
        fmc_export_preview_is_ready(self->preview) && gtk_widget_get_sensitive(self->body);
    gtk_widget_set_sensitive(self->save, ready);
    gtk_widget_set_sensitive(self->copy, ready && product->formats && !fmc_product_moves(product));
}

static void show_options(FmcExportDialog *self)
{
    const FmcProduct *product = get_product(self);
    FmcImageFormat format = 0;
    gboolean moves = fmc_product_moves(product);
    gboolean video = moves && !fmc_image_format_from_path(get_ending(self), &format);
    gtk_widget_set_visible(self->image_options, product->formats != NULL);
    gtk_widget_set_visible(self->moments, product->subject == FMC_SUBJECT_RUN && !moves);
    gtk_widget_set_visible(self->seconds, moves);
    gtk_widget_set_visible(self->rate, video);
    fmc_look_form_offer(self->look, product->kind == FMC_FIGURE_MAP, !video);
}

static void on_option_changed(FmcExportDialog *self)
{
    if (!self->source)
        return;
    show_options(self);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcExportJob) job = job_from_options(self, &error);
    FmcPage page = fmc_export_job_get_page(job);
    fmc_page_form_show(self->page, &page);
    if (!error && fmc_export_job_check(job, &error))
        fmc_export_preview_show(self->preview, job);
    else
        fmc_export_preview_refuse(self->preview, error);
    update_buttons(self);
}

static void on_page_changed(FmcExportDialog *self)
{
    FmcPage page = fmc_page_form_get_page(self->page);
    fmc_look_form_set_small(self->look, fmc_page_is_small(&page));
    on_option_changed(self);
}

static void on_product_changed(FmcExportDialog *self)
{
    FmcExportJob *source = g_steal_pointer(&self->source);
    if (!source)
        return;
    const FmcProduct *product = get_product(self);
    if (product->formats && product->formats != self->formats) {
        g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
        for (const FmcFormat *format = product->formats; format->label; format++)
            gtk_string_list_append(labels, _(format->label));
        gtk_drop_down_set_model(self->format, G_LIST_MODEL(labels));
        self->formats = product->formats;
    }
    if (fmc_product_moves(product)) {
        FmcAnimation animation = {{.scene = &source->scene},
                                  product->subject == FMC_SUBJECT_RUN ? source->moments : NULL};
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->seconds),
                                  round(fmc_animation_get_seconds(&animation)));
    }
    self->source = source;
    on_option_changed(self);
}

static void on_copy(FmcExportDialog *self)
{
    g_autoptr(FmcExportJob) job = job_from_options(self, NULL);
    fmc_copy_picture(job, self->session);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean show_progress(gpointer dialog)
{
    FmcExportDialog *self = dialog;
    gtk_progress_bar_set_fraction(self->progress,
                                  g_atomic_int_get(&self->watch->permille) / 1000.0);
    return G_SOURCE_CONTINUE;
}

static void on_stop(FmcExportDialog *self)
{
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    if (self->watch)
        g_cancellable_cancel(self->watch->cancellable);
    g_clear_pointer(&self->watch, fmc_export_watch_unref);
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(source);
    g_autoptr(GError) error = NULL;
    const FmcExportJob *job = fmc_export_job_write_finish(result, &error);
    gboolean cancelled = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    on_stop(self);
    if (job) {
        fmc_export_job_report(job, self->session);
        gtk_window_destroy(GTK_WINDOW(self));
    } else if (gtk_widget_get_realized(GTK_WIDGET(self))) {
        /* The dialog stays, with its choices, for another try. */
        gtk_widget_set_visible(self->writing, FALSE);
        gtk_widget_set_sensitive(self->body, TRUE);
        update_buttons(self);
        if (!cancelled)
            fmc_alert_tell(GTK_WINDOW(self), _("Could not export"), error->message);
    } else if (!cancelled) {
        fmc_session_notify(self->session, "%s", error->message);
    }
}

static void on_file_chosen(gpointer dialog, GFile *file)
{
    FmcExportDialog *self = FMC_EXPORT_DIALOG(dialog);
    if (!file)
        return;
    g_autoptr(FmcExportJob) job = job_from_options(self, NULL);
    const FmcWriter *writer =
        job->writer ? job->writer : fmc_writer_for_path(g_file_peek_path(file));
    if (writer == fmc_writer_for_path(FMC_EXPERIMENT_ENDING)) {
        gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))),
                                   "win.save-to", "s", g_file_peek_path(file));
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    if (fmc_is_animation_path(g_file_peek_path(file))) {
        self->watch = fmc_export_job_watch(job);
        self->progress_timer = g_timeout_add(PROGRESS_INTERVAL, show_progress, self);
        show_progress(self);
        gtk_widget_set_visible(self->writing, TRUE);
    }
    /* An entry that turns insensitive with the focus never learns that it has lost it. */
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    gtk_widget_set_sensitive(self->body, FALSE);
    update_buttons(self);
    fmc_export_job_write_async(job, g_file_peek_path(file), self, on_written);
}

static void on_save(FmcExportDialog *self)
{
    g_autoptr(FmcExportJob) job = job_from_options(self, NULL);
    const char *title = job->scene.title ? job->scene.title : self->source->scene.title;
    fmc_choose_file_to_save(GTK_WINDOW(self), title, get_ending(self), on_file_chosen, self);
}

static void fmc_export_dialog_unrealize(GtkWidget *widget)
{
    on_stop(FMC_EXPORT_DIALOG(widget));
    fmc_dialog_let_go(widget, NULL);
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
    g_clear_pointer(&self->products, g_array_unref);
    g_object_unref(self->session);
    G_OBJECT_CLASS(fmc_export_dialog_parent_class)->finalize(object);
}

static void fmc_export_dialog_class_init(FmcExportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = fmc_export_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = fmc_export_dialog_finalize;
    widget_class->unrealize = fmc_export_dialog_unrealize;
    g_type_ensure(FMC_TYPE_EXPORT_PREVIEW);
    g_type_ensure(FMC_TYPE_LOOK_FORM);
    g_type_ensure(FMC_TYPE_PAGE_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("export-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, page);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, look);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, what);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, moments);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, seconds);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, rate);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, body);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, image_options);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, copy);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, save);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, writing);
    gtk_widget_class_bind_template_child(widget_class, FmcExportDialog, progress);
    gtk_widget_class_bind_template_callback(widget_class, on_product_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_page_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_option_changed);
    gtk_widget_class_bind_template_callback(widget_class, update_buttons);
    gtk_widget_class_bind_template_callback(widget_class, on_copy);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_bind_template_callback(widget_class, on_stop);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void fmc_export_dialog_init(FmcExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_widget_name_controls(self);
}

void fmc_export_dialog_show(GtkWindow *parent, FmcSession *session, FmcFigureKind kind)
{
    if (fmc_dialog_raise(parent, FMC_TYPE_EXPORT_DIALOG))
        return;
    FmcExportDialog *self = g_object_new(FMC_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
    FmcExportJob *source = fmc_export_job_new(session);
    self->session = g_object_ref(session);
    self->products = fmc_products_new(source);
    guint first = 0;
    for (guint i = 0; i < self->products->len; i++) {
        const FmcProduct *product = &g_array_index(self->products, FmcProduct, i);
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->what)),
                               product->label);
        if (product->kind == kind && g_array_index(self->products, FmcProduct, first).kind != kind)
            first = i;
    }
    gtk_drop_down_set_selected(self->what, first);
    fmc_look_form_fill(self->look, &source->scene, G_ACTION_GROUP(parent));

    self->source = source;
    on_product_changed(self);
    gtk_window_present(GTK_WINDOW(self));
}
