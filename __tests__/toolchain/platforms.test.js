import { DiagnosticCollector } from '../../src/cmake/diagnostics.js'
import { quoteFlag } from '../../src/cmake/flag-variables.js'
import { keyOf } from '../../src/cmake/graph/graph.js'
import { whyOpaque } from '../../src/cmake/graph/read.js'
import { lookUp, mergeEnvironments } from '../../src/host/environment.js'
import { expandAlias } from '../../src/toolchain/flags.js'
import { compilerNames, driverPair, identify } from '../../src/toolchain/identify.js'
import { vcvarsArgument, vcvarsProblem } from '../../src/toolchain/msvc.js'
import { compilerPackage } from '../../src/toolchain/packages.js'
import { planTarget } from '../../src/toolchain/target.js'
import { needs, outputOf } from '../support/tools.js'

// These compilers and systems cannot run here, so their logic is tested on its own.
const macros = (object) => new Map(Object.entries(object).map(([name, value]) => [name, String(value)]))
const APPLE = {
  __GNUC__: 4,
  __clang_major__: 17,
  __clang_minor__: 0,
  __apple_build_version__: 17000013,
  __APPLE__: 1,
  __aarch64__: 1,
}
const MSVC = { _MSC_VER: 1944, _WIN32: 1, _M_X64: 100 }
const BREW = { __GNUC__: 15, __GNUC_MINOR__: 1, __APPLE__: 1, __aarch64__: 1 }
const [MAC, WINDOWS] = [
  { system: 'mac', architecture: 'arm64' },
  { system: 'windows', architecture: 'x86_64' },
]

test.each([
  ['/usr/bin/g++', APPLE, 'apple-clang++17.0'],
  ['/opt/homebrew/bin/g++-15', BREW, 'g++15.1'],
  ['icpx', { __GNUC__: 4, __clang_major__: 19, __INTEL_LLVM_COMPILER: 20250100 }, 'icpx2025.1'],
  ['icpc', { __GNUC__: 9, __INTEL_COMPILER: 1610 }, 'icpc16.1'],
  ['icpc', { __GNUC__: 9, __INTEL_COMPILER: 2021, __INTEL_COMPILER_UPDATE: 10 }, 'icpc2021.10'],
  ['C:\\VC\\cl.exe', MSVC, 'msvc19.44'],
])('%s is named by its macros', (file, defined, name) => {
  expect(compilerNames(identify(macros(defined), false), file, true).name).toBe(name)
})

test.each([
  ['g++-15', 'g++-15', 'gcc-15'],
  ['gcc', 'g++', 'gcc'],
  ['clang-18', 'clang++-18', 'clang-18'],
  ['clang++.exe', 'clang++.exe', 'clang.exe'],
  ['x86_64-w64-mingw32-g++-posix', 'x86_64-w64-mingw32-g++-posix', 'x86_64-w64-mingw32-gcc-posix'],
  ['icx', 'icpx', 'icx'],
  ['clang-cl.exe', 'clang-cl.exe', 'clang-cl.exe'],
])('%s has its drivers', (file, cxx, c) => {
  expect(driverPair(file)).toEqual({ cxx, c })
})

