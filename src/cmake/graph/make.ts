import fs from 'node:fs'
import path from 'node:path'
import { linesOf, readText, statOf } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import {
  inOrder,
  keyOf,
  makeWords,
  OWN_PATH,
  readDepfile,
  workingFolder,
  type Graph,
  type Step,
} from './graph.js'
import { stageMakefile, type MakeTarget } from './make-stage.js'

interface Rule {
  /** Its target, as it is written. */
  name: string
  prerequisites: string[]
  recipe: string[]
}

interface Makefile {
  rules: Map<string, Rule>
  variables: Map<string, string>
}

/** Reads the part of Make's language that CMake writes. */
function parse(tree: string, file: string, into: Makefile = { rules: new Map(), variables: new Map() }) {
  let rule: Rule | undefined
  for (const line of linesOf(path.resolve(tree, file))) {
    if (line.startsWith('\t')) rule?.recipe.push(line.slice(1))
    if (!/^[^\t#"]|^".*":/.test(line)) continue
    const [, name, value = ''] = /^([\w.+-]+) =(?: (.*))?$/s.exec(line) ?? []
    const [, target, rest = ''] = /^(.*?) ?:(?: (.*))?$/s.exec(line) ?? []
    const words = (text: string) => makeWords(text.replaceAll('$(EQUALS)', '='))
    if (name) into.variables.set(name, value)
    else if (/^include .*\/flags\.make$/.test(line)) parse(tree, makeWords(line)[1]!, into)
    else if (target && target !== '.PHONY') {
      const output = words(target)[0]!
      into.rules.set(
        output,
        (rule = into.rules.get(output) ?? { name: target, prerequisites: [], recipe: [] }),
      )
      rule.prerequisites.push(...words(rest))
    }
  }
  return into
}

/** The depfile of each output of a target. */
function depfilesOf(folder: string): Map<string, string> {
  const list = /CMAKE_DEPENDS_DEPENDENCY_FILES\r?\n([^]*?)^\s*\)/m.exec(
    readText(path.join(folder, 'DependInfo.cmake')) ?? '',
  )?.[1]
  return new Map(
    [...(list ?? '').matchAll(/"[^"]*" "([^"]*)" "[^"]*" "([^"]*)"/g)].map((row) => [row[1]!, row[2]!]),
  )
}

/** The commands that CMake itself puts into the recipe of a link. */
const LINKING = /cmake_link_script|cmake_symlink_|cmake_clean_target\.cmake|objects\.a|vs_link_/

/** Files that only tell Make when a command has changed. */
const BOOKKEEPING = /\.dir\/(flags\.make|build\.make|link\.txt|compiler_depend\.ts)$/

/** What stands for a step's own files in the recipe of a compile. */
const OWN_FILES = / (-MT|-MF|-o|-c(?: --)?) (?:"[^"]*"|\S+)| (\/Fo|--source=|--dep-file=)(?:"[^"]*"|\S+)/g

/** Stands for what only Make can expand, such as `$(shell …)`. In any quotes it reads as work for the shell. */
const UNKNOWN = `$'$"$'"`

/** The steps of one target's makefile, by their outputs. The whole commands of its compiles go into `commandLines`. */
function readSteps(
  folder: string,
  file: string,
  key: (path: string) => string,
  commandLines: Map<Step, () => string>,
): Map<string, Step> {
  const { rules, variables } = parse(folder, file)
  const depfiles = depfilesOf(path.dirname(path.resolve(folder, file)))
  const expand = (line: string): string =>
    line.replace(
      /\$(?:(\$)|\(([\w.+-]+)\))?/g,
      (_, dollar?: string, name = '') => dollar ?? valueOf(name as string),
    )
  const valueOf = memo((name: string) => (variables.has(name) ? expand(variables.get(name)!) : UNKNOWN))
  const expandShared = memo(expand)
  const steps = new Map<string, Step>()
  for (const [target, { name, prerequisites, recipe }] of rules) {
    const lines = recipe.filter((line) => !line.includes('-E cmake_echo_color'))
    // Make has one output a rule, so CMake adds a rule that touches each further one.
    const primary =
      lines.length === 1 && lines[0]!.includes('-E touch_nocreate') && steps.get(key(prerequisites[0] ?? ''))
    if (primary) {
      primary.outputs.push(key(target))
      steps.set(key(target), primary)
      continue
    }
    const isAlias = lines.length === 0 || /\.dir\/(build|depend|clean)$/.test(target)
    const isObject = prerequisites.some((each) => each.endsWith('/flags.make'))
    const language = isObject ? (/\$\(([\w-]+)_FLAGS\)/.exec(lines.join())?.[1] ?? 'other') : undefined
    const links =
      lines.some((line) => LINKING.test(line)) || recipe.some((line) => /"Linking \w+ /.test(line))
    const kind = isAlias ? 'alias' : language ? 'compile' : links ? 'link' : 'custom'
    const own = (line: string) => kind === 'custom' || (kind === 'link' && !LINKING.test(line))
    const depfile = depfiles.get(target) ?? depfiles.get(key(target))
    const line = lines.join(' && ')
    const shared = () =>
      line.replace(OWN_FILES, (_, flag?: string, joined?: string) => ` ${joined ?? `${flag} `}${OWN_PATH}`)
    const step: Step = {
      kind,
      language,
      name,
      outputs: [key(target)],
      inputs: prerequisites.filter((each) => !BOOKKEEPING.test(each)).map(key),
      needs: [],
      command: kind === 'compile' ? expandShared(shared()) : '',
      isAnnounced: recipe.some((line) => /cmake_echo_color.*--progress-num/.test(line)),
      script: lines.filter(own).map(expand).join('\n') || undefined,
      depfile: depfile && key(depfile),
    }
    steps.set(key(target), step)
    if (kind === 'compile') commandLines.set(step, () => expand(line))
  }
  for (const step of steps.values()) step.needs = step.inputs.flatMap((input) => steps.get(input) ?? [])
  return steps
}

/** The goals that Make takes in turn for some targets: `install` is `all`, and then the installing alone. */
export function makeGoals(folder: string, targets: string[]): string[] {
  if (targets.every((name) => name === 'all')) return targets
  const { rules } = parse(folder, 'Makefile')
  const needs = (name: string, other: string) => rules.get(name)?.prerequisites.includes(other)
  return targets.flatMap((name) =>
    needs(name, 'preinstall') && needs('preinstall', 'all') && rules.has(`${name}/fast`)
      ? ['all', `${name}/fast`]
      : name,
  )
}

/** Reads the graph of a tree of "Unix Makefiles" or "MinGW Makefiles". */
export function readMakeGraph(folder: string, wanted: string[]): Graph {
  const tree = keyOf(folder, '.')
  const key = memo((each: string) => keyOf(tree, each))
  const top = parse(folder, 'CMakeFiles/Makefile2')
  const producers = new Map<string, Step>()
  const commandLines = new Map<Step, () => string>()
  const targets: MakeTarget[] = []

  function readTarget(makefile: string, after: MakeTarget[]): MakeTarget {
    const file = makeWords(makefile)[0]!.replaceAll('\\', '/')
    const steps = readSteps(folder, file, key, commandLines)
    const [depend, build] = ['depend', 'build'].map((goal) =>
      steps.get(key(`${path.dirname(file)}/${goal}`))!,
    )
    const generating = inOrder([depend!])
    const first = new Set(generating)
    const building = inOrder([build!]).filter((step) => !first.has(step))
    const before = after.map((other) => other.building.at(-1)!)
    for (const step of generating) step.needs.push(...before)
    for (const step of building) step.needs.push(depend!)
    // Each target that uses a custom command's output repeats its rule.
    for (const [output, step] of steps)
      if (step.kind !== 'alias' && !producers.has(output)) producers.set(output, step)
    const target = {
      makefile,
      after,
      generating,
      building,
    }
    targets.push(target)
    return target
  }

  // Makefile2 leads from a name to the calls of the targets' own makefiles.
  const visit = memo((name: string): MakeTarget[] => {
    const { prerequisites = [], recipe = [] } = top.rules.get(name) ?? {}
    const after = [...new Set(prerequisites.flatMap(visit))]
    const [, makefile, goal = ''] = /^\$\(MAKE\).* -f ("[^"]*"|\S+) (.*)/m.exec(recipe.join('\n')) ?? []
    if (!makefile) return after
    if (makefile.endsWith('Makefile2')) return visit(makeWords(goal)[0]!.replaceAll('\\', '/'))
    return [readTarget(makefile, after)]
  })
  // A target such as `install/fast` or `main.o` is only in the top makefile, and has no steps here.
  const steps = inOrder(
    makeGoals(folder, wanted)
      .flatMap(visit)
      .map(({ building }) => building.at(-1)!),
  )
  const once = new Set(steps.filter((step) => step.kind === 'custom' && !statOf(step.outputs[0]!)))

  return {
    tree,
    steps,
    producerOf: (file) => producers.get(file),
    reportOf(step) {
      const cwd = workingFolder(step.command, tree)
      const reads = readDepfile(step.depfile ?? '')?.map((file) =>
        path.isAbsolute(file) ? key(file) : keyOf(cwd, file),
      )
      return reads && { reads }
    },
    commandHashOf: () => undefined,
    commandLinesOf: (some) => new Map(some.map((step) => [step, commandLines.get(step)!()])),
    adopt(adopted) {
      const word = (file: string) => file.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$')
      for (const { step, reads } of adopted) {
        const isList = step.command.includes('cmake_cl_compile_depends')
        const text = isList ? reads.join('\n') : `${step.name}: ${reads.map(word).join(' ')}`
        if (step.depfile) fs.writeFileSync(step.depfile, `${text}\n`)
      }
    },
    stage(done, only) {
      if (!only && ![...done].some((step) => step.script)) return undefined
      const wanted = (step: Step) => (only ? only.has(step) : !done.has(step))
      return stageMakefile(folder, targets, top.variables.get('SHELL')!, wanted, (step) => once.has(step))
    },
  }
}
