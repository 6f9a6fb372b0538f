import fs from 'node:fs'
import { digest } from '../../host/digest.js'
import { which } from '../../host/environment.js'
import { readText, startOf } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { memo } from '../../util/memo.js'
import type { CacheContext } from '../context.js'
import { readArguments, valuesOf, wordsOf } from '../inputs/command-line.js'
import { programFingerprint, searchedFolders } from '../inputs/compilers.js'
import { fileIn, folderOf } from '../inputs/files.js'
import { isMiss, Miss, unknownFlag, type MissReason } from '../misses.js'
import type { FindingsRecord, Reads } from '../store/manifest.js'
import type { ReadsNow, Search } from './reads.js'
import type { Compile } from './records.js'

/** The options of clang-tidy that write nothing, and read nothing but a configuration file. */
// prettier-ignore
const KNOWN_OPTIONS = new Set([
  'checks', 'config', 'config-file', 'header-filter', 'exclude-header-filter', 'line-filter', 'warnings-as-errors',
  'system-headers', 'quiet', 'use-color', 'format-style', 'extra-arg', 'extra-arg-before', 'allow-no-checks',
  'allow-enabling-analyzer-alpha-checkers',
])

/** Has clang list the headers that it reads in a file. clang-tidy takes the usual flags for that out of a command. */
const tracing = (file: string) =>
  ['-header-include-file', file, '-sys-header-deps'].flatMap((flag) => [
    '--extra-arg=-Xclang',
    `--extra-arg=${flag}`,
  ])

