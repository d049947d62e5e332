/* The menus that list what the tables hold. */
#pragma once

#include <gio/gio.h>

void fmc_menu_fill_samples(GMenu *menu);
void fmc_menu_fill_layers(GMenu *menu);
void fmc_menu_fill_lessons(GMenu *menu, const GPtrArray *lessons);
void fmc_menu_fill_recent(GMenu *menu, const char *const *uris);
void fmc_menu_fill_rivals(GMenu *menu);
