#include "app/panels/setting-row.h"

#include "app/session/depots.h"
#include "app/session/describe.h"
#include "app/session/steering.h"
#include "app/widgets/widgets.h"
#include "base/number.h"
#include "colony/pheromone-use.h"
#include "model/unit.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FmcSettingRow {
    GtkBox parent_instance;

    GtkLabel *label;
    /* A row shows the menu, or else the entry and perhaps the slider or the depot picker. */
    GtkDropDown *menu;
    GtkRange *slider;
    GtkEditable *entry;
    GtkWidget *picker;

    /* Borrowed from the sidebar: GTK 4.8 may leak a row that is hidden while it has the focus. */
    FmcSession *session;
    FmcSettingId id;
    const FmcSettingSpec *spec;
    char *shown;       /* in the entry, before any typing */
    gboolean updating; /* the change comes from the session, not from the user */
};

G_DEFINE_FINAL_TYPE(FmcSettingRow, fmc_setting_row, GTK_TYPE_BOX)

gboolean fmc_setting_has_row(const FmcColonyClass *colony, FmcSettingId id)
{
    gboolean of_pheromone = id == FMC_SETTING_ALPHA || id == FMC_SETTING_EVAPORATION;
    return fmc_colony_offers(colony, id) &&
           !(of_pheromone && fmc_colony_ignores_pheromone(colony, NULL));
}

/* With --alpha a colony uses pheromone that it otherwise ignores, so its pheromone rows show. */
static gboolean suits_colony(FmcSettingId id, FmcLane *lane)
{
    return fmc_settings_has(fmc_lane_get_chosen(lane), FMC_SETTING_ALPHA)
               ? fmc_colony_offers(fmc_lane_get_colony(lane), id)
               : fmc_setting_has_row(fmc_lane_get_colony(lane), id);
}

static gboolean suits_points(FmcSettingId id, const FmcPoints *points)
{
    if (id == FMC_SETTING_SPEED)
        return fmc_points_get_unit(points) != FMC_UNIT_NONE &&
               fmc_points_get_unit(points) != FMC_UNIT_MINUTES &&
               fmc_points_get_unit(points) != FMC_UNIT_SECONDS;
    return id != FMC_SETTING_DISTANCE || fmc_metric_rounds(points->metric);
}

static gboolean is_colony(const FmcSettingRow *self)
{
    return self->id == FMC_SETTING_ALGORITHM;
}

static gboolean names_depots(const FmcSettingRow *self)
{
    return self->id == FMC_SETTING_DEPOT || self->id == FMC_SETTING_DEPOTS;
}

static void refresh(FmcSettingRow *self);

/* If the value is refused, the row shows the value in force again. */
static void set(FmcSettingRow *self, const char *text)
{
    if (!fmc_session_set(self->session, self->id, text))
        refresh(self);
}

static void on_chosen(FmcSettingRow *self)
{
    if (self->updating)
        return;
    int index = (int)gtk_drop_down_get_selected(self->menu);
    set(self, is_colony(self) ? fmc_colony_at(index)->name : self->spec->choices[index].name);
}

static void on_slid(FmcSettingRow *self)
{
    if (self->updating)
        return;
    /* Dividing gives 0.3 where multiplying by the step would give 0.30000000000000004. */
    double steps_a_unit = round(1 / self->spec->step);
    double value = round(gtk_range_get_value(self->slider) * steps_a_unit) / steps_a_unit;
    char text[FMC_NUMBER_SIZE];
    if (value != fmc_settings_get_number(fmc_lane_get_settings(fmc_session_get_lane(self->session)),
                                         self->id))
        set(self, fmc_number_format(text, value));
}

static void on_typed(FmcSettingRow *self)
{
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(self->entry)));
    if (g_strcmp0(text, self->shown) == 0)
        return;
    if (self->spec->type == FMC_TYPE_REAL)
        g_strdelimit(text, ",", '.');
    g_clear_pointer(&self->shown, g_free);
    /* An empty field means the default. An empty optional depot means none, even if the file names
     * one. */
    gboolean may_lack_depot =
        fmc_lane_get_colony(fmc_session_get_lane(self->session))->depot == FMC_DEPOT_OPTIONAL;
    if (!*text && names_depots(self) && may_lack_depot)
        fmc_session_set(self->session, FMC_SETTING_DEPOT, "none");
    else
        set(self, *text ? text : NULL);
}

static char *dup_entry_text(const FmcSettingRow *self)
{
    FmcLane *lane = fmc_session_get_lane(self->session);
    const FmcPlan *plan = fmc_lane_get_plan(lane);
    return plan && names_depots(self)
               ? fmc_depots_describe(plan->problem, self->id == FMC_SETTING_DEPOTS)
               : fmc_describe_value(fmc_lane_get_settings(lane), self->id);
}

static void show_number(FmcSettingRow *self, const FmcSettings *settings)
{
    g_autofree char *text = dup_entry_text(self);
    /* Text that is being typed is replaced only if the setting's value has changed. */
    if (g_strcmp0(text, self->shown) != 0) {
        gtk_editable_set_text(self->entry, text);
        g_free(self->shown);
        self->shown = g_steal_pointer(&text);
    }
    if (self->spec->slider_high <= 0)
        return;
    double high = self->spec->slider_high;
    if (self->id == FMC_SETTING_SALESMEN)
        high = CLAMP(fmc_session_get_points(self->session)->n, 2, high);
    gtk_range_set_range(self->slider, self->spec->low, high);
    gtk_range_set_value(self->slider, fmc_settings_get_number(settings, self->id));
}

