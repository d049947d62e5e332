/* The text of the lesson under way, beside the map. */
#pragma once

#include "content/lesson.h"

#include <adwaita.h>

#define FMC_TYPE_LESSON_CARD (fmc_lesson_card_get_type())
G_DECLARE_FINAL_TYPE(FmcLessonCard, fmc_lesson_card, FMC, LESSON_CARD, AdwBin)

/* `lesson` is one of `lessons`, or NULL to hide the card. Its claim shows once it is `tried`. */
void fmc_lesson_card_show(FmcLessonCard *self, GPtrArray *lessons, const FmcLesson *lesson,
                          gboolean tried);
