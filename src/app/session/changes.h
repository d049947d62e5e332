/* What a session holds that no file does, and so what closing it would lose.
 *
 * A run that was saved, or is hard to repeat, becomes a row of the table of runs when a restart
 * replaces it. So a save never loses one either.
 *
 * Properties: any. */
#pragma once

#include "app/session/document.h"
#include "app/session/lane.h"
#include "app/session/study.h"
#include "app/session/workspace.h"

typedef enum {
    FMC_UNSAVED_POINTS = 1 << 0,
    FMC_UNSAVED_SETTINGS = 1 << 1, /* of an experiment */
    FMC_UNSAVED_RUN = 1 << 2,      /* an experiment's, or one that is hard to repeat */
    FMC_UNSAVED_STUDIES = 1 << 3,
    FMC_UNSAVED_ALL = (1 << 4) - 1,
} FmcUnsaved;

#define FMC_TYPE_CHANGES (fmc_changes_get_type())
G_DECLARE_FINAL_TYPE(FmcChanges, fmc_changes, FMC, CHANGES, GObject)

FmcChanges *fmc_changes_new(FmcDocument *document, FmcLane *lane, FmcStudy *study,
                            FmcWorkspace *workspace);

FmcUnsaved fmc_changes_get(FmcChanges *self);

/* Call it when the settings have changed or the run has restarted. */
void fmc_changes_update(FmcChanges *self);

/* These were opened or saved. `run` may be NULL. */
void fmc_changes_store_run(FmcChanges *self, const FmcSettings *in_force, const FmcSnapshot *run);
void fmc_changes_store_studies(FmcChanges *self, guint revision);
