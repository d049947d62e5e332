/* --roads and its companions, which both programs take. */
#pragma once

#include "roads/measure.h"

/* As they were typed; each may be NULL. The strings are owned. */
typedef struct {
    char *path, *travel, *reach;
} FmcRoadFlags;

void fmc_road_flags_clear(FmcRoadFlags *flags);

/* `flags` must outlive the parsing. */
void fmc_road_flags_add(FmcRoadFlags *flags, GOptionGroup *group);

/* Changes what the flags name. Fails with G_OPTION_ERROR. */
gboolean fmc_road_flags_choose(const FmcRoadFlags *flags, FmcRoadChoice *choice, GError **error);
