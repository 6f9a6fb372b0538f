import fs from 'node:fs'

/** A toolchain file for one of Debian's cross compilers. */
export const toolchain = (triplet, more = '') => `set(CMAKE_SYSTEM_NAME Linux)
set(prefix ${triplet})
set(CMAKE_C_COMPILER \${prefix}-gcc)
set(CMAKE_CXX_COMPILER \${prefix}-g++)
set(CMAKE_FIND_ROOT_PATH /usr/\${prefix})
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
${more}`

const MACHINES = { 3: 'x86', 40: 'arm', 62: 'x86_64', 183: 'arm64' }
export const machineOf = (file) => MACHINES[fs.readFileSync(file).readUInt16LE(18)]
