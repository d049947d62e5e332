/* The user's locale and language. */
#pragma once

/* Call it first in main(). Translations come from the folder in FORMICARY_LOCALE_DIR, or else from
 * where they are installed. Text is printed as UTF-8 even in the C locale. */
void fmc_language_init(void);
