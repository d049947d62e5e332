#include "content/language.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <locale.h>

void fmc_language_init(void)
{
    setlocale(LC_ALL, "");
    /* The C locale is ASCII, which would print “Київ” as “????” and refuse it as an argument. */
    if (g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
        setlocale(LC_CTYPE, "C.UTF-8");

    const char *folder = g_getenv("FORMICARY_LOCALE_DIR");
    bindtextdomain(GETTEXT_PACKAGE, folder && *folder ? folder : FMC_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
