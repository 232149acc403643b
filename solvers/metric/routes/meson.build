sources += files(
  'one_tree.c',
  'own_routes.c',
  'route_starts.c',
  'walks.c',
)
