import { readValues } from '../../src/spec/values.js'
import { specOf } from '../support/spec.js'

const values = (option, text) => readValues(option, text, { source: option })

test.each([
  ['cxxflags', '-Wall -Wextra,O2', ['-Wall', '-Wextra', 'O2']],
  ['cxxflags', '"wall,-O2"', ['wall', '-O2']],
  ['cxxflags', '-Wl,-z,now,-Wl,--as-needed', ['-Wl,-z,now', '-Wl,--as-needed']],
  ['cxxflags', '"-Wa,-a,-b",wall', ['-Wa,-a,-b', 'wall']],
  ['cxxflags', '-fsanitize=address,wall', ['-fsanitize=address', 'wall']],
  ['cxxflags', '-std=c++17,thread', ['-std=c++17', 'thread']],
  ['cxxflags', '-I"my dir",-fa\\,b', ['-Imy dir', '-fa,b']],
  ['cxxflags', '\\"-Wall\\"', ['-Wall']],
  ['cxxflags', '“-Wall”, –O2, —coverage', ['-Wall', '-O2', '--coverage']],
  ['cxxflags', '/IC:\\tools\\include', ['/IC:\\tools\\include']],
  ['ldflags', 'LINKER:-z,now,LINKER:-z,relro', ['LINKER:-z,now', 'LINKER:-z,relro']],
  ['ldflags', '-framework Foo,-s', ['SHELL:-framework Foo', '-s']],
  ['ldflags', '"LINKER:SHELL:-z defs"', ['LINKER:SHELL:-z defs']],
  ['defines', 'MSG="a, $b #1",F(a,b)=a+b,-DX', ['MSG="a, $b #1"', 'F(a,b)=a+b', 'X']],
  ['defines', 'MSG="“as typed” – kept"', ['MSG="“as typed” – kept"']],
  ['cmake-vars', 'A="x, y",B:bool=1,C=it\'s,D=', ['A=x, y', 'B:BOOL=1', "C=it's", 'D=']],
  ['cmake-vars', '"A=1,2"', ['A=1,2']],
  ['cmake-vars', 'P=C:\\dir\\', ['P=C:\\dir\\']],
  ['exclude-builds', 'a{1,2},[,x],b', ['a{1,2}', '[,x]', 'b']],
  ['cmake-args', '-Wno-dev,--fresh -C "my cache.cmake"', ['-Wno-dev', '--fresh', '-C', 'my cache.cmake']],
  ['targets', 'a, b,', ['a', 'b']],
  ['test', 'True', ['true']],
  ['test', 'yes', ['true']],
  ['upload', 'OFF', ['false']],
  ['cache', 'false', ['off']],
  ['cache', 'Read', ['read']],
])('%s: %s', (option, text, expected) => {
  expect(values(option, text)).toEqual(expected)
})

test.each([
  ['cmake-vars', 'A=1,2', '"2" is not NAME=value. To keep a comma'],
  ['cmake-vars', 'A:BOL=1', 'Did you mean "BOOL"?'],
  ['cmake-vars', 'A="1\n2"', 'line break'],
  ['defines', 'A B', 'is not a macro'],
  ['jobs', '0', 'whole number'],
  ['test', 'maybe', 'write true or false'],
  ['cache', 'raed', 'Did you mean "read"?'],
  ['cxxflags', 'a\0b', 'NUL'],
  ['cxxflags', 'x'.repeat(300_000), 'longer than'],
])('%s: a bad value is an error that says why (%#)', (option, text, message) => {
  expect(() => values(option, text)).toThrow(message)
})

describe('items', () => {
  const items = (of, ...argv) => specOf(...argv).items[of].map(({ value, flags }) => [value, flags])

  test('a drive letter is part of a path', () => {
    expect(items('compiler', '-c', 'C:\\my tools\\g++.exe: -X wall,D:/llvm/clang++.exe: -X O2')).toEqual([
      ['C:\\my tools\\g++.exe', { cxxflags: ['wall'] }],
      ['D:/llvm/clang++.exe', { cxxflags: ['O2'] }],
    ])
    expect(specOf('-c', 'C:\\tools\\g++.exe').items.compiler[0].name).toBe('g++')
  })

  test('a comma starts an item before a well-known name, unless a rule on that class is being read', () => {
    expect(items('compiler', '-c', 'g++: -X wall,clang++-14')).toHaveLength(2)
    expect(items('system', '-s', 'linux: --runner self-hosted,Linux,x64,mac')).toEqual([
      ['linux', { runner: ['self-hosted', 'Linux', 'x64'] }],
      ['mac', {}],
    ])
    expect(items('variant', '-v', 'a: -xv b,none')).toHaveLength(1)
    expect(items('variant', '-v', 'a: -X "-g",plain')).toHaveLength(2)
    expect(items('variant', '-v', 'a: -X "-g",wall')).toHaveLength(1)
  })

  test('a pasted shell form works, outer quotes and all', () => {
    expect(items('variant', '-v', `none,'a: -D X="1"',"b: -X \\"-O2\\", -g"`)).toEqual([
      ['none', {}],
      ['a', { defines: ['X="1"'] }],
      ['b', { cxxflags: ['-O2', '-g'] }],
    ])
  })

  test("CMake's build types are spelled its way, and others as typed", () => {
    expect(items('build_type', '-t', 'debug,RELWITHDEBINFO,asan').map(([name]) => name)).toEqual([
      'Debug',
      'RelWithDebInfo',
      'asan',
    ])
  })

  test.each([
    ['a:-X g', 'Put a space after the colon'],
    ['a -X g', 'Put a colon between'],
    ['none asan: -X asan', '">" joins lines'],
    ['a: -X g b: -X O2', 'It looks like a second item'],
    ['a: -X', '"-X" needs a value'],
    ['a: --jobs 2', 'Give it to the command'],
    ['a: --exclude x', 'is ambiguous'],
    ['a: @a', 'cycle: a → a'],
  ])('%s is an error', (text, message) => {
    expect(() => specOf('-v', text)).toThrow(message)
  })
})
