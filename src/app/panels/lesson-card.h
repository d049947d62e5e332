/* The text of the lesson under way, beside the map.
 *
 * Properties: lesson-player. */
#pragma once

#include "app/session/lesson-player.h"

#include <adwaita.h>

#define FMC_TYPE_LESSON_CARD (fmc_lesson_card_get_type())
G_DECLARE_FINAL_TYPE(FmcLessonCard, fmc_lesson_card, FMC, LESSON_CARD, AdwBin)

/* A banner lies across the window, in place of a column beside the map. */
void fmc_lesson_card_set_banner(FmcLessonCard *self, gboolean banner);
