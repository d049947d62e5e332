#include "app/open/reading-form.h"

#include "app/open/reading-menus.h"
#include "app/session/properties.h"
#include "app/widgets/widgets.h"

typedef struct {
    FmcReadingMenu menu;
    GtkWidget *label, *drop_down;
} Row;

struct _FmcReadingForm {
    GtkGrid parent_instance;

    Row rows[FMC_READING_MENU_COUNT];
    GtkWidget *skip_bad_rows;
    FmcReadOptions options;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcReadingForm, fmc_reading_form, GTK_TYPE_GRID)

const FmcReadOptions *fmc_reading_form_get_options(FmcReadingForm *self)
{
    return &self->options;
}

static void on_selected(FmcReadingForm *self, GParamSpec *spec, GtkDropDown *drop_down)
{
    const Row *row = self->rows;
    while (row->drop_down != GTK_WIDGET(drop_down))
        row++;
    guint selected = gtk_drop_down_get_selected(drop_down);
    if (self->updating || selected >= row->menu.values->len)
        return;
    fmc_read_options_set(&self->options, row->menu.flag, row->menu.values->pdata[selected], NULL);
    g_signal_emit_by_name(self, "changed");
}

static void on_skip_toggled(FmcReadingForm *self, GtkCheckButton *button)
{
    self->options.skip_bad_rows = gtk_check_button_get_active(button);
    if (!self->updating)
        g_signal_emit_by_name(self, "changed");
}

/* The tooltip gives the flag that does the same on the command line. */
static void add_widgets(FmcReadingForm *self, Row *row, const FmcReadingMenu *menu)
{
    g_autofree char *flag = g_strconcat("--", menu->flag, NULL);
    row->drop_down = g_object_new(GTK_TYPE_DROP_DOWN, "name", menu->flag, "hexpand", TRUE,
                                  "tooltip-text", flag, NULL);
    row->label = g_object_new(GTK_TYPE_LABEL, "label", menu->label, "use-underline", TRUE, "xalign",
                              0.0, "mnemonic-widget", row->drop_down, NULL);
    fmc_widget_set_accessible_name(row->drop_down, gtk_label_get_text(GTK_LABEL(row->label)));
    g_signal_connect_object(row->drop_down, "notify::selected", G_CALLBACK(on_selected), self,
                            G_CONNECT_SWAPPED);
    gtk_grid_attach(GTK_GRID(self), row->label, 0, 0, 1, 1);
    gtk_grid_attach(GTK_GRID(self), row->drop_down, 1, 0, 1, 1);
}

/* Takes the menu. */
static void show_menu(FmcReadingForm *self, Row *row, FmcReadingMenu menu)
{
    const char *const *labels = (const char *const *)menu.labels->pdata;
    gboolean has_items =
        row->drop_down && g_strv_equal((const char *const *)row->menu.labels->pdata, labels);
    fmc_reading_menu_clear(&row->menu);
    row->menu = menu;
    if (!row->drop_down)
        add_widgets(self, row, &menu);
    if (!has_items) {
        g_autoptr(GtkStringList) items = gtk_string_list_new(labels);
        gtk_drop_down_set_model(GTK_DROP_DOWN(row->drop_down), G_LIST_MODEL(items));
    }
    gtk_drop_down_set_selected(GTK_DROP_DOWN(row->drop_down), menu.selected);
    gtk_widget_set_visible(row->label, menu.is_offered);
    gtk_widget_set_visible(row->drop_down, menu.is_offered);
}

static void move(FmcReadingForm *self, GtkWidget *child, int column, int row)
{
    GtkLayoutManager *layout = gtk_widget_get_layout_manager(GTK_WIDGET(self));
    g_object_set(gtk_layout_manager_get_layout_child(layout, child), "column", column, "row", row,
                 NULL);
}

/* Down the left side and then down the right, so that many menus still fit a small screen. */
static void arrange(FmcReadingForm *self)
{
    int offered = 0;
    for (int i = 0; i < FMC_READING_MENU_COUNT; i++)
        offered += self->rows[i].menu.is_offered;
    int height = MAX((offered + 1) / 2, 1);
    for (int i = 0, place = 0; i < FMC_READING_MENU_COUNT; i++) {
        move(self, self->rows[i].label, 2 * (place / height), place % height);
        move(self, self->rows[i].drop_down, 2 * (place / height) + 1, place % height);
        place += self->rows[i].menu.is_offered;
    }
    move(self, self->skip_bad_rows, 0, height);
}

void fmc_reading_form_show(FmcReadingForm *self, const FmcReadJob *job)
{
    fmc_read_options_clear(&self->options);
    fmc_read_options_copy(&self->options, &job->options);
    self->updating = TRUE;
    for (int i = 0; i < FMC_READING_MENU_COUNT; i++) {
        Row *row = &self->rows[i];
        show_menu(self, row, fmc_reading_menu_init(i, job));
        fmc_widget_set_css_class(row->label, "warning", fmc_read_job_asks_for(job, row->menu.flag));
    }
    fmc_widget_set_css_class(self->skip_bad_rows, "warning",
                             fmc_read_job_asks_for(job, "skip-bad-rows"));
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->skip_bad_rows), job->options.skip_bad_rows);
    self->updating = FALSE;
    arrange(self);
}

static void fmc_reading_form_finalize(GObject *object)
{
    FmcReadingForm *self = FMC_READING_FORM(object);
    for (int i = 0; i < FMC_READING_MENU_COUNT; i++)
        fmc_reading_menu_clear(&self->rows[i].menu);
    fmc_read_options_clear(&self->options);
    G_OBJECT_CLASS(fmc_reading_form_parent_class)->finalize(object);
}

static void fmc_reading_form_class_init(FmcReadingFormClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_reading_form_finalize;
    fmc_class_add_signal(klass, "changed");
}

static void fmc_reading_form_init(FmcReadingForm *self)
{
    g_object_set(self, "row-spacing", 6, "column-spacing", 12, NULL);
    self->skip_bad_rows = g_object_new(GTK_TYPE_CHECK_BUTTON, "name", "skip-bad-rows", "label",
                                       fmc_skip_bad_rows_label(), "use-underline", TRUE,
                                       "tooltip-text", "--skip-bad-rows", NULL);
    g_signal_connect_swapped(self->skip_bad_rows, "toggled", G_CALLBACK(on_skip_toggled), self);
    gtk_grid_attach(GTK_GRID(self), self->skip_bad_rows, 0, 0, 4, 1);
}
