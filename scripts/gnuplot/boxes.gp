    # A box for each row, from the top down, and a pale bar for what is proved.
    set yrange [rows + 0.6:0.4]
    unset ytics
    set grid xtics noytics
    do for [i = 1:rows] { set label plain(row[i]) at screen sx(left - 4), first i right }
    within(v) = smaller(larger(v, x_low), x_high)
    seen(least, most) = most < x_low || least > x_high ? NaN : within(least)
    plot for [i = 1:(bounds && !has_far ? rows : 0)] data index (i - 1) \
            using (seen($6, $7)):(i):(within($7) - within($6)):(0) \
            with vectors nohead lw 4.5 lc rgb pale[i], \
        for [i = 1:rows] data index (i - 1) using (seen($1, $5)):(i):(within($5) - within($1)):(0) \
            with vectors nohead ls i lw 0.6 dt solid, \
        for [i = 1:rows] data index (i - 1) \
            using (seen($2, $4)):(i):(within($2)):(within($4)):(i - 0.3):(i + 0.3) \
            with boxxyerror fill solid noborder lc rgb 'white', \
        for [i = 1:rows] data index (i - 1) \
            using (seen($2, $4)):(i):(within($2)):(within($4)):(i - 0.3):(i + 0.3) \
            with boxxyerror fill empty ls i lw 0.6 dt solid, \
        for [i = 1:rows] data index (i - 1) using 3:(i) with points ls i lw 0.6, \
        for [i = 1:rows] data index (i - 1) \
            using (x_high):(i - 0.3):($5 > x_high ? sprintf('to %.3g', $5) : '') \
            with labels right font font(6)
    unset label
    if (has_far) {
        eval set_axis('x', 'b')
        eval place(right - far_width + 9, bottom, far_width - 9, panel_height)
        set border 1
        set object rectangle from graph 0, 0 to graph 1, 1 behind fc rgb '#f4f4f4' fs solid noborder
        plot NaN, for [i = 1:rows] data index (i - 1) using 6:(i):($7 - $6):(0) \
                with vectors nohead lw 4.5 lc rgb pale[i], \
            for [i = 1:rows] for [c = 6:7] data index (i - 1) using c:(i - 0.25):(0):(0.5) \
                with vectors nohead ls i lw 0.7 dt solid
        set label 'bound' at screen sx(right - far_width / 2 + 4), sy(bottom - 18) \
            center font font(8)
    }
