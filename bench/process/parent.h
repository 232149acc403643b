#pragma once

/* If ISOBENCH_PARENT gives the number of this process's parent, the process is killed soon after
 * that one ends, however it ends. The Python package sets it. */
void end_with_parent(void);
