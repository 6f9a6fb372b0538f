/** What brings a package that a project looks for. */
export interface KnownPackage {
  /** As `find_package` or pkg-config names it. */
  name: string
  apt: string
  /** Absent if macOS has it. */
  brew?: string
  /** A project without it often just has no tests. */
  isForTests?: boolean
}

// prettier-ignore
const PACKAGES: [names: string, apt: string, brew?: string][] = [
  ['ZLIB', 'zlib1g-dev'],
  ['BZip2', 'libbz2-dev'],
  ['CURL libcurl', 'libcurl4-openssl-dev'],
  ['EXPAT', 'libexpat1-dev'],
  ['LibXml2 libxml-2.0', 'libxml2-dev'],
  ['SQLite3', 'libsqlite3-dev'],
  ['Curses ncurses', 'libncurses-dev'],
  ['OpenGL', 'libgl-dev'],
  ['OpenSSL libssl libcrypto', 'libssl-dev', 'openssl'],
  ['LibLZMA liblzma', 'liblzma-dev', 'xz'],
  ['zstd libzstd', 'libzstd-dev', 'zstd'],
  ['lz4 liblz4', 'liblz4-dev', 'lz4'],
  ['PNG libpng', 'libpng-dev', 'libpng'],
  ['JPEG libjpeg', 'libjpeg-dev', 'jpeg-turbo'],
  ['TIFF', 'libtiff-dev', 'libtiff'],
  ['Freetype freetype2', 'libfreetype-dev', 'freetype'],
  ['ICU', 'libicu-dev', 'icu4c'],
  ['Ogg', 'libogg-dev', 'libogg'],
  ['SndFile', 'libsndfile1-dev', 'libsndfile'],
  ['FFTW fftw3 fftw3f', 'libfftw3-dev', 'fftw'],
  ['GMP', 'libgmp-dev', 'gmp'],
  ['PCRE2 libpcre2-8', 'libpcre2-dev', 'pcre2'],
  ['YAML yaml-0.1', 'libyaml-dev', 'libyaml'],
  ['json-c', 'libjson-c-dev', 'json-c'],
  ['jansson', 'libjansson-dev', 'jansson'],
  ['Libevent', 'libevent-dev', 'libevent'],
  ['libsodium sodium', 'libsodium-dev', 'libsodium'],
  ['LibUSB libusb-1.0', 'libusb-1.0-0-dev', 'libusb'],
  ['glfw3', 'libglfw3-dev', 'glfw'],
  ['Eigen3', 'libeigen3-dev', 'eigen'],
  ['fmt', 'libfmt-dev', 'fmt'],
  ['spdlog', 'libspdlog-dev', 'spdlog'],
  ['nlohmann_json', 'nlohmann-json3-dev', 'nlohmann-json'],
  ['yaml-cpp', 'libyaml-cpp-dev', 'yaml-cpp'],
  ['gflags', 'libgflags-dev', 'gflags'],
  ['absl', 'libabsl-dev', 'abseil'],
  ['TBB', 'libtbb-dev', 'tbb'],
  ['Protobuf', 'libprotobuf-dev,protobuf-compiler', 'protobuf'],
  ['libuv', 'libuv1-dev', 'libuv'],
  ['glib-2.0', 'libglib2.0-dev', 'glib'],
  ['SDL2', 'libsdl2-dev', 'sdl2'],
  ['Qt5', 'qtbase5-dev', 'qt@5'],
  ['Qt6', 'qt6-base-dev', 'qt'],
  ['BLAS LAPACK', 'liblapack-dev'],
  ['MPI', 'libopenmpi-dev', 'open-mpi'],
  ['benchmark', 'libbenchmark-dev', 'google-benchmark'],
  ['BISON', 'bison', 'bison'],
  ['FLEX', 'flex', 'flex'],
  ['Doxygen', 'doxygen,graphviz', 'doxygen,graphviz'],
  ['Boost', 'libboost-all-dev', 'boost'],
]

// prettier-ignore
const TEST_FRAMEWORKS: typeof PACKAGES = [
  ['GTest gmock', 'libgtest-dev,libgmock-dev', 'googletest'],
  ['Catch2', 'catch2', 'catch2'],
  ['doctest', 'doctest-dev', 'doctest'],
  ['cmocka', 'libcmocka-dev', 'cmocka'],
  ['Check', 'check', 'check'],
  ['CUnit', 'libcunit1-dev', 'cunit'],
  ['CppUnit', 'libcppunit-dev', 'cppunit'],
]

export function knownPackage(name: string): KnownPackage | undefined {
  const row = [...PACKAGES, ...TEST_FRAMEWORKS].find(([names]) =>
    names.toLowerCase().split(' ').includes(name.toLowerCase()),
  )
  return row && { name, apt: row[1], brew: row[2], isForTests: TEST_FRAMEWORKS.includes(row) }
}

/** The package whose absence is the first error in CMake's output. */
export function missingPackageIn(output: string): string | undefined {
  const start = output.search(/^CMake Error/m)
  if (start < 0) return undefined
  const error = /^.*(\n( .*)?\r?$)*/m.exec(output.slice(start))![0].replace(/\s+/g, ' ')
  const [, ...names] =
    /Could NOT find ([\w+-]+)|configuration file provided by "([^"]+)"/.exec(error) ??
    (/required packages? (was|were) not found/.test(error)
      ? /No package '([^']+)' found|Package '([^']+)', .* not found/.exec(output)
      : undefined) ??
    []
  return names.find(Boolean)
}

/** "apt: libssl-dev; Homebrew: openssl". */
export const describePackage = ({ apt, brew }: KnownPackage) =>
  `apt: ${apt}${brew ? `; Homebrew: ${brew}` : ''}`
