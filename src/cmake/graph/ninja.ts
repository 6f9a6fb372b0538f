import path from 'node:path'
import { ON_WINDOWS } from '../../host/environment.js'
import { linesOf, OWN_FOLDER, writeFile } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import { inOrder, keyOf, OWN_PATH, STAGE_TARGET, type Graph, type Step } from './graph.js'
import { NinjaLogs } from './ninja-logs.js'

type Bindings = Map<string, string>

/** A `build` or `rule` line with the variables under it. */
interface Declaration {
  line: string
  bindings: Bindings
}

/** Variables whose values only repeat a step's own paths. */
const PER_FILE =
  /^(in|in_newline|out|(DEP|OBJ|RSP|PREPROCESSED_OUTPUT|DYNDEP_INTERMEDIATE|DYNDEP_MODULE_MAP)_FILE|OBJECT_FILE_DIR)$/

function expand(text: string, valueOf: (name: string) => string): string {
  if (!text.includes('$')) return text
  return text.replace(
    /\$(?:([$ :])|\{([\w.-]+)\}|([\w-]+))/g,
    (_, literal?: string, braced?: string, bare?: string) => literal ?? valueOf((braced ?? bare)!),
  )
}

const literal = (text: string) => expand(text, () => '')

/** The lines of a manifest, with those of the files that it includes. */
function* allLines(tree: string, file: string): Generator<string> {
  for (const line of linesOf(path.resolve(tree, file))) {
    if (/^(include|subninja) /.test(line)) yield* allLines(tree, literal(line.slice(line.indexOf(' ') + 1)))
    else if (line && !line.startsWith('#')) yield line
  }
}

/** Reads the part of Ninja's language that CMake writes. */
function* declarations(lines: Iterable<string>, globals: Bindings): Generator<Declaration> {
  let open: Declaration | undefined
  const global = (name: string) => globals.get(name) ?? ''
  for (const line of lines) {
    const [, indent, name, value] = /^(\s*)([\w.-]+) =(?: (.*))?$/s.exec(line) ?? []
    if (name && indent) {
      open?.bindings.set(name, value ?? '')
      continue
    }
    if (open) yield open
    open = /^(build|rule) /.test(line) ? { line, bindings: new Map() } : undefined
    if (name) globals.set(name, expand(value ?? '', global))
  }
  if (open) yield open
}

const kindOf = memo((rule: string): Pick<Step, 'kind' | 'language'> => {
  if (rule === 'phony') return { kind: 'alias' }
  if (rule === 'CUSTOM_COMMAND' || rule === 'RERUN_CMAKE') return { kind: 'custom' }
  const [, language, job] = /^([^_]+(?:[_-][A-Z]+)??)_(COMPILER|SCAN|PREPROCESS|DYNDEP)_/.exec(rule) ?? []
  if (!job) return { kind: 'link' }
  return { kind: job === 'COMPILER' ? 'compile' : job === 'DYNDEP' ? 'collate' : 'scan', language }
})

