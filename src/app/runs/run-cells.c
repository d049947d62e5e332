#include "app/runs/run-cells.h"

#include "app/panels/small-map.h"
#include "app/session/comparing.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcRunCells {
    GObject parent_instance;

    FmcSession *session;
    FmcSettingSet differing;
    GHashTable *bound; /* from each GtkListItem that shows a row, to its Kind */
};

G_DEFINE_FINAL_TYPE(FmcRunCells, fmc_run_cells, G_TYPE_OBJECT)

typedef struct Kind Kind;

/* What one column's cells are made of. Its factory owns it. */
struct Kind {
    FmcRunCells *cells;
    GtkWidget *(*make)(const Kind *kind);
    void (*fill)(const Kind *kind, GtkWidget *widget, const FmcRunCell *cell);
    const FmcRunColumn *column; /* for text */
};

int fmc_run_item_number(gpointer item)
{
    return (int)g_ascii_strtoll(gtk_string_object_get_string(item), NULL, 10);
}

/* Of the row that a cell's widget shows now. */
static int number_shown(gpointer widget)
{
    return GPOINTER_TO_INT(g_object_get_data(widget, "row"));
}

static void fill_item(gpointer item, gpointer data, gpointer unused)
{
    const Kind *kind = data;
    FmcSession *session = kind->cells->session;
    int number = fmc_run_item_number(gtk_list_item_get_item(item));
    const FmcRunTable *table = fmc_run_list_get_table(fmc_session_get_runs(session));
    FmcRunCell cell = {table, fmc_run_table_find(table, number), fmc_session_get_points(session),
                       kind->cells->differing};
    GtkWidget *widget = gtk_list_item_get_child(item);
    g_object_set_data(G_OBJECT(widget), "row", GINT_TO_POINTER(number));
    if (cell.row)
        kind->fill(kind, widget, &cell);
}

static void on_setup(const Kind *kind, GtkListItem *item)
{
    gtk_list_item_set_child(item, kind->make(kind));
}

static void on_bind(Kind *kind, GtkListItem *item)
{
    g_hash_table_insert(kind->cells->bound, item, kind);
    fill_item(item, kind, NULL);
}

static void on_unbind(const Kind *kind, GtkListItem *item)
{
    g_hash_table_remove(kind->cells->bound, item);
}

static void kind_free(gpointer kind)
{
    g_object_unref(((Kind *)kind)->cells);
    g_free(kind);
}

static GtkListItemFactory *factory_new(Kind given)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    Kind *kind = g_memdup2(&given, sizeof given);
    g_object_ref(kind->cells);
    g_object_set_data_full(G_OBJECT(factory), "kind", kind, kind_free);
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), kind);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), kind);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), kind);
    return factory;
}

static void on_toggled(GtkCheckButton *button, FmcSession *session)
{
    fmc_run_list_tick(fmc_session_get_runs(session), number_shown(button),
                      gtk_check_button_get_active(button));
}

static GtkWidget *make_tick(const Kind *kind)
{
    GtkWidget *button = gtk_check_button_new();
    g_signal_connect(button, "toggled", G_CALLBACK(on_toggled), kind->cells->session);
    return button;
}

static void fill_tick(const Kind *kind, GtkWidget *button, const FmcRunCell *cell)
{
    g_autofree char *name = g_strdup_printf(_("Compare run %d"), cell->row->number);
    fmc_widget_set_accessible_name(button, name);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(button), cell->row->ticked);
}

static GtkWidget *make_map(const Kind *kind)
{
    GtkWidget *map =
        g_object_new(FMC_TYPE_SMALL_MAP, "content-width", 66, "content-height", 46, NULL);
    fmc_widget_set_accessible_name(map, _("Map"));
    return map;
}

static void fill_map(const Kind *kind, GtkWidget *map, const FmcRunCell *cell)
{
    const FmcRunRecord *record = cell->row->record;
    fmc_small_map_show(FMC_SMALL_MAP(map), fmc_session_get_theme(kind->cells->session),
                       record->problem, record->best, record->colours);
}

