/* The lessons, and taking a session through one of them.
 *
 * Properties: session; active; tried, once the lesson's button was pressed. Signals: changed. */
#pragma once

#include "app/session/session.h"
#include "content/lesson.h"

#define FMC_TYPE_COURSE (fmc_course_get_type())
G_DECLARE_FINAL_TYPE(FmcCourse, fmc_course, FMC, COURSE, GObject)

/* FmcLesson, in teaching order. */
GPtrArray *fmc_course_get_lessons(FmcCourse *self);
const FmcLesson *fmc_course_find(FmcCourse *self, const char *id); /* or NULL */
const FmcLesson *fmc_course_get_lesson(FmcCourse *self);           /* under way, or NULL */

gboolean fmc_course_is_tried(FmcCourse *self);

/* So many places after the lesson under way, or NULL. */
const FmcLesson *fmc_course_get_neighbour(FmcCourse *self, int places);

/* Follows each opening of points: with the lesson that they were opened for, or else NULL. */
void fmc_course_start(FmcCourse *self, const FmcLesson *lesson);

/* Runs the lesson before and after its change, side by side. */
void fmc_course_try(FmcCourse *self);
void fmc_course_end(FmcCourse *self);

/* Whether the session's settings are a lesson's, as they stay after it has ended. */
gboolean fmc_course_made_settings(FmcCourse *self);
