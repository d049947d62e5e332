#include "app/map/walker.h"

struct FmcWalker {
    GtkWidget *map;
    FmcPlayback *playback;
    FmcViewState *state;

    FmcWalk walk;
    gint64 started;   /* the time */
    gint64 iteration; /* the last one whose ants were shown or skipped */
    guint tick;
};

static void end_walk(FmcWalker *walker)
{
    if (walker->walk.snapshot)
        gtk_widget_queue_draw(walker->map);
    g_clear_pointer(&walker->walk.snapshot, fmc_snapshot_unref);
}

/* The callback is removed when the walk ends, so a paused window uses no CPU. */
static gboolean on_tick(GtkWidget *map, GdkFrameClock *clock, gpointer data)
{
    FmcWalker *walker = data;
    double seconds =
        (double)(gdk_frame_clock_get_frame_time(clock) - walker->started) / G_USEC_PER_SEC;
    walker->walk.progress = seconds / FMC_WALK_SECONDS;
    if (walker->walk.progress >= 1)
        end_walk(walker);
    if (!walker->walk.snapshot) {
        walker->tick = 0;
        return G_SOURCE_REMOVE;
    }
    gtk_widget_queue_draw(map);
    return G_SOURCE_CONTINUE;
}

/* When iterations come one by one, each new one's ants replace those still walking. */
static gboolean shows_each_iteration(FmcPlayback *playback)
{
    double pace = fmc_playback_get_pace(playback);
    return !fmc_playback_is_playing(playback) || (pace > 0 && pace <= 1 / FMC_WALK_SECONDS);
}

void fmc_walker_follow(FmcWalker *walker, FmcSnapshot *shown)
{
    if (!shown || !fmc_view_state_moves_ants(walker->state) ||
        !fmc_playback_is_advancing(walker->playback)) {
        fmc_walker_interrupt(walker, shown);
        return;
    }
    if (!shown->ants || shown->iteration <= walker->iteration ||
        (walker->walk.snapshot && !shows_each_iteration(walker->playback)))
        return;
    end_walk(walker);
    walker->walk = (FmcWalk){.snapshot = fmc_snapshot_ref(shown)};
    walker->started = g_get_monotonic_time();
    walker->iteration = shown->iteration;
    if (walker->tick == 0)
        walker->tick = gtk_widget_add_tick_callback(walker->map, on_tick, walker, NULL);
}

void fmc_walker_interrupt(FmcWalker *walker, const FmcSnapshot *shown)
{
    end_walk(walker);
    walker->iteration = shown ? shown->iteration : 0;
}

FmcWalk fmc_walker_get_walk(const FmcWalker *walker)
{
    return walker->walk;
}

FmcWalker *fmc_walker_new(GtkWidget *map, FmcSession *session)
{
    FmcWalker *walker = g_new(FmcWalker, 1);
    *walker = (FmcWalker){.map = map,
                          .playback = fmc_session_get_playback(session),
                          .state = fmc_session_get_view_state(session)};
    return walker;
}

void fmc_walker_free(FmcWalker *walker)
{
    g_clear_pointer(&walker->walk.snapshot, fmc_snapshot_unref);
    g_free(walker);
}
