#include "cli/commands.h"

#include "cli/terminal.h"
#include "formats/write/write.h"
#include "model/generate.h"

#include <glib/gi18n-lib.h>

gboolean fmc_command_generate(FmcCall *call, GError **error)
{
    g_autofree char *count_text = NULL;
    g_autofree char *seed_text = NULL;
    const GOptionEntry entries[] = {
        {"points", 'n', 0, G_OPTION_ARG_STRING, &count_text, N_("How many points; 30 by default."),
         "N"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &seed_text,
         N_("The same seed gives the same points; 1 by default."), "N"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);

    int count = 30;
    FmcShape shape = 0;
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    if (!fmc_call_parse(call, 1, 1, error) || !fmc_shape_find(call->operands[0], &shape, error) ||
        !fmc_parse_count("points", count_text, 1, FMC_MAX_POINTS, &count, error) ||
        !fmc_settings_parse(settings, FMC_SETTING_SEED, seed_text ? seed_text : "1", error))
        return FALSE;

    guint64 seed = (guint64)fmc_settings_get_number(settings, FMC_SETTING_SEED);
    g_autoptr(FmcPoints) points = fmc_points_generate(shape, count, seed);
    fmc_terminal_emit(fmc_write_points_csv(points));
    return TRUE;
}
