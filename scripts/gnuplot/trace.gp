    # Each solver's cost and lower bound against time.
    plot for [i = 1:runs] data index (i - 1) using 1:3 with steps ls i dt (3,2), \
        for [i = 1:runs] data index (i - 1) using 1:2 with steps ls i, \
        for [i = 1:runs] data index (i - 1) using 1:($4 > 0 ? $2 : NaN) with points ls i lw 0.6
