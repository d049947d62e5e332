/* The stages in which the teams anneal: how each round begins, and how the ants are dealt. */
#include "colony/hybrid/joint-round.h"
#include "colony/hybrid/state.h"

/* An effort is a team's ants for each point. */
static const double LEAST_SETTLING_EFFORT = 6;
static const double SCOUTING_SHARE = 0.5;             /* of the cycle's effort */
static const double SCOUTING_SHARE_WITH_DEPOTS = 2.5; /* several, which give many more splits */
static const double SETTLING_SHARE = 0.125;

static const double FRESH_SCOUT_CHANCE = 0.3;
static const double FURTHER_RESPLIT_CHANCE = 0.3;

enum {
    /* An ant changes a few points only, so on a large map the ants go out several times. */
    POINTS_A_WAVE = 3000,
    MOST_WAVES = 16,
};

typedef struct {
    FmcHybrid *colony;
    int ants; /* of all teams */
    const FmcStop *stop;
    FmcSolution *branched;
} Task;

static FmcCooling settling(const FmcHybrid *colony)
{
    double effort = MAX(LEAST_SETTLING_EFFORT, SETTLING_SHARE * colony->effort);
    return fmc_cooling_new_gentle(colony->shared.graph->problem, effort);
}

static void begin_scouting(const FmcHybrid *colony, FmcTeam *team, const FmcStop *stop)
{
    FmcRandom *random = &team->search.random;
    FmcCooling cooling = fmc_cooling_draw_short(colony->shared.graph->problem, random);
    if (fmc_random_unit(random) < FRESH_SCOUT_CHANCE) {
        fmc_team_begin_afresh(team, cooling, stop);
        return;
    }
    fmc_team_begin_from(team, colony->leader ? colony->leader : colony->shared.best, cooling);
    do
        fmc_team_resplit(team, stop);
    while (fmc_random_unit(random) < FURTHER_RESPLIT_CHANCE);
}

/* The teams take three kinds of round in turn: hot from new tours, hot from the best, and warm from
 * the last stage's. One tour has no split to find, and gains more from breeding. */
static void begin_annealing(const FmcHybrid *colony, FmcTeam *team, const FmcStop *stop)
{
    const FmcProblem *problem = colony->shared.graph->problem;
    int kind = (team->number + colony->cycle) % 3;
    gboolean hot = kind != 0;
    FmcCooling cooling = fmc_cooling_draw(problem, colony->effort, hot, &team->search.random);
    if (problem->m == 1)
        fmc_team_begin_from(team, colony->shared.best, settling(colony));
    else if (kind == 1)
        fmc_team_begin_afresh(team, cooling, stop);
    else
        fmc_team_begin_from(team, hot ? colony->shared.best : colony->handed, cooling);
}

static void begin_round_if_due(const FmcHybrid *colony, FmcTeam *team, const FmcStop *stop)
{
    gboolean is_new_stage = colony->stage_ants == 0 && colony->cycle > 0;
    if (colony->stage == FMC_STAGE_SCOUT && (is_new_stage || fmc_cooling_is_over(&team->cooling)))
        begin_scouting(colony, team, stop);
    else if (colony->stage == FMC_STAGE_ANNEAL && is_new_stage)
        begin_annealing(colony, team, stop);
    else if (colony->stage == FMC_STAGE_SETTLE && is_new_stage)
        fmc_team_begin_from(team, colony->handed, settling(colony));
}

/* Ants are dealt to the teams in turn. The first job is branch and bound, as it is the longest. */
static void do_job(gpointer data, int job)
{
    Task *task = data;
    FmcHybrid *colony = task->colony;
    if (job == 0) {
        task->branched = fmc_hybrid_branch(colony, task->ants, task->stop);
        return;
    }
    FmcTeam *team = &colony->teams[job - 1];
    int teams = colony->shared.team_count;
    gint64 turn = colony->ants_dealt + teams - 1 - team->number;
    begin_round_if_due(colony, team, task->stop);
    fmc_team_anneal(team, (int)((turn + task->ants) / teams - turn / teams), task->stop);
}

static void begin_joint_round(gpointer data, int number)
{
    FmcHybrid *colony = data;
    const FmcSharedState *shared = &colony->shared;
    fmc_team_begin_from(&colony->teams[number], shared->best,
                        fmc_cooling_new_joint(shared->graph->problem, colony->effort));
}

static void send_ants(Task *task)
{
    FmcHybrid *colony = task->colony;
    int teams = colony->shared.team_count;
    if (!colony->shared.jointly) {
        fmc_workers_run(colony->workers, do_job, task, 1 + teams);
        return;
    }
    if (colony->stage_ants == 0 && colony->cycle > 0)
        fmc_workers_run(colony->workers, begin_joint_round, colony, teams);
    fmc_joint_round_anneal(colony->teams, colony->workers, task->ants, task->stop);
}

/* Of the teams that have tours of their own. */
static void gather(FmcHybrid *colony, int teams, FmcIteration *result, const FmcStop *stop)
{
    g_autofree const FmcRoutes **depositors = g_new(const FmcRoutes *, teams);
    for (int i = 0; i < teams; i++) {
        const FmcTeam *team = &colony->teams[i];
        fmc_hybrid_offer(colony, &colony->latest, team->found);
        fmc_hybrid_offer(colony, &colony->leader, team->outcome);
        depositors[i] = &team->tracker.best;
    }
    for (int i = 0; i < colony->shared.team_count; i++) {
        result->solutions += colony->teams[i].ants_back;
        result->mean += colony->teams[i].value_sum;
    }
    result->mean /= (double)MAX(result->solutions, 1);
    fmc_sparse_pheromone_update(&colony->shared.pheromone, colony->shared.rule.evaporation,
                                depositors, teams, stop);
}

static int count_ants(const FmcHybrid *colony)
{
    const FmcSharedState *shared = &colony->shared;
    /* On rough tours nearly every ant succeeds, and a joint round would send them all twice. */
    if (shared->jointly && colony->teams[0].unpolished > 0)
        return 1;
    int waves = MIN(1 + shared->graph->problem->n / POINTS_A_WAVE, MOST_WAVES);
    /* The setting is for a pair of teams, so that more of them do not meet more often. */
    return shared->rule.ants * waves * MAX(1, shared->team_count / 2);
}

static gboolean has_scouted_enough(const FmcHybrid *colony)
{
    const FmcCandidateGraph *graph = colony->shared.graph;
    double share = fmc_problem_has(graph->problem, FMC_FEATURE_DEPOTS) ? SCOUTING_SHARE_WITH_DEPOTS
                                                                       : SCOUTING_SHARE;
    double due = share * colony->effort * graph->visits * colony->shared.team_count;
    return colony->leader && (double)colony->stage_ants >= due;
}

gboolean fmc_hybrid_anneal(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop)
{
    const FmcSharedState *shared = &colony->shared;
    Task task = {colony, count_ants(colony), stop};
    send_ants(&task);
    colony->ants_dealt += task.ants;
    colony->stage_ants += task.ants;

    int teams = colony->shared.jointly ? 1 : shared->team_count;
    gather(colony, teams, result, stop);
    fmc_hybrid_offer(colony, &colony->shared.best, task.branched);
    if (colony->stage == FMC_STAGE_SCOUT)
        return has_scouted_enough(colony);
    for (int i = 0; i < teams; i++)
        if (!fmc_cooling_is_over(&colony->teams[i].cooling))
            return FALSE;
    return TRUE;
}
