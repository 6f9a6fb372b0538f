import path from 'node:path'
import { linesOf } from '../../host/files.js'
import { interning, keyOf, reachable, readDepfile, type Graph, type Step } from './graph.js'
import { readNinjaDeps } from './ninja-deps.js'

type Bindings = Map<string, string>

/** A `build` or `rule` line with the variables under it. */
interface Declaration {
  line: string
  bindings: Bindings
}

/** Variables whose values only repeat a step's own paths. */
const PER_FILE = new Set(['in', 'in_newline', 'out', 'DEP_FILE', 'OBJECT_FILE_DIR', 'PRE_LINK', 'POST_BUILD'])

function expand(text: string, valueOf: (name: string) => string): string {
  if (!text.includes('$')) return text
  return text.replace(
    /\$(?:([$ :])|\{([\w.-]+)\}|([\w-]+))/g,
    (_, literal?: string, braced?: string, bare?: string) => literal ?? valueOf((braced ?? bare)!),
  )
}

/** Reads the part of Ninja's language that CMake writes. */
function* declarations(tree: string, file: string, globals: Bindings): Generator<Declaration> {
  let open: Declaration | undefined
  const global = (name: string) => globals.get(name) ?? ''
  for (const line of linesOf(path.resolve(tree, file))) {
    if (!line || line.startsWith('#')) continue
    const [, indent, name, value] = /^(\s*)([\w.-]+) =(?: (.*))?$/s.exec(line) ?? []
    if (name && indent) {
      open?.bindings.set(name, value ?? '')
      continue
    }
    if (open) yield open
    open = undefined
    if (name) globals.set(name, expand(value ?? '', global))
    else if (/^(include|subninja) /.test(line))
      yield* declarations(tree, expand(line.slice(line.indexOf(' ') + 1), global), globals)
    else if (/^(build|rule) /.test(line)) open = { line, bindings: new Map() }
  }
  if (open) yield open
}

function kindOf(rule: string): Step['kind'] {
  if (rule === 'phony') return 'alias'
  if (rule === 'CUSTOM_COMMAND' || rule === 'RERUN_CMAKE') return 'custom'
  return /^[^_]+(_[A-Z]+)?_(COMPILER|SCAN|PREPROCESS(_SCAN)?)_/.test(rule) ? 'compile' : 'link'
}

/** Reads the graph of a Ninja tree. `file` is `build.ninja`, or a multi-config tree's file for one config. */
export function readNinjaGraph(tree: string, file: string, targets: string[]): Graph {
  const root = keyOf(tree, '.')
  const key = interning((each) => keyOf(root, each))
  const intern = interning()
  const globals: Bindings = new Map()
  const rules = new Map<string, Bindings>()
  const producers = new Map<string, Step>()
  const global = (name: string) => globals.get(name) ?? ''

  for (const { line, bindings } of declarations(tree, file, globals)) {
    if (line.startsWith('rule ')) {
      rules.set(line.slice(5), bindings)
      continue
    }
    const words: string[] = line.slice(6).match(/(?:\$.|[^ :$])+|:/g) ?? []
    const colon = words.indexOf(':')
    const ordered = words.includes('||') ? words.indexOf('||') : words.length
    const paths = (from: number, to: number) =>
      words
        .slice(from, to)
        .filter((word) => !word.startsWith('|'))
        .map((word) => key(expand(word, global)))
    const name = words[colon + 1]!
    const own = (variable: string) => expand(bindings.get(variable) ?? '', global)
    const ofRule = (variable: string, skip?: Set<string>) =>
      expand(rules.get(name)?.get(variable) ?? '', (each) =>
        skip?.has(each) ? '' : bindings.has(each) ? own(each) : global(each),
      )

    const kind = kindOf(name)
    const scripts = kind === 'custom' ? [own('COMMAND')] : [own('PRE_LINK'), own('POST_BUILD')]
    const depfile = own('depfile') || ofRule('depfile')
    const step: Step = {
      kind,
      outputs: [...new Set(paths(0, colon))],
      inputs: paths(colon + 2, ordered),
      after: paths(ordered, words.length),
      command:
        kind === 'custom'
          ? ''
          : intern(`${ofRule('command', PER_FILE)} ${ofRule('rspfile_content', PER_FILE)}`),
      script:
        scripts.filter((script) => script && script !== ':' && script !== 'cd .').join('\n') || undefined,
      // With `deps`, Ninja moves the depfile's content into its log.
      depfile: depfile && !own('deps') && !ofRule('deps') ? keyOf(root, depfile) : undefined,
    }
    // An alias of nothing only tells Ninja that a file may be missing.
    if (kind === 'alias' && step.inputs.length + step.after.length === 0) continue
    for (const output of step.outputs) producers.set(output, step)
  }

  let logged: ReturnType<typeof readNinjaDeps> | undefined
  return {
    steps: reachable(targets.map(key), (output) => producers.get(output)),
    readsOf: (step) => {
      if (step.depfile) return readDepfile(step.depfile)?.map(key)
      logged ??= readNinjaDeps(path.join(tree, '.ninja_deps'), key)
      return logged(step.outputs[0]!)
    },
    reload: () => (logged = undefined),
    logs: ['.ninja_log', '.ninja_deps'].map(key),
  }
}
