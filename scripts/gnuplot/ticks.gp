# Ticks are offered in order of importance, and one that would crowd another is declined. The next
# list is tried while there are too few.
seconds(v) = v == 0 ? '0' : v < 0.000999 ? sprintf('%g µs', v * 1e6) : \
    v < 0.999 ? sprintf('%g ms', v * 1e3) : sprintf('%g s', v)
tick_label(v) = axis eq 'x' && choices ? choice[int(v)] : of(axis, 'is_time') ? seconds(v) : \
    decimals > 0 && decimals < 5 ? sprintf(sprintf('%%.%df', decimals), v) : sprintf('%g', v)
multiples(a, step, b) = a > b ? '' : sprintf(' %.12e', a * step).multiples(a + 1, step, b)
powers(m, a, b) = a > b ? '' : sprintf(' %.2e', m * 10.0**a).powers(m, a + stride, b)
times(m) = powers(m, floor(log10(low)), ceil(log10(high)))
round_step(v, power) = power * (v > 5 * power ? 10 : v > 2 * power ? 5 : 2)
is_inside(v) = v >= low - abs(low) * 1e-9 && v <= high + abs(high) * 1e-9
room(a, b) = !is_across ? 9 : choices && has_words ? 0 : \
    4 + 3.5 * (text_width(tick_label(a)) + text_width(tick_label(b)))
array offers[3]
do for [axis in (has_far && !rows ? 'b ' : '').axes.(has_far && rows ? ' b' : '')] {
    scale = of(axis, 'scale'); low = of(axis, 'low'); high = of(axis, 'high')
    is_across = axis eq 'x' || axis eq 'b' && rows
    length = axis eq 'b' ? (rows ? far_width - 9 : far_share * panel_height) : \
        is_across ? panel_width : panel_height
    if (length < (axis eq 'b' ? 1 : 5)) {
        exit error 'this size leaves no room for the plot; choose a larger one, or a smaller font'
    }
    per_point = (position(high, scale) - position(low, scale)) / length
    stride = low > 0 ? 1 + int(log10(high) - log10(low)) / 20 : 1
    step = (high - low) * smaller(0.45, larger(0.12, (is_across ? 24.0 : 13.0) / length))
    step = round_step(step, 10.0**floor(log10(step)))
    offers[1] = scale eq 'log' ? times(1) : ''
    offers[2] = scale eq 'log' ? times(1).times(2).times(5).(high < 30 * low ? times(3) : '') : ''
    offers[3] = (low < 1 && low > 0 ? ' 1' : ''). \
        multiples(floor(low / step), step, ceil(high / step))
    has_own = exists(axis.'_ticks') || axis eq 'x' && choices
    if (has_own) { offers[1] = choices ? multiples(1, 1, choices) : of(axis, 'ticks') }
    taken = ''
    do for [i = 1:(has_own ? 1 : scale eq 'log' && high > 12 * low ? 2 : 3)] {
        if (words(taken) < (axis eq 'b' ? 2 : 3)) {
            taken = ''
            decimals = i == 3 ? -floor(log10(step) + 1e-9) : 0
            do for [offer in offers[i]] {
                v = real(offer)
                is_kept = is_inside(v)
                do for [other in (is_kept ? taken : '')] {
                    gap = abs(position(v, scale) - position(real(other), scale)) / per_point
                    is_kept = is_kept && gap > 0 && (gap > 60 || gap >= room(v, real(other)))
                }
                if (is_kept) { taken = taken.' '.offer }
            }
        }
    }
    list = ''
    do for [offer in taken] {
        list = list.sprintf('%s%s %s', list eq '' ? '' : ', ', axis eq 'x' && choices ? \
            sprintf("''.plain(choice[%d])", int(real(offer))) : "'".tick_label(real(offer))."'", \
            offer)
        if (!is_across) { label_room = larger(label_room, 7 * text_width(tick_label(real(offer)))) }
    }
    # Marks without labels show that an axis is logarithmic.
    do for [m = 1:(scale eq 'log' && !has_own && log(10) / per_point > 12 ? 9 : 0)] {
        do for [offer in times(m)] {
            is_free = is_inside(real(offer))
            do for [other in taken] { is_free = is_free && abs(other / real(offer) - 1) > 1e-6 }
            if (is_free) { list = list.(list eq '' ? '' : ', ')."'' ".offer.' 1' }
        }
    }
    eval axis.'_tics = list'
    eval lay_across
}