/** A path as Ninja puts it into a command. */
function quotePath(file: string): string {
  if (ON_WINDOWS) return file.includes(' ') ? `"${file}"` : file
  return /^[\w+./-]*$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`
}

const wordsOf = (line: string): string[] => line.slice('build '.length).match(/(?:\$.|[^ :$])+|:/g) ?? []

/** A manifest in which the steps that have run are phony, since Ninja would run some of them every time. */
function stagedManifest(lines: Iterable<string>, hasRun: (word: string) => boolean): string[] {
  const staged: string[] = []
  let phony = false
  for (const line of lines) {
    if (line.startsWith('build ')) {
      const words = wordsOf(line)
      phony = hasRun(words[0]!)
      // One for each output: a missing one must not make the others look new.
      const outputs = phony ? words.slice(0, words.indexOf(':')).filter((word) => word !== '|') : []
      staged.push(phony ? outputs.map((output) => `build ${output}: phony`).join('\n') : line)
    } else if (!line.startsWith(' ')) {
      phony = false
      staged.push(line)
    } else if (!phony) staged.push(line)
  }
  return staged
}

/** Reads the graph of a Ninja tree. `file` is `build.ninja`, or a multi-config tree's file for one config. */
export function readNinjaGraph(folder: string, file: string, targets: string[]): Graph {
  const tree = keyOf(folder, '.')
  const key = memo((each: string) => keyOf(tree, each))
  const intern = memo((text: string) => text)
  const globals: Bindings = new Map()
  const rules = new Map<string, Bindings>()
  const producers = new Map<string, Step>()
  const orderOnly = new Map<Step, string[]>()
  const global = (name: string) => globals.get(name) ?? ''

  for (const { line, bindings } of declarations(allLines(folder, file), globals)) {
    if (line.startsWith('rule ')) {
      rules.set(line.slice(5), bindings)
      continue
    }
    const words = wordsOf(line)
    const colon = words.indexOf(':')
    const ordered = words.includes('||') ? words.indexOf('||') : words.length
    const names = (from: number, to: number) =>
      words.slice(from, to).flatMap((word) => (word.startsWith('|') ? [] : expand(word, global)))
    const rule = words[colon + 1]!
    const own = (variable: string) => expand(bindings.get(variable) ?? '', global)
    const ofRule = (variable: string) =>
      expand(rules.get(rule)?.get(variable) ?? '', (each) =>
        PER_FILE.test(each) ? OWN_PATH : bindings.has(each) ? own(each) : global(each),
      )

    const { kind, language } = kindOf(rule)
    const scripts = kind === 'custom' ? [own('COMMAND')] : [own('PRE_LINK'), own('POST_BUILD')]
    const outputs = names(0, colon)
    const step: Step = {
      kind,
      language,
      name: outputs[0]!,
      outputs: [...new Set(outputs.map(key))],
      inputs: names(colon + 2, ordered).map(key),
      needs: [],
      command:
        kind === 'custom'
          ? ''
          : intern(ofRule('command').replace(`@${OWN_PATH}`, (all) => ofRule('rspfile_content') || all)),
      script: scripts.filter((script) => !['', ':', 'cd .'].includes(script)).join('\n') || undefined,
      moduleMap: bindings.has('DYNDEP_MODULE_MAP_FILE') ? key(own('DYNDEP_MODULE_MAP_FILE')) : undefined,
    }
    // An alias of nothing only tells Ninja that a file may be missing.
    if (kind === 'alias' && words.length === colon + 2) continue
    orderOnly.set(step, names(ordered, words.length).map(key))
    for (const output of step.outputs) producers.set(output, step)
  }
  const stepsOf = (files: string[]) => files.flatMap((each) => producers.get(each) ?? [])
  for (const [step, after] of orderOnly) step.needs = stepsOf([...step.inputs, ...after])
  orderOnly.clear()

  /** Reads the manifest again for the commands and response files of some steps: those of all would fill the memory. */
  function evaluate(steps: Step[], join: (command: string, responseFile: string) => string) {
    const wanted = new Map(steps.map((step) => [step.name, step]))
    const texts = new Map<Step, string>()
    for (const { line, bindings } of steps.length > 0 ? declarations(allLines(folder, file), globals) : []) {
      const words = wordsOf(line)
      const step = line.startsWith('build ') && wanted.get(expand(words[0]!, global))
      if (!step) continue
      const [rule, source] = words.slice(words.indexOf(':') + 1) as [string, string]
      const paths: Record<string, string> = { in: expand(source, global), out: step.name }
      const valueOf = (name: string): string => {
        if (Object.hasOwn(paths, name)) return quotePath(paths[name]!)
        if (bindings.has(name)) return expand(bindings.get(name)!, global)
        return rules.get(rule)!.has(name) ? expand(rules.get(rule)!.get(name)!, valueOf) : global(name)
      }
      texts.set(step, join(valueOf('command'), valueOf('rspfile_content')))
    }
    return texts
  }

  const logs = new NinjaLogs(folder, key)
  // Ninja learns of modules from the steps that scan for them, so those stay as they are.
  const mayRunAgain = ({ kind, moduleMap, language }: Step) =>
    kind === 'custom' || kind === 'link' || (kind === 'compile' && !moduleMap && language !== 'Fortran')
  return {
    tree,
    steps: inOrder(stepsOf(targets.map(key))),
    producerOf: (each) => producers.get(each),
    reportOf: (step) => logs.reportOf(step),
    commandHashOf: (step) => logs.commandHashOf(step),
    commandLinesOf: (steps) =>
      evaluate(steps, (command, content) => command.replace(/@\S+\.rsp\b/, (all) => content || all)),
    adopt: (adopted) =>
      logs.adopt(adopted, (steps) =>
        evaluate(steps, (command, content) => (content ? `${command};rspfile=${content}` : command)),
      ),
    stage(done, only) {
      logs.forget()
      if (!only && ![...done].some(mayRunAgain)) return undefined
      const lines = stagedManifest(allLines(folder, file), (word) => {
        const step = producers.get(key(expand(word, global)))
        return step !== undefined && done.has(step) && mayRunAgain(step)
      })
      const goals = [...(only ?? [])].map(({ name }) => name.replace(/[$ :]/g, '$$$&'))
      const manifest = `${OWN_FOLDER}/stage.ninja`
      writeFile(
        path.join(folder, manifest),
        `${lines.join('\n')}\nbuild ${STAGE_TARGET}: phony ${goals.join(' ')}\n`,
      )
      return { targets: only && [STAGE_TARGET], toolArgs: ['-f', manifest] }
    },
  }
}
