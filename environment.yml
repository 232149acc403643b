# All that isobench needs, without root. Meson adds inih and libcsv; see subprojects/.
name: isobench
channels:
  - conda-forge
  - nodefaults
dependencies:
  - c-compiler
  - meson
  - ninja
  - pkg-config
  - glpk
  - gsl
  - jansson
  - libiconv
  - libunistring
  - zlib
  - gnuplot
  # For the Python package.
  - python
  - pip
  - meson-python
  - pandas
