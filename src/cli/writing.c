#include "cli/writing.h"

#include "cli/terminal.h"

#include <glib/gi18n-lib.h>

typedef struct {
    FmcOutput output;
    FmcProgressLine line;
    GPtrArray *warnings; /* those printed */
    GError *failure;     /* the latest */
} Writing;

static void show_progress(double share, gpointer line)
{
    if (fmc_progress_line_is_due(line))
        fmc_progress_line_show(line, _("Drawing the animation: %.0f%% (Ctrl+C cancels)"),
                               100 * share);
}

static void warn(Writing *writing, const char *path, GCancellable *cancellable)
{
    guint printed = writing->warnings->len;
    fmc_output_add_warnings(&writing->output, path, writing->warnings, cancellable);
    for (; printed < writing->warnings->len; printed++)
        fmc_terminal_warn(writing->warnings->pdata[printed]);
}

static void write_one(Writing *writing, const char *path, GCancellable *cancellable)
{
    warn(writing, path, cancellable);
    GError *error = NULL;
    gboolean written = fmc_output_write(&writing->output, path, cancellable, &error);
    fmc_progress_line_erase(&writing->line);
    if (written)
        return;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        g_autofree char *name = g_filename_display_name(path);
        g_free(error->message);
        error->message = g_strdup_printf(_("Cancelled, so %s was not written"), name);
    }
    if (writing->failure)
        fmc_terminal_complain(writing->failure->message);
    g_clear_error(&writing->failure);
    writing->failure = error;
}

static FmcPhase phase_for(const FmcOutput *output, const char *path)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    if (ending.kind == FMC_FILE_ANIMATION)
        return FMC_PHASE_ANIMATE;
    if (fmc_ending_is_picture(&ending))
        return FMC_PHASE_DRAW;
    gboolean is_pipe =
        g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR);
    return is_pipe ? FMC_PHASE_PRINT : FMC_PHASE_SAVE;
}

gboolean fmc_write_paths(const FmcOutput *output, GStrv paths, FmcInterrupt *interrupt,
                         GError **error)
{
    static const FmcPhase phases[] = {FMC_PHASE_SAVE, FMC_PHASE_DRAW, FMC_PHASE_ANIMATE,
                                      FMC_PHASE_PRINT};
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    Writing writing = {*output, .warnings = warnings};
    writing.output.progress = (FmcProgressHook){show_progress, &writing.line};
    for (gsize i = 0; i < G_N_ELEMENTS(phases); i++) {
        GCancellable *cancellable = fmc_interrupt_begin(interrupt, phases[i]);
        for (char **path = paths; *path; path++)
            if (phase_for(output, *path) == phases[i])
                write_one(&writing, *path, cancellable);
    }
    if (writing.failure)
        g_propagate_error(error, writing.failure);
    return writing.failure == NULL;
}
