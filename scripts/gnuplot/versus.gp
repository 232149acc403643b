    # One solver against another.
    set grid xtics ytics
    set label plain(above) at screen sx(left + 2), sy(top - 3)
    set label tied at screen sx(right), sy(top - 3) right
    set label plain(below) at screen sx(right), sy(bottom + 19) right front
    set tmargin at screen sy(top - 8)
    plot x with lines lw 0.5 lc rgb '#888888', \
        data using 1:2 with points ls 1 lw 0.4 ps 0.4
    unset label