/* Work is in the unit of lengths, which a speed changes. */
static void show_label(FmcSettingRow *self)
{
    const FmcPlan *plan = fmc_lane_get_plan(fmc_session_get_lane(self->session));
    const char *unit =
        plan && self->id == FMC_SETTING_WORK ? fmc_unit_symbol(plan->problem->unit) : NULL;
    g_autofree char *label = g_strjoin(", ", _(self->spec->label), unit, NULL);
    gtk_label_set_text(self->label, label);
}

static void show_colony(FmcSettingRow *self, const FmcColonyClass *colony)
{
    for (int i = 0; i < fmc_colony_count(); i++)
        if (fmc_colony_at(i) == colony)
            gtk_drop_down_set_selected(self->menu, i);
}

static void refresh(FmcSettingRow *self)
{
    const FmcColonyClass *colony = fmc_lane_get_colony(fmc_session_get_lane(self->session));
    const FmcSettings *settings = fmc_lane_get_settings(fmc_session_get_lane(self->session));
    const FmcPoints *points = fmc_session_get_points(self->session);
    gtk_widget_set_visible(GTK_WIDGET(self),
                           suits_points(self->id, points) &&
                               suits_colony(self->id, fmc_session_get_lane(self->session)));
    show_label(self);

    self->updating = TRUE;
    if (is_colony(self))
        show_colony(self, colony);
    else if (self->spec->choices)
        gtk_drop_down_set_selected(self->menu, fmc_settings_get_int(settings, self->id));
    else
        show_number(self, settings);
    self->updating = FALSE;
}

static void set_up_menu(FmcSettingRow *self)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (int i = 0; is_colony(self) && i < fmc_colony_count(); i++)
        gtk_string_list_append(labels, _(fmc_colony_at(i)->label));
    for (const FmcChoice *choice = self->spec->choices; choice && choice->name; choice++)
        gtk_string_list_append(labels, _(choice->label));
    gtk_drop_down_set_model(self->menu, G_LIST_MODEL(labels));
    g_signal_connect_swapped(self->menu, "notify::selected", G_CALLBACK(on_chosen), self);
    gtk_widget_set_visible(GTK_WIDGET(self->menu), TRUE);
}

static void set_up_slider(FmcSettingRow *self)
{
    /* The wheel scrolls the sidebar, and must not move whichever slider passes under it. */
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(self->slider));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_NONE);
    }
    gtk_range_set_increments(self->slider, self->spec->step, 5 * self->spec->step);
    g_signal_connect_swapped(self->slider, "value-changed", G_CALLBACK(on_slid), self);
    gtk_widget_set_visible(GTK_WIDGET(self->slider), TRUE);
}

static const char *placeholder_for(FmcSettingId id)
{
    if (id == FMC_SETTING_TEAMS)
        return _("automatic");
    return id == FMC_SETTING_THREADS ? _("all cores") : _("none");
}

static void set_up_entry(FmcSettingRow *self)
{
    gboolean beside_slider = self->spec->slider_high > 0;
    if (beside_slider)
        set_up_slider(self);
    fmc_widget_set_css_class(self, "slid", beside_slider);
    gtk_editable_set_max_width_chars(self->entry, names_depots(self) ? 12 : 7);
    gtk_widget_set_visible(self->picker, names_depots(self));
    if (self->id == FMC_SETTING_DEPOTS) {
        gtk_actionable_set_action_name(GTK_ACTIONABLE(self->picker), "win.pick-depots");
        gtk_widget_set_tooltip_text(self->picker, _("Pick several depots on the map"));
    }
    if (!beside_slider)
        gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), placeholder_for(self->id));
    gtk_widget_set_visible(GTK_WIDGET(self->entry), TRUE);
}

static void fmc_setting_row_finalize(GObject *object)
{
    g_free(FMC_SETTING_ROW(object)->shown);
    G_OBJECT_CLASS(fmc_setting_row_parent_class)->finalize(object);
}

static void fmc_setting_row_class_init(FmcSettingRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_setting_row_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("setting-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcSettingRow, label);
    gtk_widget_class_bind_template_child(widget_class, FmcSettingRow, menu);
    gtk_widget_class_bind_template_child(widget_class, FmcSettingRow, slider);
    gtk_widget_class_bind_template_child(widget_class, FmcSettingRow, entry);
    gtk_widget_class_bind_template_child(widget_class, FmcSettingRow, picker);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
}

static void fmc_setting_row_init(FmcSettingRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *fmc_setting_row_new(FmcSession *session, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    FmcSettingRow *self = g_object_new(FMC_TYPE_SETTING_ROW, "name", spec->name, NULL);
    self->session = session;
    self->id = id;
    self->spec = spec;

    gtk_accessible_update_property(GTK_ACCESSIBLE(self->slider),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, _(spec->help), -1);
    fmc_widget_set_accessible_name(self->menu, _(spec->label));
    fmc_widget_set_accessible_name(self->slider, _(spec->label));
    fmc_widget_set_accessible_name(self->entry, _(spec->label));

    if (is_colony(self) || spec->choices)
        set_up_menu(self);
    else
        set_up_entry(self);
    fmc_object_follow(fmc_session_get_playback(session), "settings-changed", G_CALLBACK(refresh),
                      self);
    return GTK_WIDGET(self);
}
