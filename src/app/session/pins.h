/* The runs that were pinned for comparison, oldest first.
 *
 * Properties: has-any. Signals: changed. */
#pragma once

#include "model/snapshot.h"

#include <glib-object.h>

#define FMC_TYPE_PINS (fmc_pins_get_type())
G_DECLARE_FINAL_TYPE(FmcPins, fmc_pins, FMC, PINS, GObject)

FmcPins *fmc_pins_new(void);

guint fmc_pins_count(FmcPins *self);
FmcSnapshot *fmc_pins_at(FmcPins *self, guint index);

/* FALSE if the oldest had to make room. */
gboolean fmc_pins_add(FmcPins *self, FmcSnapshot *snapshot);
void fmc_pins_clear(FmcPins *self);
