/* Points that wait to replace a session's, with the settings that they will start on. */
#pragma once

#include "app/open/read-job.h"
#include "app/session/lesson-player.h"

typedef struct FmcPendingPoints FmcPendingPoints;

/* The settings follow from those in use and `flags`, the command line's, which may be NULL. */
FmcPendingPoints *fmc_pending_points_new(FmcPoints *points, const FmcSettings *flags);

/* A NULL `id` is the first sample. */
FmcPendingPoints *fmc_pending_points_new_for_sample(const char *id, const FmcSettings *flags,
                                                    GError **error);
FmcPendingPoints *fmc_pending_points_new_for_lesson(const FmcLesson *lesson, GError **error);

/* Takes the job's reading, which must have points. */
FmcPendingPoints *fmc_pending_points_new_for_reading(FmcReadJob *job);
void fmc_pending_points_free(FmcPendingPoints *pending);

/* Refuses what the command line asked for, if it cannot be done with these points. */
gboolean fmc_pending_points_check(const FmcPendingPoints *pending, GError **error);
gboolean fmc_pending_points_is_experiment(const FmcPendingPoints *pending);

void fmc_pending_points_apply(const FmcPendingPoints *pending, FmcSession *session,
                              FmcLessonPlayer *lesson_player);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPendingPoints, fmc_pending_points_free)
