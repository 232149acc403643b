sources += files(
  'names.c',
  'prose.c',
  'provenance.c',
  'shell_words.c',
)

configure_file(output: 'build_config.h', configuration: {
  'ISOBENCH_VERSION': '"@0@"'.format(meson.project_version()),
  'ISOBENCH_COMPILER': '"@0@ @1@, @2@"'.format(cc.get_id(), cc.version(), get_option('buildtype')),
  'INIH_HAS_RUNTIME_OPTIONS': (inih.type_name() != 'internal'
    and cc.has_header_symbol('ini.h', 'ini_max_line', dependencies: inih)).to_int(),
})
sources += vcs_tag(command: [find_program('identify-source')], fallback: 'unknown unknown',
  input: 'source_id.c.in', output: 'source_id.c')
