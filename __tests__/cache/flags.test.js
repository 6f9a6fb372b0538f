import { readArguments } from '../../src/cache/inputs/command-line.js'

const read = (line, tool = 'gnu') => readArguments(line.split(' '), tool)

test.each([
  '-O2 -g -Wall -Werror=format -std=gnu++17 -fPIC -fvisibility=hidden -march=x86-64-v3 -fno-rtti -mavx2 -mno-red-zone',
  '-arch arm64 -isysroot /sdk -Xarch_arm64 -mcpu=apple-m1 -ffile-prefix-map=/a=/b',
  '-Wp,-D_FORTIFY_SOURCE=2 -Wa,--noexecstack -Wl,-z,relro,--as-needed -Xlinker -rpath -Xlinker /lib',
  '-c -Wl,-Map=x.map -Wl,-T,x.ld',
  '--param ssp-buffer-size=4 -flto=auto -fsanitize=address,undefined -include a/b.h',
])('%s is known', (line) => {
  expect(read(line)).toMatchObject({ inputs: [] })
  expect(read(line).uncacheable).toBeUndefined()
})

test.each([
  '-fplugin=x.so',
  '-fprofile-use',
  '-fbranch-probabilities',
  '-specs=x',
  '-B/tools',
  '-save-temps',
  '-ftime-trace',
  '-Wa,-I/inc',
  '-Wa,-adhln=x.lst',
  '-Wl,-Map=x.map',
  '-Wl,-T,x.ld',
  '-Wp,-MF,x.d',
  '-mllvm -x',
  '-Xclang -load -Xclang x.so',
  '-ivfsoverlay x.yaml',
  '-I=/include',
  '-P',
  '@missing',
  '-fsome-future-flag',
  '-fno-foo',
  '-mfoo=list.txt',
  '-mno-foo',
  '-fsched-foo=list.txt',
])('%s is not cached', (line) => {
  expect(read(line).uncacheable).toEqual(expect.any(String))
})

test("a value is found through -Xclang, and in each of cl's spellings", () => {
  const values = ({ flags }) => flags.flatMap(({ reads, value }) => (reads ? `${reads} ${value}` : []))
  expect(values(read('-Xclang -include-pch -Xclang a.pch -Xclang -include -Xclang a.h'))).toEqual([
    'file a.pch',
    'header a.h',
  ])
  expect(values(read('/nologo /Ia -I b /external:Ic /FId.h /clang:-isystem /clang:e', 'cl'))).toEqual([
    'headers a',
    'headers b',
    'headers c',
    'header d.h',
    'headers e',
  ])
  expect(read('/c /FAs', 'cl').inputs).toEqual(['/FAs'])
})
