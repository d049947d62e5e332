#include "cli/overwrite.h"

#include "cli/terminal.h"
#include "formats/digest.h"
#include "formats/json/experiment.h"
#include "formats/write/write.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* The operands, and the values of the flags that name a file to read. */
static GPtrArray *list_inputs(const FmcCall *call)
{
    static const char *const flags[] = {"--matrix", "--roads", "--compare", "--from"};
    GPtrArray *inputs = g_ptr_array_new();
    for (int i = 0; i < call->operand_count; i++)
        g_ptr_array_add(inputs, call->operands[i]);
    for (char **word = call->words; *word; word++) {
        for (gsize i = 0; i < G_N_ELEMENTS(flags); i++) {
            char *rest = g_str_has_prefix(*word, flags[i]) ? *word + strlen(flags[i]) : NULL;
            if (rest && *rest == '=')
                g_ptr_array_add(inputs, rest + 1);
            else if (rest && *rest == '\0' && word[1])
                g_ptr_array_add(inputs, word[1]);
        }
    }
    return inputs;
}

static gboolean is_experiment(const char *path)
{
    const FmcWriter *writer = fmc_writer_for_path(path);
    return writer && writer->write == fmc_write_experiment;
}

static gboolean refuse(const char *output, GError **error)
{
    g_autofree char *name = g_filename_display_name(output);
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                is_experiment(output)
                    ? _("%s is an input of this command, and its work would be lost; write to "
                        "another file, or go on with its run by “solve --resume”")
                    : _("%s is an input of this command, and would be lost; write to another file"),
                name);
    return FALSE;
}

gboolean fmc_overwrite_check_inputs(const FmcCall *call, GStrv outputs, const char *spared,
                                    GError **error)
{
    g_autoptr(GPtrArray) inputs = list_inputs(call);
    for (char **output = outputs; output && *output; output++) {
        if (spared && is_experiment(*output) && fmc_is_same_file(spared, *output))
            continue;
        for (guint i = 0; i < inputs->len; i++) {
            const char *input = inputs->pdata[i];
            if (fmc_is_same_file(g_str_equal(input, "-") ? "/dev/stdin" : input, *output))
                return refuse(*output, error);
        }
    }
    return TRUE;
}

GPtrArray *fmc_overwrite_note_contents(GStrv outputs)
{
    GPtrArray *digests = g_ptr_array_new_with_free_func(g_free);
    for (char **output = outputs; output && *output; output++)
        g_ptr_array_add(digests, fmc_digest_of_file(*output));
    return digests;
}

/* The number comes first, since endings such as .history.csv pick the format. */
static char *free_path_beside(const char *path)
{
    const char *slash = strrchr(path, '/');
    int folder = slash ? (int)(slash + 1 - path) : 0;
    for (int number = 2;; number++) {
        char *beside = g_strdup_printf("%.*s%d-%s", folder, path, number, path + folder);
        if (!g_file_test(beside, G_FILE_TEST_EXISTS))
            return beside;
        g_free(beside);
    }
}

void fmc_overwrite_avoid_changed(GStrv outputs, const GPtrArray *digests)
{
    for (guint i = 0; digests && i < digests->len; i++) {
        if (!fmc_file_has_changed(outputs[i], digests->pdata[i]))
            continue;
        g_autofree char *changed = outputs[i];
        outputs[i] = free_path_beside(changed);
        g_autofree char *warning = g_strdup_printf(
            _("Another program changed %s meanwhile, so it is left alone and %s is written."),
            changed, outputs[i]);
        fmc_terminal_warn(warning);
    }
}
