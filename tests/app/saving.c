#include "saving.h"

void desk_set(Desk *desk, const char *name, const char *value)
{
    desk_act(desk, "set(('%s','%s'))", name, value);
}

void desk_run_to(Desk *desk, int iterations)
{
    desk_act(desk, "set(('iterations','%d'))", iterations);
    fmc_playback_set_pace(desk->playback, 0);
    fmc_playback_play(desk->playback);
    WAIT_UNTIL(desk_iteration(desk) == iterations);
}

void desk_run_afresh(Desk *desk, const char *colony, int iterations)
{
    fmc_playback_pause(desk->playback);
    desk_set(desk, "algorithm", colony);
    desk_act(desk, "reset");
    desk_run_to(desk, iterations);
}

void desk_sweep(Desk *desk)
{
    desk_act(desk, "sweep((['beta=1:2:2'],1,2))");
    WAIT_UNTIL(!desk_flag(fmc_session_get_study(desk->session), "running"));
}

guint desk_count_rows(const Desk *desk)
{
    return fmc_run_list_get_table(fmc_session_get_runs(desk->session))->rows->len;
}

void desk_wait_until_saved(Desk *desk)
{
    g_clear_pointer(&desk->notice, g_free);
    WAIT_UNTIL(desk->notice && g_str_has_prefix(desk->notice, "Saved"));
}

void desk_save(Desk *desk)
{
    desk_act(desk, "save");
    desk_wait_until_saved(desk);
}

char *desk_save_to(Desk *desk, const char *name)
{
    char *path = desk_file(name, NULL);
    desk_act(desk, "save-to('%s')", path);
    desk_wait_until_saved(desk);
    g_assert_false(fmc_session_is_unsaved(desk->session));
    return path;
}

void desk_open_file(Desk *desk, const char *path)
{
    desk_act(desk, "open-file('%s')", path);
    WAIT_UNTIL(!desk_flag(fmc_window_get_opener(desk->window), "busy"));
    g_assert_null(desk_alert());
    WAIT_UNTIL(desk_latest(desk));
}

FmcReading *read_saved(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    FmcReading *reading = fmc_read_file(file, NULL, NULL, &error);
    g_assert_no_error(error);
    return reading;
}
