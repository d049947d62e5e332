/* A menu for each flag of reading: its label, the files that it is offered for, and its items. */
#pragma once

#include "app/open/read-job.h"

enum {
    FMC_READING_MENU_COUNT = 21,
};

typedef struct {
    const char *flag;  /* without its dashes */
    const char *label; /* translated, with a mnemonic */
    gboolean is_offered;
    GPtrArray *values; /* as the flag takes them; NULL is automatic */
    GPtrArray *labels; /* ends with NULL */
    guint selected;
} FmcReadingMenu;

/* Menu number `index`, as it is for this job. */
FmcReadingMenu fmc_reading_menu_init(int index, const FmcReadJob *job);
void fmc_reading_menu_clear(FmcReadingMenu *menu);

/* Of the check button for --skip-bad-rows; translated, with a mnemonic. */
const char *fmc_skip_bad_rows_label(void);

/* A reader's message with the menus in place of their flags: “Triangle: Lower half”. */
char *fmc_reading_menus_reword(const char *message);
