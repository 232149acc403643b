# The frame that all figures share. Line style i belongs to key[i], and pale[i] is its pale colour.
data = './'.name.'.dat'

# The SVG terminal takes &#x for the start of a character's code.
plain(s) = format ne 'svg' || !strstrt(s, '&#x') ? s : \
    s[1:strstrt(s, '&#x')].'#x26;'.plain(s[strstrt(s, '&#x') + 1:])

is_at(side) = strstrt(key_place, side)
key_left = is_at('left') ? left + 4 : is_at('-right') ? right - key_width : \
    is_at('right') ? right + 6 : (width - key_width) / 2
key_top = is_at('below') ? foot - 2 : is_at('above') ? height - heading_height - 1 : \
    is_at('bottom') ? bottom + key_height + 3 : is_at('top') ? top - 1 : \
    (bottom + top + key_height) / 2

do for [format in formats] {
    if (format ne 'svg' && !strstrt(GPVAL_TERMINALS, format.'cairo')) {
        exit error 'PDF and PNG need a gnuplot with cairo; install one (on Debian, gnuplot-nox)'
    }
    if (format eq 'pdf') {
        set terminal pdfcairo noenhanced size zoom * width / 72.0, zoom * height / 72.0 \
            font font(7) fontscale 0.75 linewidth 2 dashlength 2.5 rounded
    }
    if (format eq 'svg') {
        set terminal svg noenhanced size int(zoom * width + 0.5), int(zoom * height + 0.5) dynamic \
            font font(7) dashlength 1.7 rounded background 'white'
    }
    if (format eq 'png') {
        set terminal pngcairo noenhanced \
            size int(3 * zoom * width + 0.5), int(3 * zoom * height + 0.5) \
            font font(7) fontscale 2.25 linewidth 3 pointscale 3 dashlength 2.5 rounded
    }
    set output './'.name.'.'.format
    set multiplot
    set border 3 back lw 0.5 lc rgb '#333333'
    set tics nomirror out scale 0.4, 0.22 textcolor rgb 'black'
    set xtics offset 0, (format eq 'svg' ? 0.6 : 0.35)
    set format '%g'
    set grid noxtics ytics back lt 1 lw 0.35 lc rgb '#e0e0e0'
    set clip two
    unset key
    do for [axis in axes] { eval set_axis(axis, axis) }
    eval enter(1)

# Further commands of your own, such as ticks, go here.

    # The plot goes here.

    # The words lie over a last plot, which is empty.
    set label plain(heading) at screen 0.5, sy(height - 7) center font font(8)
    do for [p = 1:panels] {
        set label plain(panel[p]) at screen sx(start(p) + panel_width / 2), \
            sy(base(p) + row_height - 28 + 8 * line_count(panel[p]) - 8 * title_lines + 7) center
    }
    do for [i = 1:keys] {
        at = key_left + key_x[i]; level = sy(key_top - key_line * (key_row[i] + 0.5))
        set arrow from screen sx(at), level to screen sx(at + key_sample), level nohead ls i
        set label '' at screen sx(at + key_sample / 2.0), level point ls i front
        set label plain(key[i]) at screen sx(at + key_sample + 2.5), level font font(key_size)
    }
    do for [i = 1:notes] {
        set label plain(note[i]) at screen sx(3), sy(5 + 7.5 * (notes - i)) font font(6) \
            textcolor rgb '#555555'
    }
    set label plain(x_label) at screen sx((left + right - far_width) / 2.0), sy(bottom - 18) \
        center font fitted(x_label, 8, right - far_width - left + 10)
    set label plain(y_label) at screen sx(5), sy((bottom + top) / 2.0) \
        center rotate by 90 font fitted(y_label, 8, top - bottom + 10)
    unset border; unset tics; unset grid; unset logscale; unset object
    plot [0:1][0:1] 2
    unset label; unset arrow
    unset multiplot
    unset output
}
