import { groupBy } from '../util/group.js'

/** What brings a package that a project looks for. */
export interface KnownPackage {
  /** As the project names it. */
  name: string
  apt: string
  /** Absent if macOS has it, or does without. */
  brew?: string
  /** A project without it often just has no tests. */
  isForTests?: boolean
  /** GitHub's runners have it on every system, and the images of compilers do not. */
  isOnRunners?: boolean
}

// The names are those for find_package and pkg-config, and those of a header or a library.
// prettier-ignore
const PACKAGES: [names: string, apt: string, brew?: string][] = [
  ['ZLIB z', 'zlib1g-dev'],
  ['BZip2 bz2 bzlib', 'libbz2-dev'],
  ['CURL', 'libcurl4-openssl-dev'],
  ['EXPAT', 'libexpat1-dev'],
  ['LibXml2 libxml-2.0 libxml', 'libxml2-dev'],
  ['SQLite3', 'libsqlite3-dev'],
  ['Curses ncurses', 'libncurses-dev'],
  ['OpenGL', 'libgl-dev'],
  ['OpenSSL ssl crypto', 'libssl-dev', 'openssl'],
  ['LibLZMA', 'liblzma-dev', 'xz'],
  ['zstd', 'libzstd-dev', 'zstd'],
  ['lz4', 'liblz4-dev', 'lz4'],
  ['PNG', 'libpng-dev', 'libpng'],
  ['JPEG jpeglib', 'libjpeg-dev', 'jpeg-turbo'],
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
  ['libsodium', 'libsodium-dev', 'libsodium'],
  ['LibUSB libusb-1.0', 'libusb-1.0-0-dev', 'libusb'],
  ['glfw3', 'libglfw3-dev', 'glfw'],
  ['Eigen3 Eigen', 'libeigen3-dev', 'eigen'],
  ['fmt', 'libfmt-dev', 'fmt'],
  ['spdlog', 'libspdlog-dev', 'spdlog'],
  ['nlohmann_json nlohmann', 'nlohmann-json3-dev', 'nlohmann-json'],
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
  ['Snappy', 'libsnappy-dev', 'snappy'],
  ['glog', 'libgoogle-glog-dev', 'glog'],
  ['glm', 'libglm-dev', 'glm'],
  ['range-v3', 'librange-v3-dev', 'range-v3'],
  ['Microsoft.GSL', 'libmsgsl-dev', 'cpp-gsl'],
  ['RapidJSON', 'rapidjson-dev', 'rapidjson'],
  ['jsoncpp', 'libjsoncpp-dev', 'jsoncpp'],
  ['cJSON', 'libcjson-dev', 'cjson'],
  ['tinyxml2', 'libtinyxml2-dev', 'tinyxml2'],
  ['pugixml', 'libpugixml-dev', 'pugixml'],
  ['CLI11', 'libcli11-dev', 'cli11'],
  ['cxxopts', 'libcxxopts-dev', 'cxxopts'],
  ['asio', 'libasio-dev', 'asio'],
  ['MbedTLS mbedcrypto', 'libmbedtls-dev', 'mbedtls'],
  ['GnuTLS', 'libgnutls28-dev', 'gnutls'],
  ['LibArchive', 'libarchive-dev', 'libarchive'],
  ['GSL', 'libgsl-dev', 'gsl'],
  ['MPFR', 'libmpfr-dev', 'mpfr'],
  ['HDF5', 'libhdf5-dev', 'hdf5'],
  ['GIF gif_lib', 'libgif-dev', 'giflib'],
  ['Lua', 'liblua5.4-dev', 'lua'],
  ['Readline', 'libreadline-dev', 'readline'],
  ['ZeroMQ zmq', 'libzmq3-dev', 'zeromq'],
  ['PCAP', 'libpcap-dev'],
  ['uuid LibUUID', 'uuid-dev'],
  ['ALSA asound', 'libasound2-dev'],
  ['X11', 'libx11-dev'],
  ['udev', 'libudev-dev'],
  ['Ruby', 'ruby', 'ruby'],
  ['Valgrind', 'valgrind'],
  ['Gettext', 'gettext', 'gettext'],
  ['NASM', 'nasm', 'nasm'],
  ['gperf', 'gperf'],
  ['ragel', 'ragel', 'ragel'],
  ['re2c', 're2c', 're2c'],
  ['BISON', 'bison', 'bison'],
  ['FLEX', 'flex', 'flex'],
  ['Doxygen', 'doxygen,graphviz', 'doxygen,graphviz'],
  ['Boost', 'libboost-all-dev', 'boost'],
]

// prettier-ignore
const TEST_FRAMEWORKS: typeof PACKAGES = [
  ['GTest gtest_main gmock gmock_main', 'libgtest-dev,libgmock-dev', 'googletest'],
  ['Catch2 catch2-with-main', 'catch2', 'catch2'],
  ['doctest', 'doctest-dev', 'doctest'],
  ['cmocka', 'libcmocka-dev', 'cmocka'],
  ['Check', 'check', 'check'],
  ['CUnit', 'libcunit1-dev', 'cunit'],
  ['CppUnit', 'libcppunit-dev', 'cppunit'],
  ['CppUTest', 'libcpputest-dev', 'cpputest'],
  ['Criterion', 'libcriterion-dev', 'criterion'],
  ['CxxTest', 'cxxtest', 'cxxtest'],
  ['UnitTest++', 'libunittest++-dev', 'unittest-cpp'],
]

const RUNNER_PROGRAMS: typeof PACKAGES = [
  ['Python Python3 PythonInterp', 'python3'],
  ['Perl', 'perl'],
  ['PkgConfig pkg-config', 'pkg-config'],
]

/** Letter case and a leading `lib` do not count. */
export const plainName = (name: string) => name.toLowerCase().replace(/^lib/, '')

export function knownPackage(name: string): KnownPackage | undefined {
  const entry = [...PACKAGES, ...TEST_FRAMEWORKS, ...RUNNER_PROGRAMS].find(([names]) =>
    names.split(' ').map(plainName).includes(plainName(name)),
  )
  if (!entry) return undefined
  const [, apt, brew] = entry
  return {
    name,
    apt,
    brew,
    isForTests: TEST_FRAMEWORKS.includes(entry),
    isOnRunners: RUNNER_PROGRAMS.includes(entry),
  }
}

/** Each package once, however many of its names there are. */
export const knownAmong = (names: string[]): KnownPackage[] =>
  [
    ...groupBy(
      names.flatMap((name) => knownPackage(name) ?? []),
      ({ apt }) => apt,
    ).values(),
  ].map(([first]) => first!)

/** "apt: libssl-dev; Homebrew: openssl". */
export const describePackage = ({ apt, brew }: KnownPackage) =>
  `apt: ${apt}${brew ? `; Homebrew: ${brew}` : ''}`

/** What a package manager installs for some packages. */
export const namesFor = (manager: 'apt' | 'brew', known: KnownPackage[]): string[] =>
  known.flatMap((each) => each[manager]?.split(',') ?? [])
