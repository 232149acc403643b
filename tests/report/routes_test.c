#include "bench/pictures/places.h"
#include "bench/pictures/routes.h"
#include "generators/source.h"
#include "tests/report/sketch.h"

#include <stdlib.h>

static bool plot(const char *source, const char *name, Error *error) {
    Instance *instance = kept(source_load(source, NULL, NULL, error), error);
    instance->vertex_names[1] = instance->scenario_names[0] = "`touch ran`";
    return plot_routes(test_path(name), instance, solve_with("asr", instance).strategy, "it's <b>",
                       error);
}

Test(report_routes, are_drawn_in_each_format_under_any_name) {
    need_program("gnuplot");
    setenv("TMPDIR", test_folder(), 1);
    Error error;
    cr_assert(plot("euclidean:n=8,m=4,problem=adaptsp", "it's `a`.svg", &error), "%s",
              error.message);
    assert_contains(report_file("it's `a`.svg"), ">`touch ran`<");
    assert_contains(report_file("it's `a`.svg"), "it's &lt;b");
    cr_assert(plot("euclidean:n=50,m=9,problem=adaptrp", "b.PDF", &error), "%s", error.message);
    assert_contains(report_file("b.PDF"), "%PDF");
    cr_assert(plot("euclidean:n=2,m=1", "c.png", &error), "%s", error.message);
    assert_contains(report_file("c.png"), "PNG");
    cr_assert_null(strstr(shell_output("ls"), "isobench-"));
}

Test(report_routes, are_drawn_on_any_metric_and_say_where_places_are_fitted) {
    need_program("gnuplot");
    const char *const cases[][2] = {{"graph:n=9,m=5", "fitted to the distances"},
                                    {"tree:n=2,m=1", "fitted to the distances"},
                                    {"star:n=8,m=6,uncertain=0.2", "goes by the root"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Error error;
        cr_assert(plot(cases[i][0], "a.svg", &error), "%s", error.message);
        assert_contains(report_file("a.svg"), cases[i][1]);
    }
}

Test(report_routes, fitted_places_recover_points_from_their_distances) {
    for (int n = 3; n < 200; n *= 2) {
        const Instance *plane = generated("euclidean:n=%d,m=2", n);
        Instance hidden = *plane;
        hidden.metric.type = METRIC_MATRIX;
        hidden.metric.points = NULL;
        const Point *places = places_of(test_arena(), &hidden);
        double least = INFINITY, most = 0;
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                double scale = hypot(places[u].x - places[v].x, places[u].y - places[v].y) /
                               distance(plane, u, v);
                least = fmin(least, scale);
                most = fmax(most, scale);
            }
        }
        cr_assert_lt(most, 1.05 * least, "n = %d: %g to %g", n, least, most);
    }
}

Test(report_routes, a_steinlib_file_is_drawn_on_its_coordinates) {
    Error error;
    const char *path = test_file("a.stp", "SECTION Graph\nNodes 3\nE 1 3 5\nEND\n"
                                          "SECTION Terminals\nT 1\nT 3\nEND\n"
                                          "SECTION Coordinates\nDD 1 0 0\nDD 3 7 9\nEND\nEOF\n");
    const Point *places =
        places_of(test_arena(), kept(source_load(path, NULL, NULL, &error), &error));
    cr_assert(places[1].x == 7 && places[1].y == 9);
}

Test(report_routes, refusals_name_the_fix) {
    Error error;
    cr_assert_not(plot("euclidean:n=5,m=3", "a.jpg", &error));
    assert_contains(error.message, "end the name in .pdf, .svg or .png");
    setenv("PATH", test_folder(), 1);
    cr_assert_not(plot("euclidean:n=5,m=3", "a.png", &error));
    assert_contains(error.message, "gnuplot is not on PATH");
    cr_assert_not(report_has("a.png"));
}
