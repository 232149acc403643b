#include "bench/cli/program.h"
#include "bench/process/system.h"

int main(int argc, char **argv) {
    system_start(argv[0]);
    return program_run(argv + (argc > 0));
}
