#include "cli/call.h"

#include <glib/gi18n-lib.h>

FmcCall fmc_call_make(char **words, const char *operands, const char *summary,
                      FmcInterrupt *interrupt)
{
    FmcCall call = {
        .words = words, .interrupt = interrupt, .context = g_option_context_new(operands)};
    g_option_context_set_summary(call.context, summary);
    /* GLib's own --help would hide the settings behind --help-all. */
    g_option_context_set_help_enabled(call.context, FALSE);
    return call;
}

void fmc_call_clear(FmcCall *call)
{
    g_option_context_free(call->context);
    g_strfreev(call->operands);
}

void fmc_call_add_flags(FmcCall *call, const GOptionEntry *entries)
{
    g_option_context_add_main_entries(call->context, entries, GETTEXT_PACKAGE);
}

void fmc_call_add_json_flag(FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &call->json, N_("Print one line of JSON.")},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
}

/* GLib does not take -m3 for -m 3, as other programs do. */
static GStrv split_short_flags(char **words)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (int i = 0; words[i]; i++) {
        const char *word = words[i];
        if (word[0] == '-' && g_ascii_isalpha(word[1]) && g_ascii_isdigit(word[2]))
            g_strv_builder_add_many(builder, (char[]){'-', word[1], '\0'}, word + 2, NULL);
        else
            g_strv_builder_add(builder, word);
    }
    return g_strv_builder_end(builder);
}

gboolean fmc_call_parse(FmcCall *call, int fewest_operands, int most_operands, GError **error)
{
    const GOptionEntry entries[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &call->gave_help, N_("Show this help.")},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &call->operands},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
    g_auto(GStrv) words = split_short_flags(call->words);
    if (!g_option_context_parse_strv(call->context, &words, error))
        return FALSE;
    if (call->gave_help) {
        g_autofree char *help = g_option_context_get_help(call->context, FALSE, NULL);
        g_print("%s", help);
        return FALSE;
    }

    call->operand_count = call->operands ? (int)g_strv_length(call->operands) : 0;
    if (call->operands && call->operand_count > most_operands)
        return fmc_usage_error(error, _("“%s” is one argument too many"),
                               call->operands[most_operands]);
    if (call->operand_count < fewest_operands)
        return fmc_usage_error(error,
                               ngettext("%s needs %d argument besides its options",
                                        "%s needs %d arguments besides its options",
                                        fewest_operands),
                               call->words[0], fewest_operands);
    return TRUE;
}

gboolean fmc_parse_count(const char *flag, const char *text, int low, int high, int *value,
                         GError **error)
{
    gint64 number = *value;
    if (text && !g_ascii_string_to_signed(text, 10, low, high, &number, NULL))
        return fmc_usage_error(error, _("--%s must be a whole number from %d to %d, not “%s”"),
                               flag, low, high, text);
    *value = (int)number;
    return TRUE;
}

gboolean fmc_usage_error(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean fmc_parse_amount(const char *flag, const char *text, double low, double high,
                          double *value, GError **error)
{
    if (!text)
        return TRUE;
    char *end = NULL;
    *value = g_ascii_strtod(text, &end);
    if (end > text && !*end && *value >= low && *value <= high)
        return TRUE;
    return fmc_usage_error(error, _("--%s must be a number from %g to %g, not “%s”"), flag, low,
                           high, text);
}

gboolean fmc_parse_choice(const char *flag, const char *text, const char *words, int *choice,
                          GError **error)
{
    if (!text)
        return TRUE;
    g_auto(GStrv) names = g_strsplit(words, "|", -1);
    for (*choice = 0; names[*choice]; ++*choice)
        if (g_str_equal(names[*choice], text))
            return TRUE;
    g_autofree char *list = g_strjoinv(", ", names);
    return fmc_usage_error(error, _("%s must be one of %s, not “%s”"), flag, list, text);
}
