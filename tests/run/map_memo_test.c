#include "tests/run/rows.h"

#include <stdlib.h>

TestSuite(map_memo, .init = hide_gnuplot);

enum { CITIES = 200 };

static void write_map(const char *name, uint64_t seed) {
    Random random = random_seeded(seed);
    const char *text = "TYPE: TSP\nDIMENSION: 200\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
    for (int v = 1; v <= CITIES; v++) {
        int x = (int)random_below(&random, 99), y = (int)random_below(&random, 99);
        text = arena_format(test_arena(), "%s%d %d %d\n", text, v, x, y);
    }
    test_file(name, text);
}

/* The solver `size` notes how much the run remembers. */
Test(map_memo, each_map_is_closed_once_and_gives_the_costs_that_solve_does) {
    write_map("a.tsp", 1);
    write_map("b.tsp", 2);
    test_file(
        "s.ini",
        "[instances a]\nsource = map\nfile = *.tsp\nm = 3, 4\nrepeats = 2\nsolvers = asr, size\n"
        "[solver size]\ncommand = sh -c 'stat -Lc %s $(find /proc/$(cat pid)/fd -lname \"*/maps*\")"
        " > bytes' {instance} {strategy}\n");
    assert_status(shell("echo $$ > pid; exec \"$0\" run s.ini -o out --isolate --threads 1"), 0);
    long matrices = strtol(file_content(test_path("bytes")), NULL, 10) / (8L * CITIES * CITIES);
    cr_assert_eq(matrices, 2);
    Rows rows = rows_of("out");
    for (int row = 0; row < rows.count; row += 2)
        assert_contains(ISOBENCH("solve", cell(rows, row, "instance"), "-s", "asr", "--json").out,
                        arena_format(test_arena(), "\"cost\": %s,", cell(rows, row, "cost")));
}
