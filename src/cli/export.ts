import fs from 'node:fs'
import path from 'node:path'
import { configOf, configuration, HOOK_SOURCE } from '../cmake/commands.js'
import { digest } from '../host/digest.js'
import { readJson, readText, statOf, withSlashes } from '../host/files.js'
import { projectDirOf } from '../host/project.js'
import { InputError } from '../spec/errors.js'
import { textOf } from '../spec/options.js'
import { PRESET_FILES } from '../spec/presets/load.js'
import type { Spec } from '../spec/spec.js'
import { VARIABLE } from '../spec/values.js'
import { takesClFlags } from '../toolchain/compiler.js'
import type { Build } from '../toolchain/build.js'
import { ownEnvironment } from '../toolchain/tools.js'
import type { Invocation } from './invocation.js'
import { complain } from './output.js'
import { selectBuilds } from './select.js'
import { emit } from './write.js'

const VENDOR = 'cmany/action'
const HOOK_NAME = 'cmany-hook.cmake'

/** Whether a file is absent, or ours and unedited since: it carries a checksum of the rest of itself. */
function mayWrite(file: string): boolean {
  if (!statOf(file, false)) return true
  const { vendor, ...content } = (readJson(file) ?? {}) as { vendor?: Record<string, { checksum?: string }> }
  return vendor?.[VENDOR]?.checksum === digest(content) && Object.keys(vendor).length === 1
}

/** Writes to the first of the files that we may, and hook.cmake beside the project if the content needs it. */
function writeExport(spec: Spec, names: string[], content: object): void {
  const project = projectDirOf(spec.options)
  const files = (spec.options['output-file'] ?? names).map((name) => path.resolve(project, name))
  const file = files.find(mayWrite)
  if (!file)
    throw new InputError(
      `cmany did not write ${files.join(' or ')}, or it was edited since. Name another file with -o.`,
    )
  if (JSON.stringify(content).includes(HOOK_NAME)) {
    const [hook, copy] = [fs.readFileSync(HOOK_SOURCE, 'utf8'), path.join(project, HOOK_NAME)]
    if (statOf(copy, false) && !readText(copy)?.startsWith(hook.slice(0, 40)))
      throw new InputError(`cmany did not write ${copy}. Move it away.`)
    emit(spec, copy, hook)
  }
  emit(
    spec,
    file,
    `${JSON.stringify({ ...content, vendor: { [VENDOR]: { checksum: digest(content) } } }, null, 2)}\n`,
  )
}

/** A build's settings with the project's folder replaced by a macro, so that the file works in any checkout. */
function portable(build: Build, macro: string, escape: (text: string) => string) {
  const project = withSlashes(build.projectDir)
  const text = (value: string) => value.split(`${project}/`).map(escape).join(`${macro}/`)
  const { definitions, env } = configuration(build, path.join(build.projectDir, HOOK_NAME))
  const extra = build.options['cmake-args'] ?? []
  const variables = [
    ...definitions,
    ...extra.filter((arg) => /^-D.+=/.test(arg)).map((arg) => arg.slice(2)),
  ].map((definition) => {
    const [, name = '', type, value = ''] = VARIABLE.exec(definition) ?? []
    return { name, type, value: text(value) }
  })
  if (build.options.deps)
    complain(
      'warning',
      `${build.name}: an export does not build --deps; run "cmany configure" once for that.`,
    )
  return {
    variables,
    environment: Object.fromEntries(
      Object.entries({ ...ownEnvironment(build.options), ...env }).map(([name, value]) => [
        name,
        text(value),
      ]),
    ),
    // An IDE gets trees of its own, since cmany keeps to the folders that it made.
    folder: (tree: string) => text(withSlashes(`${tree}-ide`)),
    otherArgs: extra.filter((arg) => !/^-D.+=/.test(arg)),
  }
}

function configurePreset(build: Build) {
  const { variables, environment, folder, otherArgs } = portable(build, '${sourceDir}', (text) =>
    text.replace(/\$(?=\w*\{)/g, '${dollar}'),
  )
  if (otherArgs.length > 0) complain('warning', `${build.name}: a preset cannot hold ${otherArgs.join(' ')}.`)
  const values = variables.map(({ name, type, value }) => [
    name,
    name === 'CMAKE_INSTALL_PREFIX' ? folder(build.installDir) : type ? { type, value } : value,
  ])
  return {
    name: build.name,
    inherits: build.preset?.name,
    generator: build.generator.name,
    architecture: build.generator.platform,
    toolset: build.generator.toolset,
    binaryDir: folder(build.buildDir),
    cacheVariables: Object.fromEntries(values) as Record<string, unknown>,
    environment,
  }
}

/** An IDE builds on this machine. */
const exportedBuilds = async (spec: Spec) =>
  (await selectBuilds({ spec: { ...spec, options: { ...spec.options, engine: ['none'] } } }, 'export')).builds

export async function exportPresets({ spec }: Invocation): Promise<void> {
  const builds = await exportedBuilds(spec)
  const uses = builds.map((build) => ({
    name: build.name,
    configurePreset: build.name,
    configuration: configOf(build),
  }))
  writeExport(spec, PRESET_FILES, {
    version: 3,
    configurePresets: builds.map(configurePreset),
    buildPresets: uses,
    testPresets: uses.map((use) => ({ ...use, output: { outputOnFailure: true } })),
  })
}

/** CMakeSettings.json puts the platform into the generator's name, and picks the tools by an environment's. */
const PLATFORMS: Record<string, { suffix: string; tools: string }> = {
  x86: { suffix: '', tools: 'x86' },
  x86_64: { suffix: ' Win64', tools: 'x64_x64' },
  arm: { suffix: ' ARM', tools: 'arm_x64' },
  arm64: { suffix: ' ARM64', tools: 'arm64_x64' },
}

function studioConfiguration(build: Build) {
  const { variables, environment, folder, otherArgs } = portable(build, '${projectDir}', (text) => text)
  const { generator, compiler, studio } = build
  const platform = PLATFORMS[compiler.target.architecture]
  const toolchain =
    textOf(build.options, 'toolchain') && variables.find(({ name }) => name === 'CMAKE_TOOLCHAIN_FILE')?.value
  const own = /^CMAKE_(INSTALL_PREFIX|BUILD_TYPE|CONFIGURATION_TYPES)$/
  return {
    name: build.name,
    generator: generator.name + (studio ? (platform?.suffix ?? '') : ''),
    configurationType: configOf(build),
    inheritEnvironments:
      takesClFlags(compiler) && platform
        ? [`${compiler.family === 'msvc' ? 'msvc' : 'clang_cl'}_${platform.tools}`]
        : [],
    buildRoot: folder(build.buildDir),
    installRoot: folder(build.installDir),
    cmakeToolchain: toolchain,
    cmakeCommandArgs: [...(generator.toolset ? ['-T', generator.toolset] : []), ...otherArgs]
      .map((arg) => (/\s/.test(arg) ? `"${arg}"` : arg))
      .join(' '),
    variables: variables
      .filter(({ name }) => !own.test(name))
      .map((variable) => ({ ...variable, type: variable.type ?? 'STRING' })),
    environments: [environment],
  }
}

export async function exportVisualStudio({ spec }: Invocation): Promise<void> {
  writeExport(spec, ['CMakeSettings.json'], {
    configurations: (await exportedBuilds(spec)).map(studioConfiguration),
  })
}
