#include "core/support/key_table.h"
