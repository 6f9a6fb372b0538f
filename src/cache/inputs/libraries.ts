import fs from 'node:fs'
import path from 'node:path'
import { commandWords } from '../../host/command-words.js'
import { lookUp, which, type Environment } from '../../host/environment.js'
import { attempt, realPath } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { isOwnFile, wordsOf, type Arguments } from './command-line.js'
import { programFingerprint } from './compilers.js'
import { fileIn, folderOf, isSystemPath, type Files } from './files.js'

/** The other libraries and scripts that a linker script or a shared library names. */
function namesIn(file: string, isText: boolean): string[] {
  if (!isText && !/\.so[.\d]*$/.test(file)) return []
  const bytes = attempt(() => fs.readFileSync(file)) ?? Buffer.alloc(0)
  if (isText) return bytes.toString().match(/-l[\w+.-]+|[\w./+-]+\.(so[.\d]*|a|o|lds?|x|inc)\b/g) ?? []
  const names = []
  for (let at = bytes.indexOf('.so'); at >= 0; at = bytes.indexOf('.so', at + 3)) {
    const name = bytes.toString('latin1', bytes.lastIndexOf(0, at) + 1, bytes.indexOf(0, at))
    if (/^lib[\w+.-]+$/.test(name)) names.push(name)
  }
  return names
}

/** Finds the files that a link could read, for the links of configure checks. */
export class Libraries {
  private readonly implied = new Map<string, Promise<string[]>>()
  private readonly names = new Map<string, string[]>()
  private readonly searches = new Map<string, ReturnType<Libraries['search']>>()

  constructor(private readonly files: Files) {}

  /** Undefined if they cannot all be found. `driver` is the compiler that runs the linker, if one does. */
  async candidatesFor({ flags, inputs }: Arguments, driver: string | undefined, env: Environment) {
    const implied = driver
      ? await this.impliedBy(driver, wordsOf(flags.filter(({ links }) => links)), env)
      : []
    const all = [...wordsOf(flags), ...inputs, ...implied]
      .filter((word) => !isOwnFile(word))
      .flatMap((word) => word.split(/,|(?<=^-[\w-]+)=/))
      .filter((word) => word !== '-Xlinker' && word !== driver)
    const key = JSON.stringify([this.files.epoch, all, env])
    if (!this.searches.has(key)) this.searches.set(key, this.search(all, env))
    return this.searches.get(key)
  }

  /** `all` are the words that the linker gets. */
  private search(all: string[], env: Environment) {
    const { files } = this
    const valuesOf = (flag: RegExp) =>
      all.flatMap((word, at) => (flag.test(word) ? word.replace(flag, '') || (all[at + 1] ?? []) : []))
    const root = valuesOf(/^(--sysroot|-syslibroot)$/)[0] ?? ''
    const given = [
      ...valuesOf(/^(-L|[-/](LIBPATH|libpath):|-rpath(-link)?$)/),
      ...(lookUp(env, 'LIB')?.split(';') ?? []),
      ...['LD_LIBRARY_PATH', 'LD_RUN_PATH'].flatMap((name) => lookUp(env, name)?.split(':') ?? []),
    ].filter((folder) => path.isAbsolute(folder))
    // The linker has folders of its own, which the driver does not pass.
    const usual = ['/usr/local/lib', '/usr/local/lib64', '/usr/lib'].map((folder) => root + folder)
    const folders = [...new Set([...given, ...usual].map((folder) => fileIn('/', folder)))]
    for (const folder of [...folders])
      if (/^\/usr\/lib\/\w+-linux-\w+$/.test(folder)) folders.push(folder.replace('/usr', '/usr/local'))

    const isStatic = all.some((word) => /^-(static|Bstatic)/.test(word))
    const find = (name: string, beside: string[] = []): string[] => {
      const library = /^-l([^:].*)/.exec(name)?.[1]
      // A linker script in a sysroot names files from there.
      if (root && path.isAbsolute(name))
        return [name, root + name].map((each) => fileIn('/', each)).filter((file) => files.exists(file))
      return (path.isAbsolute(name) ? ['/'] : [...beside, ...folders]).flatMap((folder) => {
        const there = (names: string[]) =>
          names.map((each) => fileIn(folder, each)).filter((file) => files.exists(file))
        if (!library) return there([name.replace(/^-l:/, '')])
        const shared = there(['so', 'dylib', 'tbd', 'dll.a'].map((ending) => `lib${library}.${ending}`))
        return shared.length > 0 && !isStatic
          ? shared
          : [...shared, ...there([`lib${library}.a`, `${library}.lib`])]
      })
    }
    const programs = all.filter((word) =>
      /[/\\](collect2|lto-wrapper|(\w+-)*(ld|lld|link)(\.\w+)?|cmake(\.exe)?|\w*plugin\.so|LLVMgold\.so)$/.test(
        word,
      ),
    )
    const found = new Set([
      ...all
        .filter((word) => !programs.includes(word))
        .map((word) => word.replace(/^(-T|[-/]\w\w+:)(?=.)/, ''))
        .flatMap((word) => (/^-l.|^[^-].*[./]/.test(word) ? find(word) : [])),
      ...valuesOf(/^-framework$/).flatMap((name) =>
        valuesOf(/^-F/).flatMap((folder) =>
          [name, `${name}.tbd`].flatMap((each) => find(`${folder}/${name}.framework/${each}`)),
        ),
      ),
    ])
    for (const file of found) {
      const { hash = '', directives } = files.info(file) ?? {}
      if (!this.names.has(hash)) this.names.set(hash, [...new Set(namesIn(file, directives !== undefined))])
      for (const name of this.names.get(hash)!) {
        const others = find(name, [folderOf(file)])
        // A library may bring folders of its own to look in.
        if (others.length === 0 && !directives && !isSystemPath(realPath(file) ?? file)) return undefined
        for (const other of others) found.add(other)
      }
    }
    const linkers = valuesOf(/^-fuse-ld$/).map((name) =>
      which(path.isAbsolute(name) ? name : `ld.${name}`, env),
    )
    return { files: [...found], programs: [...programs, ...linkers].map(programFingerprint) }
  }

  /** The command that the driver would give to the linker. */
  private impliedBy(tool: string, flags: string[], base: Environment): Promise<string[]> {
    const key = JSON.stringify([tool, flags, base])
    const ask = async () => {
      const { stderr } = await capture({ tool, args: [...flags, '-###', '-lm'], base })
      return commandWords(stderr.match(/^ .*/gm)?.at(-1) ?? '')
    }
    if (!this.implied.has(key)) this.implied.set(key, ask())
    return this.implied.get(key)!
  }
}
