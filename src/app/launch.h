/* The window's command line. */
#pragma once

#include "formats/read-options.h"
#include "model/settings.h"

typedef struct {
    FmcSettings *settings;
    FmcReadOptions options;
    char *file;   /* or NULL */
    char *sample; /* or NULL */
    gboolean version;
} FmcLaunch;

/* Fills `launch`, which must be cleared even on failure. --help prints and exits. */
gboolean fmc_launch_parse(FmcLaunch *launch, char **arguments, GError **error);
void fmc_launch_clear(FmcLaunch *launch);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcLaunch, fmc_launch_clear)
