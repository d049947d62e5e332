#include "formats/text/span.h"

#include <string.h>

FmcTextSpan fmc_text_span_trim(const char *start, const char *end, const char *filler)
{
    while (start < end && strchr(filler, *start))
        start++;
    while (start < end && strchr(filler, end[-1]))
        end--;
    return (FmcTextSpan){start, end};
}
