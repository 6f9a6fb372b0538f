import fs from 'node:fs'
import { listFile, scratch } from '../support/files.js'
import { cmany, needs, PATH, start, succeeds, which } from '../support/tools.js'

const GCC = '/usr/lib/gcc/x86_64-linux-gnu/12'

needs('clang++-16', GCC)('clang builds C++ beside a newer gcc that has no libstdc++', async () => {
  const prefix = scratch({ 'lib/gcc/x86_64-linux-gnu/99/crtbegin.o': '' })
  fs.symlinkSync(GCC, `${prefix}/lib/gcc/x86_64-linux-gnu/12`)
  const driver = (name) =>
    `#!/bin/sh\nexec ${which(name)} --gcc-toolchain=${prefix} -Qunused-arguments "$@"\n`
  const bin = scratch({ 'clang++-16': driver('clang++-16'), 'clang-16': driver('clang-16') })
  const cwd = scratch({
    'CMakeLists.txt': listFile('add_executable(app main.cpp)', 'CXX'),
    'main.cpp': '#include <string>\nint main() { return std::string().size(); }\n',
  })
  expect((await start(`${bin}/clang++-16`, ['main.cpp'], { cwd })).status).toBe(1)
  await succeeds(cmany(cwd, ['build', '-c', 'clang++-16'], { PATH: `${bin}:${PATH}` }))
})
