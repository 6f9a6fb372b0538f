import path from 'node:path'
import { HOST, lookUp, mergeEnvironments, which, type Environment } from '../host/environment.js'
import { inTemporaryFolder, readJson } from '../host/files.js'
import { capture, inShell } from '../host/process.js'
import { InputError } from '../spec/errors.js'
import { shorten } from '../util/text.js'

const TARGETS: Record<string, string> = { x86_64: 'x64', x86: 'x86', arm64: 'arm64', arm: 'arm' }

/** The argument of vcvarsall.bat: the host's tools, and the target if it is another. */
export function vcvarsArgument(host: string, target: string): string {
  if (!Object.hasOwn(TARGETS, target)) {
    throw new InputError(
      `MSVC cannot build for ${target}. The choices are ${Object.keys(TARGETS).join(', ')}.`,
    )
  }
  return host === target ? TARGETS[target]! : `${TARGETS[host]}_${TARGETS[target]}`
}

/** vcvarsall can print an error and still exit with 0, so its result is judged by what it left. */
export function vcvarsProblem(
  output: string,
  env: Environment | undefined,
  target: string,
): string | undefined {
  const error = /^.*\[ERROR[^\]]*\].*$/m.exec(output)?.[0]
  if (error) return error.trim()
  const reached = env && lookUp(env, 'VSCMD_ARG_TGT_ARCH', true)
  return reached === TARGETS[target] ? undefined : shorten(output.trim(), 300) || 'it set no target'
}

async function findInstallation(target: string, env: Environment): Promise<string> {
  const programs = lookUp(env, 'ProgramFiles(x86)') ?? 'C:\\Program Files (x86)'
  const tool =
    which('vswhere', env) ?? which(path.join(programs, 'Microsoft Visual Studio/Installer/vswhere'), env)
  const component = `Microsoft.VisualStudio.Component.VC.Tools.${target.startsWith('arm') ? target.toUpperCase() : 'x86.x64'}`
  const args = ['-latest', '-products', '*', '-requires', component, '-property', 'installationPath', '-utf8']
  const found = tool && (await capture({ tool, args, base: env })).stdout.trim()
  if (found) return found
  throw new InputError(
    `no Visual Studio has the C++ tools for ${target}. Install ${component}, or name a compiler such as g++.`,
  )
}

/** The environment in which `cl` builds for an architecture. A developer prompt for that target is kept. */
export async function msvcEnvironment(target: string, env: Environment): Promise<Environment> {
  const argument = vcvarsArgument(HOST.architecture, target)
  if (!vcvarsProblem('', env, target) && which('cl', env)) return env
  const script = path.join(await findInstallation(target, env), 'VC', 'Auxiliary', 'Build', 'vcvarsall.bat')

  return inTemporaryFolder(async (folder) => {
    // Node writes the environment out: the output of `set` is in the console's code page, and is ambiguous.
    const file = path.join(folder, 'environment.json')
    const dump = "require('fs').writeFileSync(process.env.CMANY_DUMP,JSON.stringify(process.env))"
    const line = `call "%CMANY_VCVARS%" ${argument} && "%CMANY_NODE%" -e "${dump}"`
    const own = { CMANY_VCVARS: script, CMANY_NODE: process.execPath, CMANY_DUMP: file }
    const { stdout, stderr } = await capture({
      ...inShell(line),
      base: env,
      env: { ...own, VSCMD_SKIP_SENDTELEMETRY: '1' },
    })
    const result = readJson(file) as Environment | undefined
    const problem = vcvarsProblem(stdout + stderr, result, target)
    if (problem) throw new InputError(`${script} ${argument} failed: ${problem}. Repair that installation.`)
    return mergeEnvironments([
      env,
      Object.fromEntries(Object.entries(result!).filter(([name]) => !(name in own))),
    ])
  })
}

/** Where clang-cl is if it is not on `PATH`: inside Visual Studio. */
export function bundledClangCl(env: Environment): string {
  const host = HOST.architecture === 'arm64' ? 'ARM64' : 'x64'
  return path.join(lookUp(env, 'VCINSTALLDIR') ?? '', 'Tools', 'Llvm', host, 'bin', 'clang-cl')
}
