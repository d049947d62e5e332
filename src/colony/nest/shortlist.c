#include "colony/nest/shortlist.h"

static void load_far_points(const FmcShortlist *list, FmcWheel *wheel)
{
    for (int i = 0; i < FMC_SHORTLIST_SIZE; i++)
        list->row[list->points[i]] = 0;
    fmc_wheel_load(wheel, list->row, 0);
}

static void put_back_near_points(const FmcShortlist *list)
{
    for (int i = 0; i < FMC_SHORTLIST_SIZE; i++)
        list->row[list->points[i]] = list->weights[i];
}

void fmc_shortlist_fill(FmcShortlist *list, const int *points, float *row, FmcWheel *survey)
{
    list->row = row;
    double near = 0;
    for (int i = 0; i < FMC_SHORTLIST_SIZE; i++) {
        list->points[i] = points[i];
        list->weights[i] = row[points[i]];
        near += list->weights[i];
    }
    load_far_points(list, survey);
    put_back_near_points(list);
    list->far = survey->total;
    list->whole = near + list->far;
}

int fmc_shortlist_draw(const FmcShortlist *list, FmcWheel *wheel, FmcRandom *random)
{
    float ends[FMC_SHORTLIST_SIZE];
    float near = 0;
    for (int i = 0; i < FMC_SHORTLIST_SIZE; i++) {
        near += fmc_open_weight(list->weights[i], wheel->open[list->points[i]]);
        ends[i] = near;
    }
    if (near <= list->far || near < FMC_SAFE_SHARE * list->whole)
        return -1;

    double ball = fmc_random_unit(random) * (near + list->far);
    if (ball >= near) {
        load_far_points(list, wheel);
        if (ball >= near + wheel->total)
            ball = fmc_random_unit(random) * (near + wheel->total);
        gboolean is_far = ball >= near && wheel->total > 0;
        int point = is_far ? fmc_wheel_spin(wheel, (ball - near) / wheel->total) : -1;
        put_back_near_points(list);
        if (is_far)
            return point;
    }
    return list->points[fmc_find_slot(ends, FMC_SHORTLIST_SIZE, (float)ball)];
}
