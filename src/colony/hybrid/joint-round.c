#include "colony/hybrid/joint-round.h"

enum {
    ANTS_BETWEEN_STOP_CHECKS = 16,
};

typedef struct {
    FmcTeam *teams;
    int ants;
    guint8 *succeeded; /* by ant */
    const FmcStop *stop;
} Task;

static void try_share(gpointer data, int number)
{
    const Task *task = data;
    FmcTeam *team = &task->teams[number];
    int teams = team->shared->team_count;
    fmc_team_open_iteration(team, task->stop);
    int end = (int)((gint64)task->ants * (number + 1) / teams);
    for (int ant = (int)((gint64)task->ants * number / teams); ant < end; ant++) {
        if (ant % ANTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(task->stop))
            return;
        task->succeeded[ant] = fmc_team_try_ant(team, team->ants_sent + ant);
    }
}

static void repeat_successes(gpointer data, int number)
{
    const Task *task = data;
    FmcTeam *team = &task->teams[number];
    for (int ant = 0; ant < task->ants; ant++) {
        if (ant % ANTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(task->stop))
            break;
        if (task->succeeded[ant])
            fmc_team_repeat_ant(team, team->ants_sent);
        fmc_team_count_ant(team);
    }
    if (number == 0)
        fmc_team_close_iteration(team, task->stop);
}

void fmc_joint_round_anneal(FmcTeam *teams, FmcWorkers *workers, int ants, const FmcStop *stop)
{
    int count = teams->shared->team_count;
    if (count == 1) {
        fmc_team_anneal(teams, ants, stop);
        return;
    }
    g_autofree guint8 *succeeded = g_new0(guint8, ants);
    Task task = {teams, ants, succeeded, stop};
    fmc_workers_run(workers, try_share, &task, count);
    fmc_workers_run(workers, repeat_successes, &task, count);
}
