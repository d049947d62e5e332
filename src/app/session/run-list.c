#include "app/session/run-list.h"

#include "app/session/properties.h"
#include "model/equality.h"

#include <math.h>

/* A slider that is dragged restarts a race many times a second, and those starts are not runs. */
#define LEAST_RACE_ITERATIONS 10
#define LEAST_RACE_SECONDS 0.5

struct _FmcRunList {
    GObject parent_instance;

    FmcRunTable *table;
    guint revision;
    guint measure; /* FmcObjective */
    gboolean has_rows, has_ticks;
};

enum {
    PROP_HAS_ROWS = 1,
    PROP_HAS_TICKS,
    PROP_MEASURE,
};

G_DEFINE_FINAL_TYPE(FmcRunList, fmc_run_list, G_TYPE_OBJECT)

static const FmcRunRow *first_ticked(const FmcRunTable *table)
{
    for (guint i = 0; i < table->rows->len; i++)
        if (fmc_run_table_row(table, i)->ticked)
            return fmc_run_table_row(table, i);
    return NULL;
}

/* A new comparison starts in the measure that its first run minimised. */
static void announce(FmcRunList *self)
{
    const FmcRunRow *ticked = first_ticked(self->table);
    if (ticked && !self->has_ticks) {
        self->measure = ticked->record->problem->objective;
        g_object_notify(G_OBJECT(self), "measure");
    }
    fmc_object_set_flag(self, "has-rows", &self->has_rows, self->table->rows->len > 0);
    fmc_object_set_flag(self, "has-ticks", &self->has_ticks, ticked != NULL);
    g_signal_emit_by_name(self, "changed");
}

static void revise(FmcRunList *self)
{
    self->revision++;
    announce(self);
}

const FmcRunTable *fmc_run_list_get_table(FmcRunList *self)
{
    return self->table;
}

void fmc_run_list_set_table(FmcRunList *self, const FmcRunTable *table)
{
    fmc_run_table_free(self->table);
    self->table = table ? fmc_run_table_copy(table) : fmc_run_table_new();
    revise(self);
}

guint fmc_run_list_get_revision(FmcRunList *self)
{
    return self->revision;
}

static FmcRunRecord *record_of(FmcOrigin origin, const FmcSnapshot *snapshot)
{
    return fmc_run_record_new(origin, snapshot, snapshot->problem,
                              fmc_allowance_for(1, snapshot->problem->n));
}

int fmc_run_list_add(FmcRunList *self, FmcOrigin origin, const FmcSnapshot *snapshot,
                     gboolean ticked)
{
    g_autoptr(FmcRunRecord) record = record_of(origin, snapshot);
    int number = fmc_run_table_add(self->table, record);
    fmc_run_table_tick(self->table, number, ticked);
    fmc_run_table_learn_from(self->table, snapshot);
    revise(self);
    return number;
}

void fmc_run_list_add_records(FmcRunList *self, FmcRunRecord *const *records, guint count,
                              gboolean ticked)
{
    for (guint i = 0; i < count; i++)
        fmc_run_table_tick(self->table, fmc_run_table_add(self->table, records[i]), ticked);
    revise(self);
}

/* A race that starts again makes the same run, unless its settings or seed have changed. */
static const FmcRunRow *find_racer(const FmcRunTable *table, const FmcSnapshot *snapshot)
{
    for (int i = (int)table->rows->len - 1; i >= 0; i--) {
        const FmcRunRecord *record = fmc_run_table_row(table, i)->record;
        if (record->origin == FMC_ORIGIN_RACE &&
            fmc_settings_agree(record->settings, snapshot->settings, FMC_SETTING_SEED) &&
            fmc_settings_equal_but_for_run(record->settings, snapshot->settings) &&
            fmc_problems_equal(record->problem, snapshot->problem))
            return fmc_run_table_row(table, i);
    }
    return NULL;
}

void fmc_run_list_keep_racer(FmcRunList *self, const FmcSnapshot *snapshot)
{
    if (!snapshot->best || (snapshot->iteration < LEAST_RACE_ITERATIONS &&
                            snapshot->seconds < LEAST_RACE_SECONDS && !snapshot->finished))
        return;
    const FmcRunRow *row = find_racer(self->table, snapshot);
    if (!row) {
        fmc_run_list_add(self, FMC_ORIGIN_RACE, snapshot, FALSE);
    } else if (fmc_run_record_end(row->record)->efforts[FMC_EFFORT_ITERATIONS] <
               (double)snapshot->iteration) {
        g_autoptr(FmcRunRecord) record = record_of(FMC_ORIGIN_RACE, snapshot);
        fmc_run_table_replace(self->table, row->number, record);
        revise(self);
    }
}

void fmc_run_list_learn(FmcRunList *self, const FmcSnapshot *snapshot)
{
    if (fmc_run_table_learn_from(self->table, snapshot))
        announce(self);
}

void fmc_run_list_tick(FmcRunList *self, int number, gboolean ticked)
{
    if (fmc_run_table_tick(self->table, number, ticked))
        announce(self);
}

void fmc_run_list_untick_all(FmcRunList *self)
{
    for (guint i = 0; i < self->table->rows->len; i++)
        fmc_run_table_tick(self->table, fmc_run_table_row(self->table, i)->number, FALSE);
    announce(self);
}

void fmc_run_list_remove(FmcRunList *self, int number)
{
    fmc_run_table_remove(self->table, number);
    revise(self);
}

void fmc_run_list_remove_ticked(FmcRunList *self)
{
    fmc_run_table_remove_ticked(self->table);
    revise(self);
}

FmcComparison *fmc_run_list_compare(FmcRunList *self, const FmcPoints *points, FmcEffort effort)
{
    return fmc_comparison_new(self->table, points, effort, self->measure);
}

static void fmc_run_list_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcRunList *self = FMC_RUN_LIST(object);
    if (id == PROP_MEASURE)
        g_value_set_uint(value, self->measure);
    else
        g_value_set_boolean(value, id == PROP_HAS_ROWS ? self->has_rows : self->has_ticks);
}

static void fmc_run_list_set_property(GObject *object, guint id, const GValue *value,
                                      GParamSpec *spec)
{
    FMC_RUN_LIST(object)->measure = g_value_get_uint(value);
    g_signal_emit_by_name(object, "changed");
}

static void fmc_run_list_finalize(GObject *object)
{
    fmc_run_table_free(FMC_RUN_LIST(object)->table);
    G_OBJECT_CLASS(fmc_run_list_parent_class)->finalize(object);
}

static void fmc_run_list_class_init(FmcRunListClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_run_list_get_property;
    object_class->set_property = fmc_run_list_set_property;
    object_class->finalize = fmc_run_list_finalize;
    fmc_class_add_flag(klass, PROP_HAS_ROWS, "has-rows", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_HAS_TICKS, "has-ticks", G_PARAM_READABLE);
    g_object_class_install_property(
        object_class, PROP_MEASURE,
        g_param_spec_uint("measure", NULL, NULL, 0, FMC_MEASURES - 1, 0, G_PARAM_READWRITE));
    fmc_class_add_signal(klass, "changed");
}

static void fmc_run_list_init(FmcRunList *self)
{
    self->table = fmc_run_table_new();
}

FmcRunList *fmc_run_list_new(void)
{
    return g_object_new(FMC_TYPE_RUN_LIST, NULL);
}
