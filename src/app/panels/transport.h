/* The buttons that run the colony, and its pace. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_TRANSPORT (fmc_transport_get_type())
G_DECLARE_FINAL_TYPE(FmcTransport, fmc_transport, FMC, TRANSPORT, FmcSessionBin)
