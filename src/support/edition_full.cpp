#include "support/edition.h"

const bool faultprint::kIsLite = false;
