sources += files(
  'failures.c',
  'fields.c',
  'plan_json.c',
  'reader.c',
  'record.c',
  'upgrade.c',
  'writer.c',
)
