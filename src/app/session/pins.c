#include "app/session/pins.h"

#include "app/session/properties.h"

enum {
    MOST_PINS = 6,
};

struct _FmcPins {
    GObject parent_instance;

    GPtrArray *snapshots;
    gboolean has_any;
};

enum {
    PROP_HAS_ANY = 1,
};

G_DEFINE_FINAL_TYPE(FmcPins, fmc_pins, G_TYPE_OBJECT)

guint fmc_pins_count(FmcPins *self)
{
    return self->snapshots->len;
}

FmcSnapshot *fmc_pins_at(FmcPins *self, guint index)
{
    return self->snapshots->pdata[index];
}

static void announce(FmcPins *self)
{
    fmc_object_set_flag(self, "has-any", &self->has_any, self->snapshots->len > 0);
    g_signal_emit_by_name(self, "changed");
}

gboolean fmc_pins_add(FmcPins *self, FmcSnapshot *snapshot)
{
    gboolean has_room = self->snapshots->len < MOST_PINS;
    if (!has_room)
        g_ptr_array_remove_index(self->snapshots, 0);
    g_ptr_array_add(self->snapshots, fmc_snapshot_ref(snapshot));
    announce(self);
    return has_room;
}

void fmc_pins_clear(FmcPins *self)
{
    g_ptr_array_set_size(self->snapshots, 0);
    announce(self);
}

static void fmc_pins_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, FMC_PINS(object)->has_any);
}

static void fmc_pins_finalize(GObject *object)
{
    g_ptr_array_unref(FMC_PINS(object)->snapshots);
    G_OBJECT_CLASS(fmc_pins_parent_class)->finalize(object);
}

static void fmc_pins_class_init(FmcPinsClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = fmc_pins_get_property;
    G_OBJECT_CLASS(klass)->finalize = fmc_pins_finalize;
    fmc_class_add_flag(klass, PROP_HAS_ANY, "has-any", G_PARAM_READABLE);
    fmc_class_add_signal(klass, "changed");
}

static void fmc_pins_init(FmcPins *self)
{
    self->snapshots = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
}

FmcPins *fmc_pins_new(void)
{
    return g_object_new(FMC_TYPE_PINS, NULL);
}
