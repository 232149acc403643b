# The layout, from the foot up. Each panel may have a title, and that of the bounds above it.
if (!exists('panels')) { panels = 1; across = 1; array panel[1] = [''] }
across = smaller(across, panels)
down = (panels + across - 1) / across
title_lines = 0
do for [p = 1:panels] { title_lines = larger(title_lines, line_count(panel[p])) }
notes_height = notes > 0 ? 2 + 7.5 * notes : 0
foot = 1 + notes_height + key_takes('below', key_height + 2)
bottom = foot + (axes ne '' ? 13 : 4) + (x_label ne '' ? 11 : 0)
heading_height = heading ne '' ? 3 + 10 * line_count(heading) : 0
head = heading_height + key_takes('above', key_height + 3)
far_share = has_far && !rows ? 0.36 : 0
far_gap = has_far && !rows ? 7 : 0
overhead = far_gap + 4 + 8 * title_lines
if (exists('plot_height')) {
    panel_height = plot_height / zoom
    height = bottom + head + down * ((1 + far_share) * panel_height + overhead + 14) - 14
} else {
    height = height / zoom
    panel_height = ((height - bottom - head + 14.0) / down - overhead - 14) / (1 + far_share)
}
row_height = (1 + far_share) * panel_height + overhead + 14
top = bottom + (down - 1) * row_height + panel_height
right = width - 5 - key_takes('right', key_width + 2)
far_width = has_far && rows ? 0.27 * width : 0
label_room = 0
do for [i = 1:rows] { label_room = larger(label_room, 7 * text_width(row[i])) }
lay_across = "left = (y_label ne '' ? 12 : 1) + label_room + 4; \
    panel_width = (right - far_width - left + 6.0) / across - 6"
eval lay_across

sx(points) = points / real(width)
sy(points) = points / real(height)
place(x, y, w, h) = sprintf('set margins at screen %f, at screen %f, at screen %f, at screen %f', \
    sx(x), sx(x + w), sy(y), sy(y + h))
start(p) = left + (p - 1) % across * (panel_width + 6)
base(p) = bottom + (down - 1 - (p - 1) / across) * row_height
# Only the first panel of a row has labels on its left.
enter(p) = place(start(p), base(p), panel_width, panel_height). \
    sprintf('; set ytics offset %g, 0', (p - 1) % across == 0 ? 0.7 : -1000)
