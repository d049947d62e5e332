/* Running, saving and opening, each until it is done. */
#pragma once

#include "dialogs.h"

#include "formats/read.h"

void desk_set(Desk *desk, const char *name, const char *value);
void desk_run_to(Desk *desk, int iterations);
void desk_run_afresh(Desk *desk, const char *colony, int iterations);
void desk_sweep(Desk *desk);
guint desk_count_rows(const Desk *desk);
void desk_wait_until_saved(Desk *desk);
void desk_save(Desk *desk);
char *desk_save_to(Desk *desk, const char *name);
void desk_open_file(Desk *desk, const char *path);
FmcReading *read_saved(const char *path);
