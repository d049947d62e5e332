/* The cluster pheromone as it stood at one moment, for drawing: whose each point is. */
#pragma once

#include <glib.h>

enum {
    FMC_CLAIMS_A_POINT = 8,
};

typedef struct {
    int salesman;
    float share; /* of all the cluster pheromone on the point */
} FmcClaim;

/* Whoever makes it fills the claims; once shared, it never changes. */
typedef struct {
    int m;
    int width;         /* claims listed for each point: all m, or the strongest few */
    FmcClaim claims[]; /* strongest first; a depot's have no share */
} FmcTerritories;

FmcTerritories *fmc_territories_new(int n, int m);
void fmc_territories_unref(FmcTerritories *territories);

static inline const FmcClaim *fmc_territories_claims(const FmcTerritories *territories, int point)
{
    return territories->claims + (gsize)point * territories->width;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTerritories, fmc_territories_unref)
