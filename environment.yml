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
  - gmp
  - gsl
  - jansson
  - libblas=*=*netlib  # for GSL; OpenBLAS would start a thread per core in every process
  - libiconv
  - libunistring
  - zlib
  - gnuplot
  # For the Python package.
  - python
  - pip
  - meson-python
  - pandas
