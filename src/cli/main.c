#include "cli/commands.h"
#include "cli/terminal.h"
#include "content/language.h"

#include <formicary/error.h>
#include <glib/gi18n-lib.h>

enum {
    EXIT_BAD_USAGE = 2,
};

typedef struct {
    const char *name;
    const char *operands;
    const char *summary;
    gboolean (*run)(FmcCall *call, GError **error);
} Command;

static const Command commands[] = {
    {"solve", "[FILE]", N_("Split points into tours, and write maps and routes"),
     fmc_command_solve},
    {"info", "FILE", N_("Show what was read from a file, and how"), fmc_command_info},
    {"check", "FILE TOURS", N_("Validate and measure a tour file"), fmc_command_check},
    {"explain", "[FILE]", N_("Show one ant’s decisions"), fmc_command_explain},
    {"sweep", "[FILE]", N_("Compare values of one or two settings over several seeds"),
     fmc_command_sweep},
    {"tune", "[FILE…]", N_("Search for good settings, within a budget of runs"), fmc_command_tune},
    {"generate", "normal|uniform|blobs|ring|grid", N_("Print made-up points as CSV"),
     fmc_command_generate},
};

static char *make_help(void)
{
    GString *help = g_string_new(NULL);
    g_string_append_printf(help, "%s\n\n%s\n\n", _("Usage: formicary-cli COMMAND [OPTION…]"),
                           _("Ant colonies for the multiple travelling salesman problem."));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        g_string_append_printf(help, "  %-10s%s\n", commands[i].name, _(commands[i].summary));
    g_string_append_printf(help, "\n%s\n%s\n",
                           _("FILE may be - for standard input. Without one, a sample is used."),
                           _("“formicary-cli COMMAND --help” lists a command’s options, and "
                             "--version prints the version."));
    return g_string_free(help, FALSE);
}

static const Command *find_command(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_strcmp0(commands[i].name, name) == 0)
            return &commands[i];
    return NULL;
}

static gboolean run_command(const Command *command, char **words, FmcInterrupt *interrupt,
                            GError **error)
{
    g_autofree char *program = g_strconcat("formicary-cli ", command->name, NULL);
    g_set_prgname(program);
    g_auto(FmcCall) call = fmc_call_make(words, command->operands, _(command->summary), interrupt);
    return command->run(&call, error) || call.gave_help;
}

static gboolean run_without_command(const char *word, GError **error)
{
    if (g_str_equal(word, "--version")) {
        g_print("formicary-cli %s\n", FMC_VERSION);
        return TRUE;
    }
    if (g_str_equal(word, "--help") || g_str_equal(word, "-h") || g_str_equal(word, "help")) {
        g_autofree char *help = make_help();
        g_print("%s", help);
        return TRUE;
    }
    return fmc_usage_error(error, _("There is no command “%s”"), word);
}

int main(int argc, char **argv)
{
    fmc_language_init();
    if (argc < 2) {
        g_autofree char *help = make_help();
        g_printerr("%s", help);
        return EXIT_BAD_USAGE;
    }
    g_autoptr(FmcInterrupt) interrupt = fmc_interrupt_new();
    g_autoptr(GError) error = NULL;
    const Command *command = find_command(argv[1]);
    gboolean done = command ? run_command(command, argv + 1, interrupt, &error)
                            : run_without_command(argv[1], &error);
    if (done && fmc_terminal_flush(&error))
        return EXIT_SUCCESS;

    fmc_terminal_complain(error->message);
    if (error->domain == G_OPTION_ERROR)
        g_printerr(_("Try “%s --help”.\n"), command ? g_get_prgname() : "formicary-cli");
    gboolean usage =
        error->domain == G_OPTION_ERROR || g_error_matches(error, FMC_ERROR, FMC_ERROR_SETTING);
    return usage ? EXIT_BAD_USAGE : EXIT_FAILURE;
}
