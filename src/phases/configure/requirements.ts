import type { Job } from '../../cmake/job.js'
import { presetChoiceOf } from '../../cmake/phase-presets.js'
import { which } from '../../host/environment.js'
import { isInside } from '../../host/files.js'
import { requireRoot } from '../../host/folders.js'
import { requireProject } from '../../host/project.js'
import { InputError } from '../../spec/errors.js'
import { textOf } from '../../spec/options.js'
import { requireGenerator, requireVersion } from '../../toolchain/cmake-tool.js'
import { folderOfCMake, isVersion } from '../../toolchain/cmake-version.js'

/** Everything that can be known to be wrong before a folder is touched. */
export function checkJob({ build, cmake }: Job): void {
  requireProject(build.projectDir, 'project-dir')
  requireRoot(build.buildDir, 'build-dir')
  const { generator, studio } = build
  const wanted = textOf(build.options, 'cmake-version')
  if (
    wanted &&
    !isVersion(cmake.version, wanted) &&
    !isInside(folderOfCMake(wanted, build.environment), cmake.path)
  ) {
    const cause = `${cmake.path} is ${cmake.version}, and no other was fetched. A build fetches it, unless setup is false.`
    throw new InputError(cause, { source: 'cmake-version', text: wanted })
  }
  if (studio?.cmake) requireVersion(cmake, studio.cmake, generator.name)
  if (generator.name === 'Ninja Multi-Config') requireVersion(cmake, '3.17', generator.name)
  requireGenerator(cmake, generator.name)
  if (build.preset) requireVersion(cmake, '3.21', '--preset')
  for (const kind of ['build', 'test'] as const) {
    if (build.options[`${kind}-preset`] && !build.preset)
      throw new InputError('it goes with a configure preset. Name that with --preset.', {
        source: `${kind}-preset`,
      })
    presetChoiceOf(build, kind)
  }
  if (build.linkFeatures.length > 0) requireVersion(cmake, '3.24', '--link-features')

  const programs = generator.name.startsWith('Ninja')
    ? ['ninja', 'ninja-build', 'samu']
    : generator.name === 'Unix Makefiles'
      ? ['make', 'gmake']
      : []
  const named =
    build.preset ?? build.toolchain ?? build.variables.find(({ name }) => name === 'CMAKE_MAKE_PROGRAM')
  if (programs.length > 0 && !named && !programs.some((program) => which(program, build.environment))) {
    throw new InputError(
      `the generator ${generator.name} needs ${programs[0]}, which was not found. Install Ninja (setup: true does).`,
    )
  }
}
