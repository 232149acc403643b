#include "python/native/native.h"

static bool write_strategy(const void *result, int format, FILE *stream, isobench_error *error) {
    return isobench_write_strategy(result, (isobench_format)format, stream, error);
}

static PyObject *strategy_text(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const isobench_result *result;
    int format;
    if (!PyArg_ParseTuple(arguments, "O&i", to_result, &result, &format))
        return NULL;
    return written_by(write_strategy, result, format);
}

static PyObject *node_count(PyObject *Py_UNUSED(module), PyObject *capsule) {
    const isobench_result *result;
    return to_result(capsule, &result) ? PyLong_FromLong(isobench_node_count(result)) : NULL;
}

static PyObject *node_regions(PyObject *Py_UNUSED(module), PyObject *capsule) {
    const isobench_result *result;
    PyObject *list = to_result(capsule, &result) ? PyList_New(0) : NULL;
    for (int node = 0; list && node < isobench_node_count(result); node++)
        list_add(&list, text_or_none(isobench_node_region(result, node)));
    return list;
}

PyMethodDef strategy_methods[] = {
    {"strategy_text", strategy_text, METH_VARARGS, NULL},
    {"node_count", node_count, METH_O, NULL},
    {"node_regions", node_regions, METH_O, NULL},
    {0},
};
