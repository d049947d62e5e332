/* Points that wait to replace a session's, with the settings that they will start on. */
#pragma once

#include "app/session/lesson-player.h"
#include "app/session/load.h"

typedef struct FmcOpening FmcOpening;

/* The settings follow from those in use and `flags`, the command line's, which may be NULL. */
FmcOpening *fmc_opening_new(FmcPoints *points, const FmcSettings *flags);

/* A NULL `id` is the first sample. */
FmcOpening *fmc_opening_new_for_sample(const char *id, const FmcSettings *flags, GError **error);
FmcOpening *fmc_opening_new_for_lesson(const FmcLesson *lesson, GError **error);

/* Takes the load's reading, which must have points. */
FmcOpening *fmc_opening_new_for_load(FmcLoad *load);
void fmc_opening_free(FmcOpening *opening);

/* Refuses what the command line asked for, if it cannot be done with these points. */
gboolean fmc_opening_check(const FmcOpening *opening, GError **error);
gboolean fmc_opening_is_experiment(const FmcOpening *opening);

void fmc_opening_apply(const FmcOpening *opening, FmcSession *session,
                       FmcLessonPlayer *lesson_player);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcOpening, fmc_opening_free)
