# Lengths are in points at a font_size of 8, and grow with it.
zoom = font_size / 8.0
width = width / zoom
font(size) = sprintf('Helvetica,%.2f', size * zoom)
# Enough for DejaVu Sans, the widest font that stands in for Helvetica.
em(c) = strstrt("ijlIJ.,:;'|/ ", c) ? 0.32 : strstrt('frt-()[]₂', c) ? 0.39 : \
    strstrt('mwMW+=±×−%@&#…', c) ? 0.88 : strstrt('scz', c) ? 0.54 : 0.635
text_width(s) = sum [k = 1:strlen(s)] em(s[k:k])
least_size = 5 / larger(1, zoom)
fitting(s, size, room) = larger(least_size, smaller(size, room / (0.01 + text_width(s))))
fitted(s, size, room) = font(fitting(s, size, room))
line_count(s) = s eq '' ? 0 : strstrt(s, "\n") ? 1 + line_count(s[strstrt(s, "\n") + 1:]) : 1

# The key stands in columns, each as wide as its own labels, or runs on in lines if that saves one.
# key_place is 'below', 'above', 'right', 'none', or a corner of the plot, as in 'top-left'.
if (key_place eq 'none') { keys = 0 }
key_size = 6.5; key_line = 8.5; key_sample = exists('steps') ? 8 : 14
do for [i = 1:keys] { key_size = fitting(key[i], key_size, width - key_sample - 5) }
array key_widths[keys + 1]; array key_x[keys + 1]; array key_row[keys + 1]
do for [i = 1:keys] { key_widths[i] = key_sample + 2.5 + key_size * text_width(key[i]) }
widest(a, b) = a == b ? key_widths[a] : larger(widest(a, (a + b) / 2), widest((a + b) / 2 + 1, b))
key_offset(columns) = sum [c = 0:columns - 1] \
    (5 + widest(c * key_rows + 1, smaller((c + 1) * key_rows, keys)))
key_span(rows) = key_offset((keys + rows - 1) / rows) - 5
key_runs_on = key_place eq 'below' || key_place eq 'above'
key_rows = key_runs_on ? 1 : larger(1, keys)
while (key_rows < keys && key_span(key_rows) > width - 2) { key_rows = key_rows + 1 }
key_lines = 1; at = 0; key_width = 0
do for [i = 1:keys] {
    if (at > 0 && at + key_widths[i] > width - 2) { key_lines = key_lines + 1; at = 0 }
    key_x[i] = at; key_row[i] = key_lines - 1
    key_width = larger(key_width, at + key_widths[i]); at = at + key_widths[i] + 6
}
if (keys && (!key_runs_on || key_rows <= larger(3, key_lines))) {
    key_lines = key_rows; key_width = key_span(key_rows)
    do for [i = 1:keys] {
        key_x[i] = key_offset((i - 1) / key_rows); key_row[i] = (i - 1) % key_rows
    }
}
key_height = keys ? key_lines * key_line : 0
key_takes(place, room) = key_place eq place && keys ? room : 0