needs('clang').each([
  ['powerpc', 'ppc'],
  ['powerpc64', 'ppc64'],
  ['powerpc64le', 'ppc64le'],
  ['mips', 'mips'],
  ['mipsel', 'mipsel'],
  ['mips64el', 'mips64el'],
  ['riscv32', 'riscv32'],
  ['sparc64', 'sparc64'],
])('a compiler for %s builds for %s', async (processor, architecture) => {
  const defined = await outputOf('clang', [`--target=${processor}-linux-gnu`, '-E', '-dM', '-'])
  const all = new Map([...defined.matchAll(/^#define (\w+) (.*)/gm)].map((line) => line.slice(1)))
  expect(identify(all, false).target).toEqual({ system: 'linux', architecture })
})

describe('targets', () => {
  const target = (system, architecture, defined, host, cl) =>
    planTarget({ system, architecture }, identify(macros(defined), cl), host)

  test('on a Mac', () => {
    expect(target('mac', 'universal', APPLE, MAC)).toEqual({
      flags: [],
      variables: ['CMAKE_OSX_ARCHITECTURES=arm64;x86_64'],
      runnable: true,
    })
    expect(target('mac', 'x86_64', APPLE, MAC).variables).toEqual(['CMAKE_OSX_ARCHITECTURES=x86_64'])
    expect(target('ios', 'arm64', APPLE, MAC)).toMatchObject({
      variables: ['CMAKE_OSX_ARCHITECTURES=arm64', 'CMAKE_SYSTEM_NAME=iOS'],
      runnable: false,
    })
    expect(target('mac', 'x86_64', BREW, MAC)).toMatch('the compiler builds for arm64')
  })

  test('on Windows', () => {
    const clangCl = { ...MSVC, __clang_major__: 19 }
    expect(target('windows', 'x86', { _MSC_VER: 1944, _WIN32: 1, _M_IX86: 600 }, WINDOWS)).toEqual({
      flags: [],
      variables: [],
      runnable: true,
    })
    expect(target('windows', 'x86', clangCl, WINDOWS, true).flags).toEqual(['--target=i686-pc-windows-msvc'])
    expect(target('windows', 'arm64', { _MSC_VER: 1944, _WIN32: 1, _M_ARM64: 1 }, WINDOWS)).toMatchObject({
      variables: ['CMAKE_SYSTEM_NAME=Windows', 'CMAKE_SYSTEM_PROCESSOR=ARM64'],
      runnable: false,
    })
  })

  test('static_stdlib asks nothing of a Mac that it cannot do', () => {
    const flags = (defined) => expandAlias('static_stdlib', identify(macros(defined), false), {})
    expect([flags(APPLE), flags(BREW)]).toEqual([[], ['-static-libstdc++', '-static-libgcc']])
  })

  test('a sanitizer that the compiler lacks is an error', () => {
    expect(() => expandAlias('ubsan', identify(macros(MSVC), true), {})).toThrow(
      'msvc for windows has no ubsan',
    )
    expect(() => expandAlias('msan', identify(macros(APPLE), false), {})).toThrow('has no msan')
  })
})

test('vcvarsall is asked for the right host and target, and judged by what it left', () => {
  expect(
    [
      ['x86_64', 'x86_64'],
      ['x86_64', 'arm64'],
      ['arm64', 'x86'],
    ].map((pair) => vcvarsArgument(...pair)),
  ).toEqual(['x64', 'x64_arm64', 'arm64_x86'])
  expect(vcvarsProblem('ok', { vscmd_arg_tgt_arch: 'x64' }, 'x86_64')).toBeUndefined()
  expect(
    vcvarsProblem('[ERROR:vcvars.bat] Toolset not found\r\n', { VSCMD_ARG_TGT_ARCH: 'x64' }, 'x86_64'),
  ).toBe('[ERROR:vcvars.bat] Toolset not found')
  expect(vcvarsProblem('', { VSCMD_ARG_TGT_ARCH: 'x86' }, 'x86_64')).toBe('it set no target')
})

test("Windows' names ignore case", () => {
  expect(mergeEnvironments([{ Path: 'a' }, { PATH: 'b' }], true)).toEqual({ Path: 'b' })
  expect(lookUp({ Path: 'a' }, 'PATH', true)).toBe('a')
  expect(keyOf('D:\\Work\\build', '..\\Src\\A.h', true)).toBe(keyOf('d:/work', 'SRC/a.H', true))
  expect(quoteFlag('/IC:\\my dir\\', true)).toBe('"/IC:\\my dir\\\\"')
})

test('only generators whose reads are known are cached', () => {
  const cached = (generator, version) => whyOpaque(generator, { version }) === undefined
  expect([cached('Ninja', '3.16.0'), cached('MinGW Makefiles', '3.20.0')]).toEqual([true, true])
  expect([
    cached('Unix Makefiles', '3.19.8'),
    cached('Xcode', '4.0.0'),
    cached('Visual Studio 17 2022', '4.0.0'),
  ]).toEqual([false, false, false])
})

test.each([
  ['g++-13', 'g++-13', 'gcc@13'],
  ['gcc-13', 'g++-13', 'gcc@13'],
  ['clang++-18', 'clang-18', 'llvm@18'],
  ['aarch64-linux-gnu-g++', 'g++-aarch64-linux-gnu', undefined],
  ['x86_64-w64-mingw32-g++', 'g++-mingw-w64-x86-64', 'mingw-w64'],
  ['arm-none-eabi-g++', 'gcc-arm-none-eabi', 'arm-none-eabi-gcc'],
  ['riscv64-unknown-elf-gcc', 'gcc-riscv64-unknown-elf', 'riscv64-unknown-elf-gcc'],
  ['avr-g++', 'gcc-avr', 'avr-gcc'],
  ['icpx', undefined, undefined],
])('%s has its package', (compiler, apt, brew) => {
  expect([compilerPackage(compiler, 'apt'), compilerPackage(compiler, 'brew')]).toEqual([apt, brew])
})

test("MSVC's and MSBuild's messages are read, each once", () => {
  const collector = new DiagnosticCollector()
  const error = "D:\\a\\src\\main.cpp(12,5): error C2065: 'x': undeclared identifier"
  collector.feed(
    `D:\\a\\a.h(3): warning C4101: 'y': unused\r\n${error}\r\n  2>${error} [D:\\a\\b\\app.vcxproj]\r\nmain.obj : error LNK2019: unresolved f\r\n`,
  )
  expect(collector.all()).toMatchObject([
    {
      severity: 'error',
      file: 'D:\\a\\src\\main.cpp',
      line: 12,
      column: 5,
      message: "C2065: 'x': undeclared identifier",
    },
    { severity: 'error', message: 'LNK2019: unresolved f' },
    { severity: 'warning', file: 'D:\\a\\a.h', line: 3 },
  ])
})
