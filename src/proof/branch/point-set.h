/* A set of points, one a bit. */
#pragma once

#include <glib.h>

enum {
    FMC_POINT_SET_WORDS = 4,
    FMC_POINT_SET_ROOM = 64 * FMC_POINT_SET_WORDS,
};

typedef struct {
    guint64 words[FMC_POINT_SET_WORDS];
} FmcPointSet;

static inline gboolean fmc_point_set_has(const FmcPointSet *set, int point)
{
    return (set->words[point / 64] >> (point % 64) & 1) != 0;
}

static inline void fmc_point_set_add(FmcPointSet *set, int point)
{
    set->words[point / 64] |= (guint64)1 << (point % 64);
}

static inline void fmc_point_set_remove(FmcPointSet *set, int point)
{
    set->words[point / 64] &= ~((guint64)1 << (point % 64));
}

static inline void fmc_point_set_add_all(FmcPointSet *set, const FmcPointSet *others)
{
    for (int i = 0; i < FMC_POINT_SET_WORDS; i++)
        set->words[i] |= others->words[i];
}
