/* Brings other points into a window, once its unsaved work is safe.
 *
 * Properties: busy, while a file is being read. */
#pragma once

#include "app/open/pending-points.h"
#include "app/window/saver.h"

#define FMC_TYPE_OPENER (fmc_opener_get_type())
G_DECLARE_FINAL_TYPE(FmcOpener, fmc_opener, FMC, OPENER, FmcController)

/* It shares the saver's window. */
FmcOpener *fmc_opener_new(FmcSaver *saver, FmcLessonPlayer *lesson_player);

FmcLessonPlayer *fmc_opener_get_lesson_player(FmcOpener *self);

/* Takes `pending`. */
void fmc_opener_open(FmcOpener *self, FmcPendingPoints *pending);

/* A NULL `id` is the first sample. `flags` are the command line's settings, or NULL. */
void fmc_opener_open_sample(FmcOpener *self, const char *id, const FmcSettings *flags);
void fmc_opener_open_lesson(FmcOpener *self, const char *id);

/* Takes the job. If it fails, the open work stays as it is. */
void fmc_opener_read(FmcOpener *self, FmcReadJob *job);

/* Tells a launch if its settings cannot run on the open points. `command_line` may be NULL. */
void fmc_opener_report_refusal(FmcOpener *self, GApplicationCommandLine *command_line);

/* Gives up a file that is still being read. */
void fmc_opener_cancel(FmcOpener *self);
