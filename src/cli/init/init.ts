import path from 'node:path'
import { fileInPlaceOf } from '../../host/checkout.js'
import { inTemporaryFolder, isInside, realPath, statOf, withSlashes } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { CONFIG_FILES, projectDirOf, requireProject } from '../../host/project.js'
import { repositoryOf } from '../../host/repository.js'
import { isOn } from '../../spec/options.js'
import type { Spec } from '../../spec/spec.js'
import type { Invocation } from '../invocation.js'
import { complain, print } from '../output.js'
import { emit } from '../write.js'
import { findBuilds } from './build.js'
import { findConfiguration } from './configure.js'
import { configFile, workflowFile } from './files.js'
import { Findings } from './findings.js'
import { candidatesIn, chooseProject } from './projects.js'
import { copySources, TrialRunner } from './trial.js'

/** `build` and `install` go below the top of the checkout, where a project may have something of those names. */
function chooseFolders(findings: Findings, repository: string, project: string): void {
  for (const kind of ['build', 'install'] as const) {
    const usual = path.join(repository, kind)
    const file = fileInPlaceOf(usual)
    if (file)
      findings.choose(
        `${kind}-dir`,
        `_${kind}`,
        `the file ${file} is in the way where letter case does not count`,
      )
    else if (isInside(usual, project)) findings.choose(`${kind}-dir`, `_${kind}`, `${kind} holds sources`)
  }
}

/** Finds out what the project in `folder` needs. `candidates` are the folders that it may be in. */
function examine(spec: Spec, repository: string, folder: string, candidates: string[]): Promise<Findings> {
  return inTemporaryFolder(async (temporary) => {
    const root = realPath(temporary)!
    const copy = path.join(root, 'sources', path.basename(repository))
    await copySources(repository, copy)
    const runner = new TrialRunner(root, copy, spec)
    const inCopy = await chooseProject(
      candidates.map((each) => path.join(copy, path.relative(repository, each))),
      runner,
    )
    const project = path.join(repository, path.relative(copy, inCopy))
    const findings = new Findings(runner, inCopy, withSlashes(path.relative(folder, project)))
    const configured = await findConfiguration(findings)
    if (configured) await findBuilds(findings, configured)
    if (findings.projectDir)
      findings.choose('project-dir', findings.projectDir, 'there is no CMakeLists.txt at the top')
    chooseFolders(findings, repository, project)
    return findings
  })
}

async function warnIfIgnored(file: string, repository: string): Promise<void> {
  const { ok } = await capture({
    tool: 'git',
    args: ['check-ignore', '--quiet', '--', file],
    cwd: repository,
  })
  const name = path.relative('.', file)
  if (ok)
    complain(
      'warning',
      `git ignores ${name}, so it would not be pushed. Add it with: git add --force ${name}`,
    )
}

export async function init({ spec }: Invocation): Promise<void> {
  const folder = projectDirOf(spec.options)
  const candidates = statOf(path.join(folder, 'CMakeLists.txt')) ? [folder] : candidatesIn(folder)
  if (candidates.length === 0) requireProject(folder, 'project-dir')
  const repository = repositoryOf(folder) ?? folder
  let open: string[] = []

  async function config(): Promise<string> {
    complain(
      'note',
      "init runs the project's CMake code, build and tests, on a copy in a temporary folder. That can take a few minutes.",
    )
    const findings = await examine(spec, repository, folder, candidates)
    const text = configFile(findings, spec, folder)
    open = findings.open
    if (!isOn(spec.options, 'dry-run')) print(text)
    return text
  }
  const workflow = () =>
    workflowFile({
      ...(repository !== folder && { 'project-dir': withSlashes(path.relative(repository, folder)) }),
      ...(statOf(path.join(repository, '.gitmodules')) && { submodules: 'recursive' }),
    })

  const names = CONFIG_FILES.map((name) => path.join(folder, name))
  const files = [
    [names.find((file) => statOf(file, false)) ?? names[0]!, config],
    [path.join(repository, '.github', 'workflows', 'cmany.yml'), workflow],
  ] as const
  for (const [file, content] of files) {
    if (statOf(file, false)) complain('note', `${path.relative('.', file)} exists, and is left as it is.`)
    else {
      emit(spec, file, await content())
      await warnIfIgnored(file, repository)
    }
  }
  for (const text of open) complain('warning', text)
}
