    # A bar for each size. Layer 0 is the ratio, and each step of the proof multiplies it.
    upto(k) = k < 0 ? 1 : upto(k - 1) * column(3 + k)
    within(v) = smaller(larger(v, y_low), y_high)
    half = 0.42
    size = smaller(6, panel_width / (choices + 0.1) * 2 * half / 2.7)
    is_roomy(k) = size >= 4.5 && log(within(upto(k)) / within(upto(k - 1))) * panel_height \
        >= (size + 0.5) * log(y_high / y_low)
    figure(v) = sprintf(v < 9.95 ? '%.1f' : '%.0f', v)
    is_dark(k) = k % 2 == 0
    do for [p = 1:panels] {
        eval enter(p)
        plot for [k = 0:steps] data index (p - 1) \
                using 1:(y_low):($1 - half):($1 + half):(within(upto(k - 1))) \
                :($11 > 0 ? within(upto(k)) : NaN) \
                with boxxyerror fill solid noborder fillcolor ls steps + 2 - k, \
            data index (p - 1) using ($1 - half):10:(2 * half):(0) with vectors nohead ls 1, \
            for [k = 0:steps] data index (p - 1) \
                using 1:(sqrt(within(upto(k)) * within(upto(k - 1)))) \
                :($11 > 0 && is_roomy(k) ? (k ? '×' : '').figure(column(3 + k)) : '') \
                with labels font font(size) textcolor rgb (is_dark(k) ? 'white' : 'black'), \
            data index (p - 1) using 1:10:($11 > 0 && size >= 4.5 ? figure($10) : '') \
                with labels offset 0, 0.5 font font(size)
    }
