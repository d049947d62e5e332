/* The list of colonies, and what each can honour. */
#pragma once

#include "colony/colony.h"

int fmc_colony_count(void);
const FmcColonyClass *fmc_colony_at(int index);
const FmcColonyClass *fmc_colony_find(const char *name, GError **error);

/* The colony for any problem of any size: the default where nobody chose. */
const FmcColonyClass *fmc_colony_strongest(void);

/* The colony that the settings name, or else the strongest. NULL if there is none of that name. */
const FmcColonyClass *fmc_colony_named_by(const FmcSettings *settings, GError **error);

/* The colony that best shows a few points splitting into clusters. */
const FmcColonyClass *fmc_colony_for_teaching(void);

/* The colony with this `explain_order`, from 1; NULL past the last. */
const FmcColonyClass *fmc_colony_for_explaining(int order);

/* Whether it keeps this kind of pheromone on the edges, with these settings. */
gboolean fmc_colony_has_pheromone(const FmcColonyClass *colony, const FmcSettings *settings,
                                  FmcPheromoneKind kind);

/* Whether it solves problems that have all these features. */
gboolean fmc_colony_takes(const FmcColonyClass *colony, FmcFeatures features);

/* Whether the user has a choice in this setting with this colony. */
gboolean fmc_colony_offers(const FmcColonyClass *colony, FmcSettingId id);

/* Whether the colony can honour the value that `settings` has for this setting. */
gboolean fmc_colony_honours(const FmcColonyClass *colony, const FmcSettings *settings,
                            FmcSettingId id);

/* Keeps the problem, as far as this colony can take it, and leaves the rule to its defaults. */
void fmc_colony_take_over(const FmcColonyClass *colony, FmcSettings *settings);
