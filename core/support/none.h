#pragma once

enum { NONE = -1 }; /* no vertex, scenario, node or other index */
