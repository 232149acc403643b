    # A strategy's tree from the top down, with a disc for each regret and a letter on the greatest.
    unset tics
    unset grid
    unset border
    set xrange [-0.03:1.03]
    rim = 14.0 * deepest / panel_height
    set yrange [deepest + rim / 3:-rim]
    widths = 10
    disc(share) = (format eq 'svg' ? 2.9 : 3.6) * sqrt(share)
    plot for [class = 1:widths] data index 0 using 1:(ceil(widths * sqrt($5 > 1 ? 1 : $5)) == class ? $2 : NaN):3:4 \
            with vectors nohead ls 1 lw 0.25 + 2.2 * (class / real(widths))**2, \
        data index 1 using 1:($5 > 0 ? NaN : $2):(disc($4)) with points pt 6 ps variable lw 0.5 lc rgb '#d55e00', \
        data index 1 using 1:($3 > 0 ? $2 : NaN):(disc($3) < 0.15 ? 0.15 : disc($3)) \
            with points pt 7 ps variable lw 0.1 lc rgb '#20e8863a', \
        data index 2 using 1:2:($3 > 0 ? 'ABCDE'[int($3):int($3)] : '') with labels font font(8)
