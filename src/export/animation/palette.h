/* Chooses the few colours that stand best for a picture's many. There is no dithering: maps have
 * wide flat areas, where it would shimmer and would not compress. */
#pragma once

#include <glib.h>

typedef struct FmcPalette FmcPalette;

FmcPalette *fmc_palette_new(void);
void fmc_palette_free(FmcPalette *palette);

/* Forgets the pixels, for another picture. */
void fmc_palette_reset(FmcPalette *palette);

/* Pixels and colours are 0xRRGGBB; the top byte is ignored. */
void fmc_palette_add(FmcPalette *palette, guint32 pixel);

/* Fills `colours` with at most `most`, which is up to 256, and returns how many. */
int fmc_palette_choose(FmcPalette *palette, guint32 *colours, int most);

/* The place among those colours of a pixel that was added. */
guint8 fmc_palette_find(const FmcPalette *palette, guint32 pixel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPalette, fmc_palette_free)
