/* The colours of tours, for pictures and for files that carry a style. */
#pragma once

#include <glib.h>

/* As 0xRRGGBB. Any slot from 0 will do: they repeat after FMC_PALETTE_SIZE. */
guint32 fmc_palette_rgb(int slot, gboolean dark);
