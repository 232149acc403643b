#include "python/native/native.h"

typedef const isobench_instance *Instance;

static PyObject *texts_until_null(Instance instance, int vertex) {
    PyObject *list = PyList_New(0);
    for (int i = 0; list; i++) {
        const char *text = vertex == ISOBENCH_NONE ? isobench_notice(instance, i)
                                                   : isobench_outcome_name(instance, vertex, i);
        if (!text)
            break;
        list_add(&list, text_or_none(text));
    }
    return list;
}

static PyObject *outline(PyObject *Py_UNUSED(module), PyObject *capsule) {
    Instance instance;
    if (!to_instance(capsule, &instance))
        return NULL;
    return Py_BuildValue("ssdiiiN", isobench_problem(instance), isobench_objective(instance),
                         isobench_cap(instance), isobench_vertex_count(instance),
                         isobench_scenario_count(instance), isobench_root(instance),
                         texts_until_null(instance, ISOBENCH_NONE));
}

static PyObject *cell(Instance instance, int scenario, int vertex) {
    if (isobench_outcome(instance, scenario, vertex, 1) == ISOBENCH_NONE)
        return PyLong_FromLong(isobench_outcome(instance, scenario, vertex, 0));
    PyObject *list = PyList_New(0);
    for (int i = 0, outcome;
         list && (outcome = isobench_outcome(instance, scenario, vertex, i)) != ISOBENCH_NONE; i++)
        list_add(&list, PyLong_FromLong(outcome));
    return list;
}

static PyObject *outcomes(Instance instance, int scenario) {
    PyObject *row = PyList_New(0);
    for (int v = 0; row && v < isobench_vertex_count(instance); v++)
        list_add(&row, cell(instance, scenario, v));
    return row;
}

static PyObject *demand(Instance instance, int scenario) {
    PyObject *vertices = PyList_New(0);
    for (int v = 0; vertices && v < isobench_vertex_count(instance); v++)
        if (isobench_demands(instance, scenario, v))
            list_add(&vertices, PyLong_FromLong(v));
    return vertices;
}

static PyObject *regions(Instance instance, int scenario) {
    PyObject *names = PyList_New(0);
    const char *name;
    for (int i = 0; names && (name = isobench_region_name(instance, scenario, i)); i++)
        list_add(&names, text_or_none(name));
    return names;
}

/* In the order of `Column` in _instance.py. Those before COSTS are per scenario, the others per
 * vertex. */
typedef enum {
    WEIGHTS,
    OUTCOMES,
    DEMANDS,
    CLASSES,
    CLASS_NAMES,
    REGIONS,
    SCENARIO_NAMES,
    COSTS,
    VERTEX_NAMES,
    OUTCOME_NAMES
} Column;

static PyObject *entry(Instance instance, Column column, int index) {
    switch (column) {
    case WEIGHTS:
        return PyFloat_FromDouble(isobench_weight(instance, index));
    case OUTCOMES:
        return outcomes(instance, index);
    case DEMANDS:
        return demand(instance, index);
    case CLASSES:
        return PyLong_FromLong(isobench_class(instance, index));
    case CLASS_NAMES:
        return text_or_none(isobench_class_name(instance, index));
    case REGIONS:
        return regions(instance, index);
    case SCENARIO_NAMES:
        return text_or_none(isobench_scenario_name(instance, index));
    case COSTS:
        return PyFloat_FromDouble(isobench_test_cost(instance, index));
    case VERTEX_NAMES:
        return text_or_none(isobench_vertex_name(instance, index));
    default:
        return texts_until_null(instance, index);
    }
}

static PyObject *column(PyObject *Py_UNUSED(module), PyObject *arguments) {
    Instance instance;
    int which;
    if (!PyArg_ParseTuple(arguments, "O&i", to_instance, &instance, &which))
        return NULL;
    int count = which < COSTS ? isobench_scenario_count(instance) : isobench_vertex_count(instance);
    PyObject *list = PyList_New(0);
    for (int i = 0; list && i < count; i++)
        list_add(&list, entry(instance, (Column)which, i));
    return list;
}

static PyObject *distance(PyObject *Py_UNUSED(module), PyObject *arguments) {
    Instance instance;
    int from, to;
    if (!PyArg_ParseTuple(arguments, "O&ii", to_instance, &instance, &from, &to))
        return NULL;
    return PyFloat_FromDouble(isobench_distance(instance, from, to));
}

static bool write_json(const void *instance, int Py_UNUSED(format), FILE *stream,
                       isobench_error *error) {
    return isobench_write_instance(instance, stream, error);
}

static PyObject *instance_json(PyObject *Py_UNUSED(module), PyObject *capsule) {
    Instance instance;
    return to_instance(capsule, &instance) ? written_by(write_json, instance, 0) : NULL;
}

PyMethodDef instance_methods[] = {
    {"outline", outline, METH_O, NULL},
    {"column", column, METH_VARARGS, NULL},
    {"distance", distance, METH_VARARGS, NULL},
    {"instance_json", instance_json, METH_O, NULL},
    {0},
};
