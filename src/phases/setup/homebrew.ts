import { BuildError, execute } from '../../cmake/job.js'
import { inheritedEnvironment, which } from '../../host/environment.js'
import { capture } from '../../host/process.js'
import { compilerPackage } from '../../toolchain/packages.js'
import { UnknownPackages, type Need, type Package, type PackageManager } from './manager.js'

function formulaFor(need: Need): string | undefined {
  if (need.kind === 'compiler') return compilerPackage(need.name, 'brew')
  // Apple's developer tools have a compiler and pip, and Homebrew's llvm is whole.
  if (need.kind === 'tool') return need.name === 'c++' || need.name === 'pip' ? undefined : need.name
  return need.kind === 'package' ? need.name : undefined
}

export function findHomebrew(): PackageManager | undefined {
  const tool = which('brew', inheritedEnvironment())
  if (!tool) return undefined
  const command = (packages: Package[]) => ({
    tool,
    args: ['install', ...packages.map(({ name }) => name)],
    env: { HOMEBREW_NO_AUTO_UPDATE: '1' },
  })
  return {
    name: 'Homebrew',
    packagesFor: (need) => [formulaFor(need) ?? []].flat().map((name) => ({ name })),
    isInstalled: async (name) =>
      (await capture({ tool, args: ['list', '--versions', name] })).stdout.trim() !== '',
    commands: (packages) => Promise.resolve([command(packages)]),
    async install({ packages, log }) {
      try {
        await execute(log, `installing ${packages.map(({ name }) => name).join(', ')}`, command(packages))
      } catch (error) {
        if (!(error instanceof BuildError)) throw error
        const unknown = [...error.tail.matchAll(/No available formula.* "(.+?)"/g)].map(([, name]) => name!)
        throw unknown.length > 0 ? new UnknownPackages(unknown, error.message, error.tail) : error
      }
    },
  }
}
