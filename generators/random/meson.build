sources += files(
  'circuit.c',
  'demand.c',
  'distinct_demands.c',
  'euclidean.c',
  'file_map.c',
  'graph.c',
  'map.c',
  'random_family.c',
  'sensors.c',
  'star.c',
  'tree.c',
  'zones.c',
)
