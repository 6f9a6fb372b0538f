import fs from 'node:fs'
import path from 'node:path'
import { read, ROOT, scratch } from './files.js'
import { commandsIn, parseOutputs } from './runner.js'
import { outputOf, start } from './tools.js'

/** Made by .ci/windows-tools. */
export const TOOLS = path.join(ROOT, '.ci/tools/windows')
export const WINE_ENV = { WINEPREFIX: path.join(TOOLS, 'prefix'), WINEDEBUG: '-all' }

export const onWindows = (file) => `Z:${file.replaceAll('/', '\\')}`
export const onLinux = (file) => file.replace(/^Z:/i, '').replaceAll('\\', '/')

/** Runs a Windows program. Under Wine, Node needs its own output to be a file. */
export async function wine(args, { cwd, env }) {
  const log = path.join(scratch(), 'log')
  const { status } = await start('sh', ['-c', 'exec wine "$@" >"$0" 2>&1 </dev/null', log, ...args], {
    cwd,
    env: { ...WINE_ENV, ...env },
  })
  return { status, output: read(log) }
}

/**
 * A Windows machine with real Node, CMake, Ninja and tar, and a Visual Studio whose clang-cl, lld-link and llvm-lib
 * are real. Its vswhere and vcvarsall are stand-ins. Decoys of MinGW's gcc and Git's link come first on PATH.
 */
export async function windowsMachine() {
  const root = scratch({
    'Visual Studio/VC/Auxiliary/Build/vcvarsall.bat': [
      '@echo off',
      'if defined BROKEN_STUDIO echo [ERROR:vcvars.bat] Toolset directory was not found.',
      'set VSCMD_ARG_TGT_ARCH=%1',
      'set FROM_VCVARS=a=b',
      'set path=%~dp0..\\..\\bin;%PATH%',
      '',
    ].join('\r\n'),
  })
  const zig = onWindows(path.join(TOOLS, 'ziglang/zig.exe'))
  const programs = {
    'Visual Studio/VC/bin/clang-cl': `${zig} clang --driver-mode=cl`,
    'Visual Studio/VC/bin/lld-link': `${zig} lld-link`,
    'Visual Studio/VC/bin/llvm-lib': `${zig} lib`,
    'decoys/vswhere': `cmd /c echo ${onWindows(root)}\\Visual Studio&rem`,
    'decoys/gcc': 'cmd /c exit 9&rem',
    'decoys/link': 'cmd /c exit 9&rem',
  }
  for (const [name, command] of Object.entries(programs)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    await outputOf('x86_64-w64-mingw32-gcc', [
      `-DCOMMAND=${JSON.stringify(command)}`,
      path.join(ROOT, '__tests__/samples/forward.c'),
      '-o',
      `${root}/${name}.exe`,
    ])
  }
  const WINEPATH = [`${root}/decoys`, `${TOOLS}/cmake/bin`, `${TOOLS}/ninja/bin`].map(onWindows).join(';')
  const node = (script, args, cwd, env) =>
    wine([path.join(TOOLS, 'node/bin/node.exe'), onWindows(path.join(ROOT, script)), ...args], {
      cwd,
      env: { WINEPATH, ...env },
    })

  async function action(workspace, inputs, { service, env } = {}) {
    const temp = scratch({ output: '' })
    const given = Object.entries(inputs).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      typeof value === 'object' ? JSON.stringify(value) : value,
    ])
    const runner = {
      GITHUB_WORKSPACE: onWindows(workspace),
      GITHUB_REF: 'refs/heads/main',
      RUNNER_TEMP: onWindows(temp),
      GITHUB_OUTPUT: onWindows(`${temp}/output`),
    }
    const result = await node('dist/index.js', [], workspace, {
      ...runner,
      ...service?.env,
      ...Object.fromEntries(given),
      ...env,
    })
    return { ...result, outputs: parseOutputs(read(temp, 'output')), commands: commandsIn(result.output) }
  }
  return { root, action, cmany: (cwd, args, env) => node('dist/cli/index.js', args, cwd, env) }
}
