    # A performance profile.
    plot for [i = solvers:1:-1] data index (i - 1) \
            using (smaller($1, x_high)):(share = $0 == 0 || $1 <= x_high ? $2 : share) \
            with steps ls i, \
        for [i = solvers:1:-1] data index (solvers + i - 1) using 1:2 with points ls i lw 0.6
