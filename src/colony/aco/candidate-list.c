#include "colony/aco/candidate-list.h"

static void load_far_points(const FmcCandidateList *list, FmcRoulette *roulette)
{
    for (int i = 0; i < FMC_CANDIDATE_COUNT; i++)
        list->row[list->points[i]] = 0;
    fmc_roulette_load(roulette, list->row, 0);
}

static void put_back_near_points(const FmcCandidateList *list)
{
    for (int i = 0; i < FMC_CANDIDATE_COUNT; i++)
        list->row[list->points[i]] = list->weights[i];
}

void fmc_candidate_list_fill(FmcCandidateList *list, const int *points, float *row,
                             FmcRoulette *survey)
{
    list->row = row;
    double near = 0;
    for (int i = 0; i < FMC_CANDIDATE_COUNT; i++) {
        list->points[i] = points[i];
        list->weights[i] = row[points[i]];
        near += list->weights[i];
    }
    load_far_points(list, survey);
    put_back_near_points(list);
    list->far = survey->total;
    list->whole = near + list->far;
}

int fmc_candidate_list_draw(const FmcCandidateList *list, FmcRoulette *roulette, FmcRandom *random)
{
    float ends[FMC_CANDIDATE_COUNT];
    float near = 0;
    for (int i = 0; i < FMC_CANDIDATE_COUNT; i++) {
        near += fmc_open_weight(list->weights[i], roulette->open[list->points[i]]);
        ends[i] = near;
    }
    if (near <= list->far || near < FMC_SAFE_SHARE * list->whole)
        return -1;

    double ball = fmc_random_unit(random) * (near + list->far);
    if (ball >= near) {
        load_far_points(list, roulette);
        if (ball >= near + roulette->total)
            ball = fmc_random_unit(random) * (near + roulette->total);
        gboolean is_far = ball >= near && roulette->total > 0;
        int point = is_far ? fmc_roulette_spin(roulette, (ball - near) / roulette->total) : -1;
        put_back_near_points(list);
        if (is_far)
            return point;
    }
    return list->points[fmc_find_slot(ends, FMC_CANDIDATE_COUNT, (float)ball)];
}
