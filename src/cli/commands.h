/* The commands of formicary-cli, one a file. */
#pragma once

#include "cli/call.h"

gboolean fmc_command_solve(FmcCall *call, GError **error);
gboolean fmc_command_info(FmcCall *call, GError **error);
gboolean fmc_command_check(FmcCall *call, GError **error);
gboolean fmc_command_explain(FmcCall *call, GError **error);
gboolean fmc_command_sweep(FmcCall *call, GError **error);
gboolean fmc_command_tune(FmcCall *call, GError **error);
gboolean fmc_command_generate(FmcCall *call, GError **error);
