import fs from 'node:fs'
import path from 'node:path'
import { inOrder, keyOf, type Graph, type Step } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { OWN_FOLDER, readText, realPath, remove, statOf } from '../../host/files.js'
import { EMPTY_FOLDER, isBelow, listBelow, writtenBetween } from '../../host/listing.js'
import { capture } from '../../host/process.js'
import { mayBePinned } from '../configure/downloads.js'
import type { CacheContext } from '../context.js'
import type { ExternalRecord, Written } from '../store/manifest.js'
import type { ExternalProject } from './external-projects.js'
import { pinnedInputs } from './pinned-inputs.js'

const pinOf = ({ option }: ExternalProject) => digest(option('GIT_REPOSITORY'), option('GIT_TAG'))

/** Where a project installs when it is not told where. */
const DEFAULT_PREFIX = ['bin', 'include', 'lib'].map((folder) => `/usr/local/${folder}`)

/** The pinned projects that need nothing but each other. */
function choose({ store }: CacheContext, all: ExternalProject[]): ExternalProject[] {
  let chosen = all.filter(
    (project) =>
      (mayBePinned(project.option) || statOf(project.option('URL') ?? '')?.isFile()) &&
      !store.manifest.branches.has(pinOf(project)) &&
      !statOf(project.steps.get('mkdir')?.outputs[0] ?? ''),
  )
  for (let count = -1; count !== chosen.length;) {
    count = chosen.length
    const theirs = new Set(chosen.flatMap(({ steps }) => [...steps.values()]))
    const isHarmless = (step: Step) =>
      theirs.has(step) || step.kind === 'alias' || (step.kind === 'custom' && !step.script)
    chosen = chosen.filter(({ steps }) => inOrder([...steps.values()]).every(isHarmless))
  }
  return chosen
}

async function followsBranch({ option, folder }: ExternalProject, job: Job): Promise<boolean> {
  if (!option('GIT_REPOSITORY')) return false
  const args = ['rev-parse', '--symbolic-full-name', option('GIT_TAG')!]
  const { ok, stdout } = await capture({
    tool: 'git',
    args,
    cwd: folder('SOURCE_DIR'),
    base: job.build.environment,
  })
  return (
    !ok || !(stdout.startsWith('refs/tags/') || (!stdout.trim() && /^[0-9a-f]+$/i.test(option('GIT_TAG')!)))
  )
}

/** Puts back what was written, unless some of it lies outside `roots`. */
function restore({ store, restored }: CacheContext, { written }: ExternalRecord, roots: string[]): boolean {
  const links = written.filter(({ link }) => link !== undefined).map((each) => each.path)
  const isSafe = (file: string) =>
    !/(^|[/\\])\.\.([/\\]|$)/.test(file) &&
    roots.some((root) => isBelow(root, keyOf('/', file))) &&
    !links.some((link) => link !== file && isBelow(link, file))
  if (!written.every((each) => isSafe(each.path))) return false
  const time = Date.now()
  for (const { path: file, blob, link } of written) {
    if (blob) {
      store.restore(blob, file, 'copy', time)
      restored.set(keyOf('/', file), statOf(file)?.mtimeMs)
    } else if (link === undefined) fs.mkdirSync(file, { recursive: true })
    else {
      fs.mkdirSync(path.dirname(file), { recursive: true })
      remove(file)
      fs.symlinkSync(link, file)
    }
  }
  return true
}

/**
 * Keeps or drops the pinned external projects of a tree as one whole. They run before all else, so that whatever is
 * written meanwhile is theirs. Gives the steps that are done.
 */
export async function buildPinnedProjects(
  context: CacheContext,
  job: Job,
  graph: Graph,
  all: ExternalProject[],
  run: (only: Set<Step>) => Promise<void>,
): Promise<Step[]> {
  const { store, tallies, workspace } = context
  const projects = choose(context, all)
  if (projects.length === 0) return []
  const steps = inOrder(projects.flatMap((project) => [...project.steps.values()]))
  const { signature, prefixes } = pinnedInputs(context, job, projects)
  const roots = [workspace, ...context.roots, ...prefixes]
  const record = store.manifest.external.get(graph.tree)
  if (record?.signature === signature && restore(context, record, roots)) {
    graph.adopt(
      steps.flatMap((step) =>
        record.receipts[step.name] ? [{ step, receipt: record.receipts[step.name] }] : [],
      ),
    )
    tallies.external.kept += projects.length
    return steps
  }
  store.manifest.external.delete(graph.tree)

  // Neither the build system's records nor ours are the projects' work.
  const isBookkeeping = (file: string) =>
    file === `${workspace}/.git` ||
    file === keyOf('/', realPath(store.folder) ?? store.folder) ||
    (isBelow(graph.tree, file) &&
      new RegExp(`^/(\\.ninja_|${OWN_FOLDER}/stage|CMakeFiles/Progress)`).test(file.slice(graph.tree.length)))
  const list = () =>
    listBelow(
      roots.filter((root) => !roots.some((other) => other !== root && isBelow(other, root))),
      isBookkeeping,
    )
  const defaultPrefix = () => DEFAULT_PREFIX.map((folder) => statOf(folder)?.mtimeMs).join()
  const [before, prefixBefore, started] = [list(), defaultPrefix(), performance.now()]
  await run(new Set(steps))
  const after = list()
  const written = writtenBetween(before, after)

  let reason: string | undefined
  for (const project of projects) {
    const installed = readText(`${project.folder('BINARY_DIR')}/install_manifest.txt`)?.match(/.+/g) ?? []
    if (
      !installed.every((file) => roots.some((root) => isBelow(root, keyOf('/', file)))) ||
      defaultPrefix() !== prefixBefore
    )
      reason = 'one installs into the system'
    if (await followsBranch(project, job)) {
      store.manifest.branches.add(pinOf(project))
      tallies.external.add(0)
      reason = 'one follows a branch'
    }
  }
  const touched = [...before].filter(([file, stamp]) => stamp !== EMPTY_FOLDER && after.get(file) !== stamp)
  if (
    touched.some(([file]) => !isBelow(graph.tree, file) && !prefixes.some((prefix) => isBelow(prefix, file)))
  )
    reason = "one changes the project's files"
  tallies.external.miss(
    reason ?? (record ? 'their commands, patches or tools changed' : 'not built before'),
    projects.length,
  )
  if (reason) return steps

  const keep = (file: string): Written => {
    const stats = fs.lstatSync(file)
    if (stats.isSymbolicLink()) return { path: file, link: fs.readlinkSync(file) }
    return stats.isFile() ? { path: file, blob: store.add(file, 'copy') } : { path: file }
  }
  const receipts = Object.fromEntries(steps.map((step) => [step.name, graph.receiptOf(step)]))
  store.manifest.external.set(graph.tree, { signature, written: written.map(keep), receipts })
  tallies.external.add((performance.now() - started) / 1000)
  return steps
}
