#include "python/native/native.h"

typedef isobench_instance *(*Loader)(const char *what, const isobench_options *options,
                                     isobench_error *error);

static PyObject *load_by(Loader loader, PyObject *arguments) {
    const char *what;
    PyObject *settings;
    if (!PyArg_ParseTuple(arguments, "yO!", &what, &PyDict_Type, &settings))
        return NULL;
    isobench_options *options = options_of(settings);
    if (!options)
        return NULL;
    isobench_error error;
    PyThreadState *thread = PyEval_SaveThread();
    isobench_instance *instance = loader(what, options, &error);
    PyEval_RestoreThread(thread);
    isobench_options_free(options);
    return instance_capsule(instance, &error);
}

static PyObject *load(PyObject *Py_UNUSED(module), PyObject *arguments) {
    return load_by(isobench_load, arguments);
}

static PyObject *parse(PyObject *Py_UNUSED(module), PyObject *arguments) {
    return load_by(isobench_parse, arguments);
}

/* A column is its distinct texts, and for each row the number of one, as a C int. */
static bool fill_column(PyObject *column, const char **cells, Py_ssize_t rows, Py_ssize_t width) {
    PyObject *list;
    const int *codes;
    Py_ssize_t size;
    if (!PyArg_ParseTuple(column, "O!y#", &PyList_Type, &list, &codes, &size))
        return false;
    const char **texts = utf8_list(list);
    bool fits = texts && size == rows * (Py_ssize_t)sizeof *codes;
    for (Py_ssize_t r = 0; fits && r < rows; r++) {
        fits = codes[r] >= 0 && codes[r] < PyList_GET_SIZE(list);
        cells[r * width] = fits ? texts[codes[r]] : NULL;
    }
    if (texts && !fits)
        PyErr_SetString(error_class,
                        "the columns differ in length; give each a cell for every row");
    PyMem_Free(texts);
    return fits;
}

static PyObject *from_table(PyObject *Py_UNUSED(module), PyObject *arguments) {
    PyObject *titles, *columns, *settings, *capsule = NULL;
    int rows;
    if (!PyArg_ParseTuple(arguments, "OO!iO!", &titles, &PyList_Type, &columns, &rows, &PyDict_Type,
                          &settings))
        return NULL;
    Py_ssize_t width = PyList_GET_SIZE(columns);
    const char **cells = PyMem_Calloc((size_t)rows * width + 1, sizeof *cells);
    if (!cells)
        return PyErr_NoMemory();
    const char **header = titles == Py_None ? NULL : utf8_list(titles);
    for (Py_ssize_t c = 0; c < width && !PyErr_Occurred(); c++)
        fill_column(PyList_GET_ITEM(columns, c), cells + c, rows, width);
    isobench_options *options = PyErr_Occurred() ? NULL : options_of(settings);
    if (options) {
        isobench_error error;
        PyThreadState *thread = PyEval_SaveThread();
        isobench_instance *instance =
            isobench_from_table(header, cells, rows, (int)width, options, &error);
        PyEval_RestoreThread(thread);
        capsule = instance_capsule(instance, &error);
    }
    isobench_options_free(options);
    PyMem_Free(header);
    PyMem_Free(cells);
    return capsule;
}

PyMethodDef loading_methods[] = {
    {"load", load, METH_VARARGS, NULL},
    {"parse", parse, METH_VARARGS, NULL},
    {"from_table", from_table, METH_VARARGS, NULL},
    {0},
};
