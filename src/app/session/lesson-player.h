/* The lessons, and taking a session through one of them.
 *
 * Properties: session; active; tried, once the lesson's button was pressed. Signals: changed. */
#pragma once

#include "app/session/session.h"
#include "content/lesson.h"

#define FMC_TYPE_LESSON_PLAYER (fmc_lesson_player_get_type())
G_DECLARE_FINAL_TYPE(FmcLessonPlayer, fmc_lesson_player, FMC, LESSON_PLAYER, GObject)

/* FmcLesson, in teaching order. */
GPtrArray *fmc_lesson_player_get_lessons(FmcLessonPlayer *self);
const FmcLesson *fmc_lesson_player_find(FmcLessonPlayer *self, const char *id); /* or NULL */
const FmcLesson *fmc_lesson_player_get_lesson(FmcLessonPlayer *self); /* under way, or NULL */

gboolean fmc_lesson_player_is_tried(FmcLessonPlayer *self);

/* So many places after the lesson under way, or NULL. */
const FmcLesson *fmc_lesson_player_get_neighbour(FmcLessonPlayer *self, int places);

/* Follows each opening of points: with the lesson that they were opened for, or else NULL. */
void fmc_lesson_player_start(FmcLessonPlayer *self, const FmcLesson *lesson);

/* Runs the lesson before and after its change, side by side. */
void fmc_lesson_player_try(FmcLessonPlayer *self);
void fmc_lesson_player_end(FmcLessonPlayer *self);

/* Whether the session's settings are a lesson's, as they stay after it has ended. */
gboolean fmc_lesson_player_made_settings(FmcLessonPlayer *self);
