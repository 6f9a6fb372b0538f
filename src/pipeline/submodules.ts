import path from 'node:path'
import type { BuildError } from '../cmake/job.js'
import { entriesOf, withSlashes } from '../host/files.js'
import { repositoryOf, submodulesOf } from '../host/repository.js'
import { listSome } from '../util/text.js'

const LACKS_FILES =
  /No such file|file not found|Cannot open include|Cannot find source|does not (contain|exist)|could not find|not an existing|No SOURCES|no tests were found|submodule/i

/** Adds the submodules that are not checked out to a failure that looks like one of missing files. */
export function blameEmptySubmodules(error: BuildError, projectDir: string): void {
  const checkout = repositoryOf(projectDir) ?? projectDir
  const empty = submodulesOf(checkout)
    .filter((folder) => entriesOf(folder).length === 0)
    .map((folder) => withSlashes(path.relative(checkout, folder)))
  const said = `${error.message} ${error.tail}`.replace(/\s+/g, ' ')
  const named = empty.filter((folder) => said.includes(path.basename(folder)))
  if (named.length === 0 && (empty.length === 0 || !LACKS_FILES.test(said))) return
  const fix = process.env.GITHUB_ACTIONS
    ? 'Give the reusable workflow, or actions/checkout, "submodules: recursive".'
    : 'Run "git submodule update --init --recursive".'
  error.message += ` A git submodule is not checked out: ${listSome(named.length > 0 ? named : empty)}. ${fix}`
}
