/* The actions within a lesson, and the two buttons of a presenter's clicker. */
#include "app/window/actions.h"

static FmcLessonPlayer *get_lesson_player(gpointer opener)
{
    return fmc_opener_get_lesson_player(opener);
}

static void on_try(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_lesson_player_try(get_lesson_player(opener));
}

static void on_end(GSimpleAction *action, GVariant *value, gpointer opener)
{
    fmc_lesson_player_end(get_lesson_player(opener));
}

/* Each lesson has two pages: before its button is pressed, and after. */
static void turn_page(FmcOpener *opener, int direction)
{
    FmcLessonPlayer *lesson_player = get_lesson_player(opener);
    gboolean tried = fmc_lesson_player_is_tried(lesson_player);
    if (direction > 0 && !tried) {
        fmc_lesson_player_try(lesson_player);
        return;
    }
    const FmcLesson *lesson =
        fmc_lesson_player_get_neighbour(lesson_player, direction < 0 && tried ? 0 : direction);
    if (lesson)
        fmc_opener_open_lesson(opener, lesson->id);
}

/* Moves by a decision if an ant is followed, else by a page if a lesson is open, else by an
 * iteration. */
static void advance(FmcOpener *opener, int direction)
{
    FmcPlayback *playback = fmc_session_get_playback(fmc_controller_get_session(opener));
    if (fmc_playback_move_ant(playback, direction))
        return;
    if (fmc_lesson_player_get_lesson(get_lesson_player(opener)))
        turn_page(opener, direction);
    else if (direction > 0 && fmc_playback_get_scrubbed(playback) == FMC_LIVE)
        fmc_playback_step(playback);
    else if (fmc_playback_get_ant(playback) == FMC_NO_ANT)
        fmc_playback_scrub_by(playback, direction);
}

static void on_forward(GSimpleAction *action, GVariant *value, gpointer opener)
{
    advance(opener, 1);
}

static void on_back(GSimpleAction *action, GVariant *value, gpointer opener)
{
    advance(opener, -1);
}

void fmc_add_lesson_actions(FmcOpener *opener)
{
    static const GActionEntry entries[] = {
        {"try-lesson", on_try},
        {"end-lesson", on_end},
        {"forward", on_forward},
        {"back", on_back},
    };
    fmc_controller_add_actions(opener, entries, G_N_ELEMENTS(entries));
}