/** The folders that paths such as `a/../b.h` lead through. clang-tidy 14 looks for a `.clang-tidy` in those too. */
function detoursIn(names: string[], cwd: string): string[] {
  const spelled = names.map((name) => name.replace(/\\(.)/g, '$1'))
  const folders = spelled.flatMap((name) =>
    [...name.matchAll(/(?:^|\/)\.\.\//g)].map(({ index }) => fileIn(cwd, name.slice(0, index) || '.')),
  )
  return [...new Set(folders)]
}

/** A script may do anything, and read anything. */
const isScript = (tool: string) => /\.(bat|cmd)$/i.test(tool) || startOf(tool, 2) === '#!'

/** What one run of clang-tidy is, before it has read anything. */
interface Setup {
  signature: string
  search: Search
}

/** Keeps the findings of clang-tidy. It has a compiler of its own, so it reads other files than the compile beside it. */
export class ClangTidy {
  private count = 0
  private readonly probes = new Map<string, Promise<string>>()
  private readonly configsFrom = memo((folder: string): string[] =>
    [`${folder}/.clang-tidy`, ...(folder.includes('/') ? this.configsFrom(folderOf(folder)) : [])].filter(
      (file) => this.context.files.exists(file),
    ),
  )

  constructor(
    private readonly context: CacheContext,
    private readonly readsNow: ReadsNow,
    /** An empty folder. */
    private readonly folder: string,
  ) {}

  /** Gives the findings if they are cached. If not, `start` runs some words, and gives their output if they passed. */
  async run(
    compile: Compile,
    words: string[],
    start: (words: string[]) => Promise<string | undefined>,
  ): Promise<string> {
    const { store, tallies } = this.context
    const [object, source] = [compile.step.outputs[0]!, compile.step.inputs[0]!]
    const setup = await this.setupOf(compile, words)
    const record = store.manifest.findings.get(object)
    if (isMiss(setup)) {
      tallies.findings.miss(setup)
      await start(words)
      return ''
    }
    const isSame = record?.signature === setup.signature && record.configs === this.configsOf(record)
    if (isSame && this.readsNow.changes(record, setup.search).length === 0) {
      tallies.findings.hits++
      return record.printed
    }
    tallies.findings.miss(isSame ? Miss.FileChanged : record ? Miss.ConfigurationChanged : Miss.New)

    const trace = `${this.folder}/${this.count++}`
    const started = performance.now()
    const printed = await start([...words, ...tracing(trace)])
    const listed = readText(trace)?.match(/[^\r\n]+/g) ?? []
    const paths = listed.map((name) => fileIn(compile.command.cwd, name.replace(/\\(.)/g, '$1')))
    const reads =
      printed !== undefined && fs.existsSync(trace) && this.readsNow.describe(source, paths, setup.search)
    if (reads) {
      const detours = detoursIn(listed, compile.command.cwd)
      store.manifest.findings.set(object, {
        ...reads,
        signature: setup.signature,
        detours,
        configs: this.configsOf({ ...reads, detours }),
        printed,
      })
      tallies.findings.add((performance.now() - started) / 1000)
    }
    return ''
  }

  /** A fingerprint of each `.clang-tidy` above the files that were read. Some checks ask for that of a header. */
  private configsOf({ source, headers, detours }: Reads & Pick<FindingsRecord, 'detours'>): string {
    const folders = new Set([...[source, ...headers.read].map(({ path }) => folderOf(path)), ...detours])
    const configs = new Set([...folders].flatMap(this.configsFrom))
    return digest([...configs].map((file) => [file, this.context.files.hash(file)]))
  }

  /** Gives the reason if its findings cannot be cached. */
  private async setupOf(
    { step, command, otherInputs }: Compile,
    [name = '', ...args]: string[],
  ): Promise<Setup | MissReason> {
    const { files, compilers } = this.context
    const { cwd, env, flags, probe } = command
    const options = args.map((arg) => /^--?([\w-]+)(?:=([^]*))?$/.exec(arg)?.slice(1) ?? [arg])
    const unknown = options.find(([option]) => !KNOWN_OPTIONS.has(option!))
    if (unknown) return unknownFlag(`--${unknown[0]!.replace(/^-+/, '')}`)
    const given = (...names: string[]) =>
      options.flatMap(([option, value = '']) => (names.includes(option!) ? value : []))
    const configFiles = given('config-file').map((file) => fileIn(cwd, file))
    const configs = [...configFiles, ...this.configsFrom(folderOf(step.inputs[0]!))].map(
      (file) => readText(file) ?? '',
    )
    const added = [
      ...given('extra-arg', 'extra-arg-before'),
      ...(await extraArgumentsIn([...configs, ...given('config')])),
    ]
    const extra = readArguments(added, command.cl ? 'cl' : 'gnu')
    if (extra.uncacheable ?? extra.inputs[0]) return Miss.UnknownFlag

    const all = { ...extra, flags: [...flags, ...extra.flags] }
    const tool = which(/[/\\]/.test(name) ? fileIn(cwd, name) : name, env) ?? name
    if (isScript(tool)) return Miss.UnknownLauncher
    const target = [command.driver, ...wordsOf(all.flags.filter((flag) => flag.target))]
    const said = await this.ask(tool, target, step.language === 'C' ? 'c' : 'cpp', command.env)
    const folders = searchedFolders(said)
    if (!folders) return Miss.UnknownTool
    const named = valuesOf(extra.flags, 'file').map((file) => fileIn(cwd, file))
    const others = [...configFiles, ...named, ...otherInputs].map((file) => files.hash(file))
    const identity = [programFingerprint(tool), /^.*version .*/m.exec(said)?.[0], folders]
    return {
      signature: digest(identity, args, command.allFlags, command.tools, cwd, step.inputs[0], others),
      search: {
        cwd,
        flags: all.flags,
        includePath: compilers.includePathOf(all, cwd, { ...probe, folders }),
      },
    }
  }

  /** What clang-tidy's compiler says of itself. */
  private ask(
    tool: string,
    compiler: string[],
    ending: string,
    base: Compile['command']['env'],
  ): Promise<string> {
    const key = JSON.stringify([tool, compiler, ending])
    if (!this.probes.has(key)) {
      const empty = `${this.folder}/empty.${ending}`
      fs.writeFileSync(empty, '')
      const args = ['--config={}', '--checks=-*,misc-redundant-expression', empty, '--', ...compiler, '-v']
      this.probes.set(
        key,
        capture({ tool, args, base }).then(({ stderr }) => stderr),
      )
    }
    return this.probes.get(key)!
  }
}

/** The flags that some configurations add to the command. One that cannot be read gives a word that is no flag. */
async function extraArgumentsIn(configs: string[]): Promise<string[]> {
  const adding = configs.filter((text) => text.includes('ExtraArgs'))
  if (adding.length === 0) return []
  const { parseDocument } = await import('yaml')
  return adding.flatMap((text) => {
    const document = parseDocument(text)
    if (document.errors.length > 0) return 'unreadable'
    const { ExtraArgs = [], ExtraArgsBefore = [] } = (document.toJS() ?? {}) as Record<string, unknown>
    return [ExtraArgs, ExtraArgsBefore].flat().map(String)
  })
}
