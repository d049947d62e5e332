/* One call of a command: its words, and the flags that it accepts. */
#pragma once

#include "cli/interrupt.h"

typedef struct {
    char **words;            /* from the command's name on */
    FmcInterrupt *interrupt; /* borrowed */
    GOptionContext *context; /* the command adds its flags before parsing */
    GStrv operands;          /* what is left after parsing */
    int operand_count;
    gboolean json;
    gboolean gave_help;
} FmcCall;

FmcCall fmc_call_make(char **words, const char *operands, const char *summary,
                      FmcInterrupt *interrupt);
void fmc_call_clear(FmcCall *call);

/* Their descriptions are untranslated. */
void fmc_call_add_flags(FmcCall *call, const GOptionEntry *entries);
void fmc_call_add_json_flag(FmcCall *call);

/* After printing the help, it returns FALSE with no error. */
gboolean fmc_call_parse(FmcCall *call, int fewest_operands, int most_operands, GError **error);

/* For a flag's value; a NULL `text` leaves `value` as it is. */
gboolean fmc_parse_count(const char *flag, const char *text, int low, int high, int *value,
                         GError **error);
gboolean fmc_parse_amount(const char *flag, const char *text, double low, double high,
                          double *value, GError **error);

/* The place of `text` among the words of "a|b|c". Here `flag` has its dashes. */
gboolean fmc_parse_choice(const char *flag, const char *text, const char *words, int *choice,
                          GError **error);

/* Returns FALSE. */
G_GNUC_PRINTF(2, 3) gboolean fmc_usage_error(GError **error, const char *format, ...);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcCall, fmc_call_clear)
