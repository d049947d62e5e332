/* The window's command line. */
#pragma once

#include "formats/read-options.h"
#include "model/settings.h"
#include "roads/flags.h"

#include <gio/gio.h>

typedef struct {
    FmcSettings *settings;
    FmcReadOptions options;
    FmcRoadFlags roads;
    FmcRoadChoice road_choice;
    char *file;   /* or NULL */
    char *sample; /* or NULL */
    gboolean resumes, version;
} FmcLaunch;

/* Fills `launch`, which must be cleared even on failure. --help prints and exits. */
gboolean fmc_launch_parse(FmcLaunch *launch, char **arguments, GError **error);
void fmc_launch_clear(FmcLaunch *launch);

/* Tells the process that gave the arguments, which may be another than this one, and sets its exit
 * status as formicary-cli would. Does nothing for a NULL `command_line`. */
void fmc_launch_fail(GApplicationCommandLine *command_line, const GError *error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcLaunch, fmc_launch_clear)
