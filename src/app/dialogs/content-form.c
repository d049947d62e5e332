#include "app/dialogs/content-form.h"

#include "app/session/properties.h"
#include "app/widgets/widgets.h"

struct _FmcContentForm {
    GtkGrid parent_instance;

    /* The last four list their enum's values in order. */
    GtkDropDown *sheet, *work, *measure, *directions, *zeros, *unit;

    GStrv sheets, work_columns; /* as listed */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcContentForm, fmc_content_form, GTK_TYPE_GRID)

/* Before the work columns. */
enum {
    WORK_AUTOMATIC,
    WORK_NONE,
    WORK_FIRST_COLUMN,
};

static void on_selected(FmcContentForm *self)
{
    if (!self->updating)
        g_signal_emit_by_name(self, "changed");
}

/* A choice that was made stays in sight, as it may be the reason why the file cannot be read. */
static void offer(GtkDropDown *menu, guint selected, gboolean applies)
{
    gtk_drop_down_set_selected(menu, selected);
    gtk_widget_set_visible(GTK_WIDGET(menu), applies || selected > 0);
}

static void list(GtkDropDown *menu, guint first, GStrv *listed, const char *const *names)
{
    if (*listed && g_strv_equal((const char *const *)*listed, names))
        return;
    GtkStringList *items = GTK_STRING_LIST(gtk_drop_down_get_model(menu));
    gtk_string_list_splice(items, first, *listed ? g_strv_length(*listed) : 0, names);
    g_strfreev(*listed);
    *listed = g_strdupv((GStrv)names);
}

static void show_sheets(FmcContentForm *self, const FmcLayout *layout)
{
    if (!layout || !layout->sheets)
        return;
    list(self->sheet, 0, &self->sheets, (const char *const *)layout->sheets);
    offer(self->sheet, layout->sheet, TRUE);
}

static void show_work(FmcContentForm *self, const FmcLoad *load, const FmcLayout *layout)
{
    const char *chosen = fmc_read_options_work_column(&load->options);
    const char *suggested = chosen || !layout ? chosen : layout->work_heading;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int i = 0; load->preview && load->preview->kind != FMC_POINTS_MATRIX &&
                    i < load->preview->column_count;
         i++)
        if (*load->preview->headings[i])
            g_ptr_array_add(names, load->preview->headings[i]);
    guint index = names->len;
    if (suggested && !g_ptr_array_find_with_equal_func(names, suggested, g_str_equal, &index))
        g_ptr_array_add(names, (char *)suggested);
    gboolean any = names->len > 0;
    g_ptr_array_add(names, NULL);
    list(self->work, WORK_FIRST_COLUMN, &self->work_columns, (const char *const *)names->pdata);
    guint unchosen = load->options.work_column ? WORK_NONE : WORK_AUTOMATIC;
    offer(self->work, chosen ? WORK_FIRST_COLUMN + index : unchosen, any);
}

void fmc_content_form_show(FmcContentForm *self, const FmcLoad *load)
{
    const FmcReading *reading = load->reading;
    const FmcLayout *layout = load->preview ? &load->preview->layout : NULL;
    if (reading)
        layout = &reading->layout;
    FmcChoices choices = reading ? reading->choices : 0;
    gboolean has_table = reading && reading->points && reading->points->matrix;

    self->updating = TRUE;
    show_sheets(self, layout);
    show_work(self, load, layout);
    offer(self->measure, load->options.measure, (choices & FMC_CHOICE_MEASURE) != 0);
    offer(self->directions, load->options.directions, (choices & FMC_CHOICE_DIRECTIONS) != 0);
    offer(self->zeros, load->options.zeros, (choices & FMC_CHOICE_ZEROS) != 0);
    offer(self->unit, load->options.unit, has_table);
    self->updating = FALSE;
}

static char *dup_work_column(const FmcContentForm *self)
{
    guint selected = gtk_drop_down_get_selected(self->work);
    if (selected >= WORK_FIRST_COLUMN)
        return g_strdup(self->work_columns[selected - WORK_FIRST_COLUMN]);
    return selected == WORK_NONE ? g_strdup("none") : NULL;
}

void fmc_content_form_read(FmcContentForm *self, FmcReadOptions *options)
{
    if (self->sheets) {
        g_free(options->sheet);
        options->sheet = g_strdup(self->sheets[gtk_drop_down_get_selected(self->sheet)]);
    }
    g_free(options->work_column);
    options->work_column = dup_work_column(self);
    options->measure = gtk_drop_down_get_selected(self->measure);
    options->directions = gtk_drop_down_get_selected(self->directions);
    options->zeros = gtk_drop_down_get_selected(self->zeros);
    options->unit = gtk_drop_down_get_selected(self->unit);
}

static void fmc_content_form_finalize(GObject *object)
{
    g_strfreev(FMC_CONTENT_FORM(object)->sheets);
    g_strfreev(FMC_CONTENT_FORM(object)->work_columns);
    G_OBJECT_CLASS(fmc_content_form_parent_class)->finalize(object);
}

static void fmc_content_form_class_init(FmcContentFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_content_form_finalize;
    fmc_class_add_signal(klass, "changed");
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("content-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcContentForm, sheet);
    gtk_widget_class_bind_template_child(widget_class, FmcContentForm, work);
    gtk_widget_class_bind_template_child(widget_class, FmcContentForm, measure);
    gtk_widget_class_bind_template_child(widget_class, FmcContentForm, directions);
    gtk_widget_class_bind_template_child(widget_class, FmcContentForm, zeros);
    gtk_widget_class_bind_template_child(widget_class, FmcContentForm, unit);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
}

static void fmc_content_form_init(FmcContentForm *self)
{
    self->updating = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
}
