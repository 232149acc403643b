# The axes are x, y, and b for the panel of the bounds, if some lie far from the values.
larger(a, b) = a > b ? a : b
smaller(a, b) = a < b ? a : b
nth(list, place) = place > words(list) ? 1 : word(list, place) + 0
of(axis, setting) = value(axis.'_'.setting)
position(v, scale) = scale eq 'log' ? log(v) : real(v)
axes = (exists('y_scale') ? 'y' : '').(exists('x_scale') ? ' x' : '')

# A plot that draws nothing tells the ranges, however they were set.
set print $corners
print exists('x_least') ? x_least : 0, exists('y_least') ? y_least : 0
print exists('x_most') ? x_most * 1.0001 + 1e-9 : 1, exists('y_most') ? y_most * 1.0001 + 1e-9 : 1
unset print
set table $nothing
plot $corners
unset table
x_low = GPVAL_X_MIN; x_high = GPVAL_X_MAX; y_low = GPVAL_Y_MIN; y_high = GPVAL_Y_MAX

do for [list in 'keys notes rows choices fits sites'] {
    if (!exists(list)) { eval list.' = 0' }
}
if (exists('b_high') && !bounds) { keys = smaller(keys, solvers) }
if (!exists('b_high')) { bounds = 0 }
has_far = bounds && (has_far || b_high > (rows ? x_high : y_high))
b_scale = 'log'; b_is_time = 0
if (has_far) {
    margin = larger(1.15, (b_high / b_low)**0.08)
    b_low = b_low / margin; b_high = b_high * margin
}
set_range(name, axis) = sprintf('%s logscale %s; set %srange [%s_low:%s_high]', \
    of(axis, 'scale') eq 'log' ? 'set' : 'unset', name, name, axis, axis)
set_axis(name, axis) = set_range(name, axis). \
    sprintf('; set %stics nomirror (%s)', name, of(axis, 'tics'))
