    # Every leg of the strategy on the left, and the routes of the likeliest scenarios on the right.
    unset tics
    unset grid
    set border 15 lw 0.4 lc rgb '#bbbbbb'
    set xrange [x_middle - 0.57 * span:x_middle + 0.57 * span]
    set yrange [y_middle - 0.57 * span:y_middle + 0.57 * span]
    eval place(left, bottom, panel_height, panel_height)
    vertices = routes + 1
    roads = routes + 2
    widths = 12
    width_class(times) = times >= 1 ? widths : ceil(widths * sqrt(times))
    plot data index roads using 1:2:3:4 with vectors nohead lw 0.4 lc rgb '#cdbf9c', \
        data index vertices using 1:2 with points pt 7 ps 0.4 * dot lw 0.1 lc rgb '#888888', \
        data index 0 using 1:($6 > 0 ? $2 : NaN):3:4 with vectors nohead ls 2 lw 0.35, \
        for [class = 1:widths] data index 0 using 1:($6 == 0 && width_class($5) == class ? $2 : NaN):3:4 \
            with vectors nohead lw 0.25 + 3.0 * (class / real(widths))**2 lc rgb '#300072b2', \
        data index vertices using 1:(dot < 1 ? NaN : $2) with points pt 7 ps 0.4 lc rgb '#333333', \
        data index vertices using 1:($3 > 0 ? $2 : NaN) with points ls 3 lw 0.5 ps 0.9, \
        data index vertices using 1:2:(sites > 0 ? plain(site[int($0) + 1]) : '') \
            with labels offset 0, 0.7 font font(6)
    side = panel_height / 2.0 - 11
    do for [i = 1:routes] {
        unset label
        unset arrow
        x0 = left + panel_height + 14 + (side + 18) * ((i - 1) % 2)
        y0 = bottom + (i <= 2 ? side + 12 : 0)
        eval place(x0, y0, side, side)
        set label plain(route[i]) at screen sx(x0 + side / 2), sy(y0 + side + 5) center font font(7)
        plot data index roads using 1:2:3:4 with vectors nohead lw 0.25 lc rgb '#cdbf9c', \
            data index vertices using 1:2 with points pt 7 ps 0.22 * dot lw dot lc rgb '#999999', \
            data index vertices using 1:(column(3 + i) > 0 ? $2 : NaN) with points ls 4 lw 0.5 ps 0.45 * dot, \
            data index i using 1:($6 > 0 ? $2 : NaN):3:4 with vectors nohead ls 2, \
            data index i using 1:($6 > 0 ? NaN : $2):3:4 with vectors nohead ls 1, \
            data index i using 1:($6 > 0 || $3**2 + $4**2 < (0.04 * span)**2 ? NaN : $2):($3 * 0.6):($4 * 0.6) \
                with vectors filled size graph 0.04, 20 fixed ls 1 lw 0.4, \
            data index vertices using 1:($3 > 0 ? $2 : NaN) with points ls 3 lw 0.5 ps 0.6
    }
    unset label
