import path from 'node:path'
import type { Environment } from '../host/environment.js'
import { expandEnv } from '../host/expand.js'
import { expandHome } from '../host/files.js'
import type { Combination } from '../plan/combine.js'
import { splitStandard } from '../spec/standards.js'
import { textOf, type Values } from '../spec/options.js'

/** The folder that holds the build directories or the install directories. */
export function rootOf(options: Values, kind: 'build' | 'install', env?: Environment): string {
  return path.resolve(expandHome(expandEnv(textOf(options, `${kind}-dir`) ?? kind, `--${kind}-dir`, env)))
}

/** What a build's items say of it, for its commands and for `$env{}`. */
export function plannedVariables({ name, items }: Combination): Environment {
  const { language, year = '' } = splitStandard(items.standard.name) ?? {}
  return {
    CMANY_NAME: name,
    CMANY_BUILD_TYPE: items.build_type.name,
    CMANY_STANDARD: items.standard.name,
    CMANY_CXX_STANDARD: language === 'CXX' ? year : '',
    CMANY_VARIANT: items.variant.name,
  }
}

/** These are known only once the compiler is. */
export const folderVariables = (name: string, buildDir: string, installDir: string): Environment => ({
  CMANY_FULL_NAME: name,
  CMANY_BUILD_DIR: buildDir,
  CMANY_INSTALL_DIR: installDir,
})

export const refersToFolders = (text: string) => /\$env\{CMANY_(FULL_NAME|BUILD_DIR|INSTALL_DIR)\}/.test(text)
