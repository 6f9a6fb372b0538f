// What CMake wrote into a trial's build directory says about its tests and its install rules.
import path from 'node:path'
import type { CMakeTarget } from '../../cmake/file-api.js'
import type { Job } from '../../cmake/job.js'
import { isInside, readText, statOf, walk } from '../../host/files.js'

/** The files of one name that CMake writes for each directory, from the build directory. */
const filesNamed = ({ build }: Job, name: string) =>
  [...walk(build.buildDir, (folder) => /(CMakeFiles|_deps)$/.test(folder))].filter(
    (file) => path.basename(file) === name,
  )

const textOf = (job: Job, name: string) =>
  filesNamed(job, name)
    .map((file) => readText(path.join(job.build.buildDir, file)))
    .join('\n')

/** The one subdirectory from which CTest finds tests, if there is just one. */
export function testDirectoryOf(job: Job): string | undefined {
  const folders = filesNamed(job, 'CTestTestfile.cmake').map((name) => path.posix.dirname(name))
  const [top, ...others] = folders.filter((folder) => !folders.includes(path.posix.dirname(folder)))
  return others.length === 0 ? top : undefined
}

/** The target itself, and all that building it builds. */
function closureOf(target: CMakeTarget, targets: CMakeTarget[]): Set<CMakeTarget> {
  const reached = new Set([target])
  for (const { dependencies = [] } of reached)
    for (const other of targets) if (dependencies.some(({ id }) => id === other.id)) reached.add(other)
  return reached
}

/** The programs that tests run. */
function testPrograms(job: Job, targets: CMakeTarget[]): CMakeTarget[] {
  const words = new Set(textOf(job, 'CTestTestfile.cmake').split(/[\s"()/]|\[=*\[|\]=*\]/))
  // A framework that asks the program for its tests leaves only a file named after it.
  const names = [...words].map((word) => word.replace(/(\[\d+\]_|[-_]\w{7}_|_)include.*\.cmake$/, ''))
  return targets.filter(
    ({ name, type, artifacts: [program] = [] }) =>
      type === 'EXECUTABLE' && program && (names.includes(name) || words.has(path.basename(program.path))),
  )
}

/** The libraries, and the programs that are tested or installed. */
export function essentialTargets(job: Job, targets: CMakeTarget[]): string[] {
  const tested = testPrograms(job, targets)
  return targets
    .filter(
      (each) => tested.includes(each) || (each.artifacts && (each.install ?? each.type !== 'EXECUTABLE')),
    )
    .map(({ name }) => name)
}

/**
 * The targets that build the programs of tests that `all` left out. One target for them all is better than their list,
 * which may differ by system and by build type.
 */
export function targetsForTests(job: Job, targets: CMakeTarget[]): string[] {
  const unbuilt = testPrograms(job, targets).filter(
    ({ artifacts }) => !statOf(path.resolve(job.build.buildDir, artifacts![0]!.path)),
  )
  if (unbuilt.length === 0) return []
  const [smallest] = targets
    .filter(({ type }) => type === 'UTILITY')
    .map((target) => closureOf(target, targets))
    .filter((closure) => unbuilt.every((each) => closure.has(each)))
    .sort((a, b) => a.size - b.size)
  return (smallest ? [...smallest].slice(0, 1) : unbuilt).map(({ name }) => name)
}

/** The folders outside the trial's that install rules name. */
export function foreignDestinationsOf(job: Job): string[] {
  return [...textOf(job, 'cmake_install.cmake').matchAll(/file\(INSTALL DESTINATION "([^"]+)"/g)]
    .map(([, folder]) => folder!)
    .filter(
      (folder) =>
        path.isAbsolute(folder) &&
        !isInside(path.dirname(job.build.installDir), folder) &&
        !isInside(job.build.projectDir, folder),
    )
}
