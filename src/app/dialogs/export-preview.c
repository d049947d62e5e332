#include "app/dialogs/export-preview.h"

#include "app/session/task.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

enum {
    PREVIEW_SIDE = 900, /* in pixels */
    PROP_READY = 1,
};

struct _FmcExportPreview {
    GtkBox parent_instance;

    GtkStack *pages;
    GtkPicture *picture;
    GtkLabel *excerpt, *problem, *measures, *warnings;
    GtkRange *position;

    FmcExportJob *job;
    GCancellable *drawing;
};

G_DEFINE_FINAL_TYPE(FmcExportPreview, fmc_export_preview, GTK_TYPE_BOX)

gboolean fmc_export_preview_is_ready(FmcExportPreview *self)
{
    return g_strcmp0(gtk_stack_get_visible_child_name(self->pages), "problem") != 0;
}

static void show_text(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}

static void show_page(FmcExportPreview *self, const char *page, const char *warnings,
                      const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    gtk_label_set_text(self->problem, error ? error->message : "");
    show_text(self->warnings, warnings);
    gtk_stack_set_visible_child_name(self->pages, error ? "problem" : page);
    g_object_notify(G_OBJECT(self), "ready");
}

static void on_picture(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcExportPreview *self = FMC_EXPORT_PREVIEW(source);
    g_autoptr(GError) error = NULL;
    g_autofree char *warnings = NULL;
    g_autoptr(GdkTexture) texture = fmc_export_job_render_finish(result, &warnings, &error);
    if (texture)
        gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(texture));
    show_page(self, "picture", warnings, error);
}

static void on_excerpt(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcExportPreview *self = FMC_EXPORT_PREVIEW(source);
    g_autoptr(GError) error = NULL;
    g_autofree char *text = fmc_export_job_excerpt_finish(result, &error);
    if (text)
        gtk_label_set_text(self->excerpt, text);
    show_page(self, "excerpt", NULL, error);
}

static void refresh(FmcExportPreview *self)
{
    if (!self->job)
        return;
    fmc_cancellable_renew(&self->drawing);
    self->job->preview_side = PREVIEW_SIDE;
    self->job->preview_share = gtk_range_get_value(self->position);
    if (fmc_export_job_is_picture(self->job))
        fmc_export_job_render_async(self->job, self, self->drawing, on_picture);
    else
        fmc_export_job_excerpt_async(self->job, self, self->drawing, on_excerpt);
}

static char *dup_measures(const FmcExportJob *job)
{
    FmcPage page = fmc_export_job_get_page(job);
    FmcPage paper = fmc_page_convert(&page, FMC_PAGE_MM);
    FmcXY pixels = fmc_page_pixels(&page);
    FmcImageFormat format = FMC_IMAGE_PNG;
    fmc_image_format_from_path(job->path, &format);
    g_autofree char *in_pixels = g_strdup_printf(_("%.0f × %.0f pixels"), pixels.x, pixels.y);
    if (!fmc_page_is_printed(&page))
        return g_steal_pointer(&in_pixels);
    g_autofree char *on_paper = g_strdup_printf(_("%.0f × %.0f mm, with labels of %.3g pt"),
                                                paper.width, paper.height, page.font_size);
    return g_strjoin(" · ", on_paper, format == FMC_IMAGE_PNG ? in_pixels : NULL, NULL);
}

/* `job` may be NULL. */
static void take_job(FmcExportPreview *self, const FmcExportJob *job)
{
    g_clear_pointer(&self->job, fmc_export_job_free);
    self->job = job ? fmc_export_job_copy(job) : NULL;
    g_autofree char *measures = job && fmc_export_job_is_picture(job) ? dup_measures(job) : NULL;
    show_text(self->measures, measures);
    gtk_widget_set_visible(GTK_WIDGET(self->position), job && fmc_is_animation_path(job->path));
}

void fmc_export_preview_show(FmcExportPreview *self, const FmcExportJob *job)
{
    take_job(self, job);
    refresh(self);
}

void fmc_export_preview_refuse(FmcExportPreview *self, const GError *error)
{
    g_cancellable_cancel(self->drawing);
    take_job(self, NULL);
    show_page(self, NULL, NULL, error);
}

static void fmc_export_preview_get_property(GObject *object, guint id, GValue *value,
                                            GParamSpec *spec)
{
    g_value_set_boolean(value, fmc_export_preview_is_ready(FMC_EXPORT_PREVIEW(object)));
}

static void fmc_export_preview_unrealize(GtkWidget *widget)
{
    g_cancellable_cancel(FMC_EXPORT_PREVIEW(widget)->drawing);
    GTK_WIDGET_CLASS(fmc_export_preview_parent_class)->unrealize(widget);
}

static void fmc_export_preview_finalize(GObject *object)
{
    FmcExportPreview *self = FMC_EXPORT_PREVIEW(object);
    g_clear_pointer(&self->job, fmc_export_job_free);
    g_clear_object(&self->drawing);
    G_OBJECT_CLASS(fmc_export_preview_parent_class)->finalize(object);
}

static void fmc_export_preview_class_init(FmcExportPreviewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->get_property = fmc_export_preview_get_property;
    object_class->finalize = fmc_export_preview_finalize;
    widget_class->unrealize = fmc_export_preview_unrealize;
    g_object_class_install_property(
        object_class, PROP_READY,
        g_param_spec_boolean("ready", NULL, NULL, TRUE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("export-preview.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, pages);
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, picture);
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, excerpt);
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, problem);
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, measures);
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, warnings);
    gtk_widget_class_bind_template_child(widget_class, FmcExportPreview, position);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
}

static void fmc_export_preview_init(FmcExportPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
