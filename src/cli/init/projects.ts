import path from 'node:path'
import { isInside, OWN_FOLDER, walk } from '../../host/files.js'
import { submodulesOf } from '../../host/repository.js'
import type { Trial, TrialRunner } from './trial.js'

const DEEPEST = 4
const MOST_CANDIDATES = 8

/** The folders below `root` that have a CMakeLists.txt, the highest first. Those of submodules do not count. */
export function projectsBelow(root: string): string[] {
  const others = submodulesOf(root)
  const isSkipped = (name: string) =>
    name.split('/').length > DEEPEST ||
    ['.git', OWN_FOLDER].includes(path.basename(name)) ||
    others.includes(path.join(root, name))
  return [...walk(root, isSkipped)]
    .filter((name) => name.endsWith('/CMakeLists.txt'))
    .sort((a, b) => a.split('/').length - b.split('/').length || (a < b ? -1 : 1))
    .map((name) => path.join(root, path.dirname(name)))
}

/** Those that are no subfolder of another. */
export function candidatesIn(root: string): string[] {
  const all = projectsBelow(root)
  return all.filter((folder) => !all.some((other) => other !== folder && isInside(other, folder)))
}

/** Of several projects, the one that does not look for another of them, as an example or a test would. */
export async function chooseProject(candidates: string[], runner: TrialRunner): Promise<string> {
  if (candidates.length === 1) return candidates[0]!
  const trials = new Map<string, Trial>()
  for (const folder of candidates.slice(0, MOST_CANDIDATES))
    trials.set(folder, await runner.run({ 'project-dir': [folder] }, 'configure'))
  const names = [...trials.values()].map(({ cache }) => cache.get('CMAKE_PROJECT_NAME')?.value.toLowerCase())
  function scoreOf({ calls, failure, targets }: Trial): number {
    if (calls.some(({ cmd, args }) => cmd === 'find_package' && names.includes(args[0]!.toLowerCase())))
      return 0
    return failure ? 1 : targets.some(({ type }) => type.endsWith('_LIBRARY')) ? 3 : 2
  }
  return [...trials].sort(([, a], [, b]) => scoreOf(b) - scoreOf(a))[0]![0]
}
