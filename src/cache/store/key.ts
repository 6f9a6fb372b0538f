import path from 'node:path'
import { configureCommand } from '../../cmake/commands.js'
import type { Job } from '../../cmake/job.js'
import { HOST, lookUp, which } from '../../host/environment.js'
import { digest } from '../../host/digest.js'
import { readText } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { canonical } from '../../spec/names.js'
import { textOf } from '../../spec/options.js'
import { compilerInVariable, takesClFlags } from '../../toolchain/compiler.js'
import { COMPILER_ENVIRONMENT, programFingerprint } from '../inputs/compilers.js'
import { MANIFEST_VERSION } from './manifest.js'

export interface CacheKey {
  /** Any tree whose key starts with this can be made right. It ends so that no other build's key starts with it. */
  prefix: string
  /** The start of the keys of trees that also had the same flags, which are tried first. */
  preferred: string
  /** What the prefix is made of, for people. */
  parts: [name: string, value: string][]
}

/** The drivers and the programs behind them. */
async function compilerPrograms({ build }: Job): Promise<(string | undefined)[]> {
  const { compiler, environment: base, namesCompiler } = build
  const cmakesC = namesCompiler ? undefined : which(compilerInVariable('CC', base)?.[0] ?? 'cc', base)
  const drivers = [compiler.cxx, compiler.c, cmakesC]
  const tool = compiler.cxx ?? compiler.c
  if (!tool || compiler.family === 'other') return drivers
  if (takesClFlags(compiler))
    return [
      ...drivers,
      ...['c1xx.dll', 'c2.dll', 'link.exe'].map((file) => path.join(path.dirname(tool), file)),
    ]
  const behind = (compiler.family === 'gcc' ? ['cc1', 'cc1plus', 'as', 'ld'] : ['ld']).map(
    async (program) => {
      const { stdout } = await capture({
        tool,
        args: [...compiler.args, `-print-prog-name=${program}`],
        base,
      })
      return which(stdout.trim() || program, base)
    },
  )
  return [...drivers, ...(await Promise.all(behind))]
}

async function appleSdk({ build }: Job): Promise<string | undefined> {
  const tool = build.compiler.target.system === 'mac' && which('xcrun', build.environment)
  if (!tool) return undefined
  const sdk = canonical('system', build.planned.items.system.name) === 'ios' ? ['--sdk', 'iphoneos'] : []
  const ask = async (what: string) =>
    (await capture({ tool, args: [...sdk, what], base: build.environment })).stdout.trim()
  return (
    await Promise.all(['--show-sdk-path', '--show-sdk-version', '--show-sdk-build-version'].map(ask))
  ).join(' ')
}

/** The key holds what no tree can survive. All else, flags and sources included, is compared after restoring. */
export async function cacheKeyOf(job: Job): Promise<CacheKey> {
  const { build, cmake } = job
  const { compiler, generator, environment, options } = build
  const release = [...(readText('/etc/os-release') ?? '').matchAll(/^(?:VERSION_)?ID="?([^"\n]*)/gm)]
    .map((line) => line[1])
    .sort()
    .reverse()
  const set = COMPILER_ENVIRONMENT.filter((name) => lookUp(environment, name))
  // A script may read any variable of --env. Values stay out of the log.
  const names = [...set, ...(options.env ?? []).map((pair) => pair.split('=', 1)[0]!)]
  const programs = digest(
    (await compilerPrograms(job)).map(programFingerprint),
    compiler.macros,
    compiler.args,
  )
  const all: [string, string | undefined][] = [
    ['build', build.planned.name],
    ['machine', [HOST.system, HOST.architecture, ...release].join(' ')],
    ['container', textOf(options, 'container')],
    ['compiler', `${compiler.name} (${programs})`],
    ['SDK', await appleSdk(job)],
    ['CMake', `${cmake.version} at ${cmake.path}`],
    ['generator', [generator.name, generator.platform, generator.toolset].filter(Boolean).join(' ')],
    ['project', build.projectDir],
    ['build directory', build.buildDir],
    [
      'environment',
      names.length > 0
        ? `${names.join(', ')} (${digest(names.map((name) => lookUp(environment, name)))})`
        : undefined,
    ],
    ['cache-key', textOf(options, 'cache-key')],
  ]
  const parts = all.filter((part): part is [string, string] => part[1] !== undefined)
  const prefix = `cmany-v${MANIFEST_VERSION}-${build.planned.name.slice(0, 200)}-${digest(parts)}-`
  const { args, env } = configureCommand(job)
  return { prefix, preferred: `${prefix}${digest(args, env, options.targets).slice(0, 12)}-`, parts }
}
