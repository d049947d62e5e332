#include <formicary/error.h>

GQuark fmc_error_quark(void)
{
    return g_quark_from_static_string("fmc-error-quark");
}
