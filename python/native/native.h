/* isobench._native: isobench.h for Python, with each handle in a capsule. It holds no logic. */
#pragma once

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <isobench.h>

extern PyObject *error_class;
extern PyMethodDef loading_methods[], instance_methods[], solving_methods[], strategy_methods[];

/* Each gives null, with an exception set, on failure. */
PyObject *raise_error(const isobench_error *error);
PyObject *text_or_none(const char *text);
const char *utf8_of(PyObject *text);

/* A list of texts as an array, which borrows them. Free it with `PyMem_Free`. */
const char **utf8_list(PyObject *list);

/* From a dict whose values are texts, or pairs of numbers and their names. The caller frees it. */
isobench_options *options_of(PyObject *settings);

/* Each takes over a handle, or raises the error if that is null. */
PyObject *instance_capsule(isobench_instance *instance, const isobench_error *error);
PyObject *result_capsule(isobench_result *result, const isobench_error *error);

/* The cost, the optimum, the decisions, the text and the same for Graphviz. */
PyObject *explanation_tuple(const isobench_explanation *explanation);

/* Converters for the format O&. */
int to_instance(PyObject *capsule, void *instance);
int to_result(PyObject *capsule, void *result);

/* What a writer puts in a stream, as a str. */
typedef bool (*Writer)(const void *handle, int format, FILE *stream, isobench_error *error);
PyObject *written_by(Writer write, const void *handle, int format);

/* Takes over `item`. If that or `*list` is null, both are dropped and `*list` ends null. */
void list_add(PyObject **list, PyObject *item);
