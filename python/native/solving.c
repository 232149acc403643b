/* The interpreter's lock is released while solving, and taken back for each call into Python. */
#include "python/native/native.h"

typedef struct {
    PyThreadState *thread;
    PyObject *rule;
    PyObject *is_cancelled; /* to be called, or None */
} Caller;

static bool is_cancelled(const Caller *caller) {
    PyObject *answer =
        caller->is_cancelled == Py_None ? NULL : PyObject_CallNoArgs(caller->is_cancelled);
    bool cancelled = answer && PyObject_IsTrue(answer) != 0;
    Py_XDECREF(answer);
    return cancelled || PyErr_Occurred();
}

/* Runs Python's own handlers, so Ctrl-C raises as usual. */
static bool should_stop(void *context) {
    Caller *caller = context;
    PyEval_RestoreThread(caller->thread);
    bool stops = PyErr_Occurred() || PyErr_CheckSignals() != 0 || is_cancelled(caller);
    caller->thread = PyEval_SaveThread();
    return stops;
}

/* Between these two the interpreter's lock is released. The second frees the options. */
static void leave_python(Caller *caller, isobench_options *options) {
    if (is_cancelled(caller))
        isobench_cancel(options);
    isobench_options_watch(options, should_stop, caller);
    caller->thread = PyEval_SaveThread();
}

static void return_to_python(const Caller *caller, isobench_options *options) {
    isobench_options_free(options);
    PyEval_RestoreThread(caller->thread);
}

static int call_rule(PyObject *rule, const isobench_state *state) {
    PyObject *live = PyList_New(0), *weights = PyList_New(0), *useful = PyList_New(0);
    for (int i = 0; i < state->live_count; i++) {
        list_add(&live, PyLong_FromLong(state->live[i]));
        list_add(&weights, PyFloat_FromDouble(state->weights[i]));
    }
    for (int i = 0; i < state->useful_count; i++)
        list_add(&useful, PyLong_FromLong(state->useful[i]));
    PyObject *answer = PyObject_CallFunction(rule, "iNNN", state->position, live, weights, useful);
    long vertex = answer ? PyLong_AsLong(answer) : ISOBENCH_NONE;
    Py_XDECREF(answer);
    return (int)vertex;
}

static int ask_python(void *context, const isobench_state *state) {
    Caller *caller = context;
    PyEval_RestoreThread(caller->thread);
    int vertex = PyErr_Occurred() ? ISOBENCH_NONE : call_rule(caller->rule, state);
    caller->thread = PyEval_SaveThread();
    return vertex;
}

/* The capsule, the status, the reason, whether a limit was hit, and each figure or None. */
static PyObject *unpacked(isobench_result *result, const isobench_error *error) {
    PyObject *capsule = result_capsule(result, error);
    if (!capsule)
        return NULL;
    PyObject *figures = PyList_New(0);
    for (isobench_figure figure = ISOBENCH_COST; figure <= ISOBENCH_INTEGRALITY_GAP; figure++) {
        double value = isobench_result_figure(result, figure);
        list_add(&figures, isnan(value) ? text_or_none(NULL) : PyFloat_FromDouble(value));
    }
    return Py_BuildValue("NsNNN", capsule, isobench_status_name(isobench_result_status(result)),
                         text_or_none(isobench_result_reason(result)),
                         PyBool_FromLong(isobench_result_hit_limit(result)), figures);
}

/* The solver is a name, or a rule to call. */
static PyObject *solve(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const isobench_instance *instance;
    PyObject *settings;
    Caller caller = {0};
    if (!PyArg_ParseTuple(arguments, "O&OO!O", to_instance, &instance, &caller.rule, &PyDict_Type,
                          &settings, &caller.is_cancelled))
        return NULL;
    const char *name = PyUnicode_Check(caller.rule) ? utf8_of(caller.rule) : NULL;
    isobench_options *options = PyErr_Occurred() ? NULL : options_of(settings);
    if (!options)
        return NULL;
    isobench_error error;
    leave_python(&caller, options);
    isobench_result *result =
        name ? isobench_solve(instance, name, options, &error)
             : isobench_solve_by_rule(instance, ask_python, &caller, options, &error);
    return_to_python(&caller, options);
    if (!PyErr_Occurred())
        return unpacked(result, &error);
    isobench_result_free(result);
    return NULL;
}

static PyObject *verify(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const isobench_instance *instance;
    PyObject *strategy;
    if (!PyArg_ParseTuple(arguments, "O&U", to_instance, &instance, &strategy))
        return NULL;
    const char *text = utf8_of(strategy);
    if (!text)
        return NULL;
    isobench_error error;
    PyThreadState *thread = PyEval_SaveThread();
    isobench_result *result = isobench_verify(instance, text, &error);
    PyEval_RestoreThread(thread);
    return unpacked(result, &error);
}

static PyObject *explain(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const isobench_instance *instance;
    PyObject *strategy, *settings;
    Caller caller = {0};
    if (!PyArg_ParseTuple(arguments, "O&UO!O", to_instance, &instance, &strategy, &PyDict_Type,
                          &settings, &caller.is_cancelled))
        return NULL;
    const char *text = utf8_of(strategy);
    isobench_options *options = text ? options_of(settings) : NULL;
    if (!options)
        return NULL;
    isobench_error error;
    leave_python(&caller, options);
    isobench_explanation *explanation = isobench_explain(instance, text, options, &error);
    return_to_python(&caller, options);
    PyObject *answer = PyErr_Occurred() ? NULL
                       : explanation    ? explanation_tuple(explanation)
                                        : raise_error(&error);
    isobench_explanation_free(explanation);
    return answer;
}

static PyObject *lower_bound(PyObject *Py_UNUSED(module), PyObject *capsule) {
    const isobench_instance *instance;
    if (!to_instance(capsule, &instance))
        return NULL;
    isobench_error error;
    isobench_options *options = isobench_options_new(&error);
    if (!options)
        return raise_error(&error);
    Caller caller = {.is_cancelled = Py_None};
    leave_python(&caller, options);
    double bound = isobench_lower_bound(instance, options, &error);
    return_to_python(&caller, options);
    if (PyErr_Occurred())
        return NULL;
    return isnan(bound) ? raise_error(&error) : PyFloat_FromDouble(bound);
}

PyMethodDef solving_methods[] = {
    {"solve", solve, METH_VARARGS, NULL},
    {"verify", verify, METH_VARARGS, NULL},
    {"explain", explain, METH_VARARGS, NULL},
    {"lower_bound", lower_bound, METH_O, NULL},
    {0},
};
