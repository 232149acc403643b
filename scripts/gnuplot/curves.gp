    # A panel for each series and statistic. Solvers stand a little apart, so that all show.
    statistics = words(shown_columns)
    series = panels / statistics
    apart = (position(x_high, x_scale) - position(x_low, x_scale)) / (solvers + 2) \
        * (sizes == 1 ? 0.9 : choices ? 0.7 / choices : rings ? 0 : across > 1 ? 0.09 : 0.06)
    moved(size, by) = x_scale eq 'log' ? size * exp(by * apart) : size + by * apart
    x(size, i) = moved(size, i - (solvers + 1) / 2.0)
    block(i) = (i - 1) * series + (p - 1) / statistics
    floored(v) = v < y_low ? y_low : v
    is_joined = sizes > 1 && !choices
    # `bounded` has the solver and the column of each bound, and whether it is near.
    count = bounds ? words(bounded) / 3 : 0
    bound(b) = is_above || nth(bounded, 3 * b) ? column(nth(bounded, 3 * b - 1)) : NaN
    beside(b) = x(column(1), nth(bounded, 3 * b - 2))
    reach = is_joined ? 0 : 0.5
    is_above = 0
    do for [p = 1:panels] {
        eval enter(p)
        shown = nth(shown_columns, (p - 1) % statistics + 1)
        means = shown == 2 ? solvers : 0
        line = base(p) + panel_height - 5 \
            - (p == 1 ? key_takes('top-left', key_height) : 0)
        do for [f = 1:(means ? fits : 0)] {
            i = nth(fit_blocks, f) / series + 1
            if (block(i) == nth(fit_blocks, f)) {
                set arrow from screen sx(start(p) + 5), sy(line) \
                    to screen sx(start(p) + 13), sy(line) nohead lw 3.2 lc rgb pale[i]
                set label '' at screen sx(start(p) + 9), sy(line) point ls i front
                # One that is too wide even in the least size takes two lines.
                is_wide = least_size * text_width(fit[f]) > panel_width - 15
                cut = is_wide ? strstrt(fit[f], ')') : strlen(fit[f])
                do for [part = 0:is_wide] {
                    piece = part ? fit[f][cut + 2:] : fit[f][1:cut]
                    line = line - part * 1.2 * least_size
                    set label piece at screen sx(start(p) + 17), sy(line) front \
                        font fitted(fit[f], key_size, panel_width - 15)
                }
                line = line - key_line
            }
        }
        plot NaN, for [i = 1:means] data index block(i) \
                using (x($1, i)):11 with lines lw 3.2 lc rgb pale[i], \
            for [b = 1:count] data index block(nth(bounded, 3 * b - 2)) \
                using (beside(b)):(is_joined ? bound(b) : NaN) with lines ls solvers + b, \
            for [b = 1:count] data index block(nth(bounded, 3 * b - 2)) \
                using (moved(beside(b), -reach)):(bound(b)) \
                :(moved($1, reach) - moved($1, -reach)):(0) with vectors nohead ls solvers + b, \
            for [i = 1:means] data index block(i) \
                using (x($1, i)):(floored($3)):(0):($4 - floored($3)) \
                with vectors nohead ls i lw 0.5 dt solid, \
            for [i = solvers:1:-1] data index block(i) \
                using (x($1, i)):(is_joined ? column(shown) : NaN) with lines ls i, \
            for [i = 1:solvers] data index block(i) using (x($1, i)):(column(shown)) \
                with points pt 7 ps 0.36 lc rgb 'white', \
            for [i = solvers:1:-1] data index block(i) using (x($1, i)):(column(shown)) \
                with points ls i lw 0.7, \
            for [i = 1:solvers] data index block(i) \
                using (x($1, i)):($12 > 0 ? column(shown) : NaN) \
                with points pt 6 ps 1.3 lw 0.4 lc rgb 'black'
        unset label; unset arrow
    }
    is_above = 1
    do for [p = 1:(has_far ? panels : 0)] {
        eval set_axis('y', 'b').'; '.enter(p)
        eval place(start(p), base(p) + panel_height + far_gap, \
            panel_width, far_share * panel_height)
        unset xtics; unset object
        set border 2
        set object rectangle from graph 0, 0 to graph 1, 1 behind fc rgb '#f4f4f4' fs solid noborder
        plot NaN, for [b = 1:count] data index block(nth(bounded, 3 * b - 2)) \
                using (beside(b)):(is_joined ? bound(b) : NaN) with lines ls solvers + b, \
            for [b = 1:count] data index block(nth(bounded, 3 * b - 2)) \
                using (moved(beside(b), -reach)):(bound(b)) \
                :(moved($1, reach) - moved($1, -reach)):(0) with vectors nohead ls solvers + b
    }
    if (has_far && down == 1 && y_label ne '') {
        set label 'bound' at screen sx(5), sy(top + far_gap + far_share * panel_height / 2) center \
            rotate by 90 font font(8)
    }