static gboolean on_tooltip(GtkWidget *box, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip,
                           FmcSession *session)
{
    const FmcRunRow *row = fmc_run_table_find(fmc_run_list_get_table(fmc_session_get_runs(session)),
                                              number_shown(box));
    g_autofree char *all = row ? fmc_run_record_describe(row->record, FMC_EVERY_SETTING) : NULL;
    gtk_tooltip_set_text(tooltip, all);
    return all != NULL;
}

static GtkWidget *make_text(const Kind *kind)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                  GTK_ALIGN_CENTER, "has-tooltip", kind->column->is_wide, NULL);
    GtkWidget *text = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);
    GtkWidget *detail = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(text, "numeric");
    gtk_widget_add_css_class(detail, "caption");
    gtk_widget_add_css_class(detail, kind->column->is_wide ? "warning" : "dim-label");
    if (kind->column->is_wide) {
        g_object_set(text, "wrap", TRUE, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END,
                     "width-chars", 20, "max-width-chars", 20, NULL);
        g_object_set(detail, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 20, NULL);
        g_signal_connect(box, "query-tooltip", G_CALLBACK(on_tooltip), kind->cells->session);
    }
    gtk_box_append(GTK_BOX(box), text);
    gtk_box_append(GTK_BOX(box), detail);
    return box;
}

static void fill_text(const Kind *kind, GtkWidget *box, const FmcRunCell *cell)
{
    FmcCellText words = kind->column->describe(cell);
    GtkWidget *detail = gtk_widget_get_last_child(box);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(box)), words.text);
    gtk_label_set_text(GTK_LABEL(detail), words.detail ? words.detail : "");
    gtk_widget_set_visible(detail, words.detail != NULL);
    g_free(words.text);
    g_free(words.detail);
}

static void on_apply(GtkButton *button, FmcSession *session)
{
    fmc_session_apply_row(session, number_shown(button));
}

static GtkWidget *make_button(const Kind *kind)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Apply"), "has-frame", FALSE,
                                     "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect(button, "clicked", G_CALLBACK(on_apply), kind->cells->session);
    return button;
}

static void fill_button(const Kind *kind, GtkWidget *button, const FmcRunCell *cell)
{
    g_autofree char *name =
        g_strdup_printf(_("Apply the settings and seed of run %d"), cell->row->number);
    fmc_widget_set_accessible_name(button, name);
}

GtkListItemFactory *fmc_run_cells_new_ticks(FmcRunCells *self)
{
    return factory_new((Kind){self, make_tick, fill_tick});
}

GtkListItemFactory *fmc_run_cells_new_maps(FmcRunCells *self)
{
    return factory_new((Kind){self, make_map, fill_map});
}

GtkListItemFactory *fmc_run_cells_new_texts(FmcRunCells *self, const FmcRunColumn *column)
{
    return factory_new((Kind){self, make_text, fill_text, column});
}

GtkListItemFactory *fmc_run_cells_new_buttons(FmcRunCells *self)
{
    return factory_new((Kind){self, make_button, fill_button});
}

void fmc_run_cells_find_differences(FmcRunCells *self)
{
    const FmcRunTable *table = fmc_run_list_get_table(fmc_session_get_runs(self->session));
    g_autoptr(GPtrArray) records = g_ptr_array_sized_new(table->rows->len);
    for (guint i = 0; i < table->rows->len; i++)
        g_ptr_array_add(records, fmc_run_table_row(table, i)->record);
    self->differing = fmc_run_records_differences(records);
}

void fmc_run_cells_refill(FmcRunCells *self)
{
    g_hash_table_foreach(self->bound, fill_item, NULL);
}

static void fmc_run_cells_finalize(GObject *object)
{
    g_hash_table_unref(FMC_RUN_CELLS(object)->bound);
    g_object_unref(FMC_RUN_CELLS(object)->session);
    G_OBJECT_CLASS(fmc_run_cells_parent_class)->finalize(object);
}

static void fmc_run_cells_class_init(FmcRunCellsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_run_cells_finalize;
}

static void fmc_run_cells_init(FmcRunCells *self)
{
    self->bound = g_hash_table_new(NULL, NULL);
}

FmcRunCells *fmc_run_cells_new(FmcSession *session)
{
    FmcRunCells *self = g_object_new(FMC_TYPE_RUN_CELLS, NULL);
    self->session = g_object_ref(session);
    return self;
}
