#include "app/runs/run-table-view.h"

#include "app/runs/run-cells.h"
#include "app/session/comparing.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcRunTableView {
    FmcSessionBin parent_instance;

    GtkColumnView *view;
    GtkStringList *numbers; /* of the rows, in the table's order */
    FmcRunCells *cells;
    guint revision;
};

G_DEFINE_FINAL_TYPE(FmcRunTableView, fmc_run_table_view, FMC_TYPE_SESSION_BIN)

typedef struct {
    FmcRunList *runs;
    const FmcRunColumn *column;
} Order;

static void order_free(gpointer order)
{
    g_object_unref(((Order *)order)->runs);
    g_free(order);
}

static int compare_items(gconstpointer a, gconstpointer b, gpointer data)
{
    const Order *order = data;
    const FmcRunTable *table = fmc_run_list_get_table(order->runs);
    const FmcRunRow *first = fmc_run_table_find(table, fmc_run_item_number((gpointer)a));
    const FmcRunRow *second = fmc_run_table_find(table, fmc_run_item_number((gpointer)b));
    int sign = first && second ? order->column->compare(table, first, second) : 0;
    return gtk_ordering_from_cmpfunc(sign);
}

/* How many items at the start still stand for the same rows. */
static guint count_unchanged(GtkStringList *numbers, const FmcRunTable *table)
{
    guint count = MIN(g_list_model_get_n_items(G_LIST_MODEL(numbers)), table->rows->len);
    guint same = 0;
    while (same < count && g_ascii_strtoll(gtk_string_list_get_string(numbers, same), NULL, 10) ==
                               fmc_run_table_row(table, same)->number)
        same++;
    return same;
}

static void list_rows(FmcRunTableView *self, const FmcRunTable *table)
{
    guint same = count_unchanged(self->numbers, table);
    g_autoptr(GPtrArray) added = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (guint i = same; i < table->rows->len; i++)
        g_ptr_array_add(added, g_strdup_printf("%d", fmc_run_table_row(table, i)->number));
    gtk_string_list_splice(self->numbers, same,
                           g_list_model_get_n_items(G_LIST_MODEL(self->numbers)) - same,
                           (const char **)added->pdata);
    /* A race's rows keep their numbers while their results change. */
    gtk_sorter_changed(gtk_column_view_get_sorter(self->view), GTK_SORTER_CHANGE_DIFFERENT);
}

static void refresh(FmcRunTableView *self)
{
    FmcRunList *runs = fmc_session_get_runs(fmc_session_bin_get_session(self));
    if (self->revision != fmc_run_list_get_revision(runs)) {
        self->revision = fmc_run_list_get_revision(runs);
        fmc_run_cells_find_differences(self->cells);
        list_rows(self, fmc_run_list_get_table(runs));
    }
    fmc_run_cells_refill(self->cells);
}

static void on_activate(FmcRunTableView *self, guint position)
{
    GListModel *rows = G_LIST_MODEL(gtk_column_view_get_model(self->view));
    g_autoptr(GObject) item = g_list_model_get_item(rows, position);
    fmc_session_apply_row(fmc_session_bin_get_session(self), fmc_run_item_number(item));
}

/* The view holds a reference to the column. */
static GtkColumnViewColumn *add_column(FmcRunTableView *self, const char *title,
                                       GtkListItemFactory *factory)
{
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);
    gtk_column_view_append_column(self->view, column);
    return column;
}

static void add_columns(FmcRunTableView *self, FmcRunList *runs)
{
    add_column(self, NULL, fmc_run_cells_new_ticks(self->cells));
    add_column(self, _("Map"), fmc_run_cells_new_maps(self->cells));
    for (const FmcRunColumn *kind = fmc_run_columns(); kind->title; kind++) {
        GtkColumnViewColumn *column =
            add_column(self, _(kind->title), fmc_run_cells_new_texts(self->cells, kind));
        Order order = {g_object_ref(runs), kind};
        g_autoptr(GtkCustomSorter) sorter =
            gtk_custom_sorter_new(compare_items, g_memdup2(&order, sizeof order), order_free);
        gtk_column_view_column_set_sorter(column, GTK_SORTER(sorter));
        gtk_column_view_column_set_expand(column, kind->is_wide);
    }
    add_column(self, NULL, fmc_run_cells_new_buttons(self->cells));
}

static void fmc_run_table_view_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcRunTableView *self = FMC_RUN_TABLE_VIEW(bin);
    self->cells = fmc_run_cells_new(session);
    self->numbers = gtk_string_list_new(NULL);
    self->view = GTK_COLUMN_VIEW(gtk_column_view_new(NULL));
    add_columns(self, fmc_session_get_runs(session));
    GtkSortListModel *sorted = gtk_sort_list_model_new(
        G_LIST_MODEL(self->numbers), g_object_ref(gtk_column_view_get_sorter(self->view)));
    g_autoptr(GtkNoSelection) rows = gtk_no_selection_new(G_LIST_MODEL(sorted));
    g_object_set(self->view, "model", rows, "reorderable", FALSE, "show-row-separators", TRUE,
                 NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->view), "data-table");
    fmc_widget_set_accessible_name(self->view, _("Table of runs"));
    g_signal_connect_swapped(self->view, "activate", G_CALLBACK(on_activate), self);
    adw_bin_set_child(ADW_BIN(self),
                      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));

    fmc_object_follow(fmc_session_get_runs(session), "changed", G_CALLBACK(refresh), self);
    fmc_object_watch(fmc_session_get_view_state(session), "changed", G_CALLBACK(refresh), self);
}

static void fmc_run_table_view_finalize(GObject *object)
{
    g_clear_object(&FMC_RUN_TABLE_VIEW(object)->cells);
    G_OBJECT_CLASS(fmc_run_table_view_parent_class)->finalize(object);
}

static void fmc_run_table_view_class_init(FmcRunTableViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_run_table_view_finalize;
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_run_table_view_attach;
}

static void fmc_run_table_view_init(FmcRunTableView *self)
{
}
