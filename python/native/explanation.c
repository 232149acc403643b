#include "python/native/native.h"

static PyObject *interval_tuple(isobench_interval interval) {
    return Py_BuildValue("ddN", interval.at_least, interval.at_most,
                         PyBool_FromLong(interval.proved));
}

static bool write_explanation(const void *explanation, int format, FILE *stream,
                              isobench_error *error) {
    return isobench_write_explanation(explanation, (isobench_format)format, stream, error);
}

PyObject *explanation_tuple(const isobench_explanation *explanation) {
    PyObject *decisions = PyList_New(0);
    const isobench_decision *each;
    for (int i = 0; decisions && (each = isobench_decision_at(explanation, i)); i++)
        list_add(&decisions, Py_BuildValue("idiiN", each->node, each->probability, each->visit,
                                           each->best_visit, interval_tuple(each->regret)));
    PyObject *text =
        decisions ? written_by(write_explanation, explanation, ISOBENCH_FLOW_CHART) : NULL;
    PyObject *dot = text ? written_by(write_explanation, explanation, ISOBENCH_GRAPHVIZ) : NULL;
    return Py_BuildValue("dNNNN", isobench_explained_cost(explanation),
                         interval_tuple(isobench_explained_optimum(explanation)), decisions, text,
                         dot);
}
