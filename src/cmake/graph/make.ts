import path from 'node:path'
import { linesOf, readText } from '../../host/files.js'
import {
  interning,
  keyOf,
  makeWords,
  reachable,
  readDepfile,
  workingFolder,
  type Graph,
  type Step,
} from './graph.js'

interface Rule {
  prerequisites: string[]
  recipe: string[]
}

interface Makefile {
  rules: Map<string, Rule>
  phony: Set<string>
  variables: Map<string, string>
}

/** Reads the part of Make's language that CMake writes. */
function parse(
  tree: string,
  file: string,
  into: Makefile = { rules: new Map(), phony: new Set(), variables: new Map() },
) {
  let rule: Rule | undefined
  for (const line of linesOf(path.resolve(tree, file))) {
    if (line.startsWith('\t')) rule?.recipe.push(line.slice(1))
    if (!/^[^\t#"]|^".*":/.test(line)) continue
    const [, name, value = ''] = /^([\w.+-]+) =(?: (.*))?$/s.exec(line) ?? []
    const [, target, rest = ''] = /^(.*?) ?:(?: (.*))?$/s.exec(line.replaceAll('$(EQUALS)', '=')) ?? []
    if (name) into.variables.set(name, value)
    else if (/^include .*\/flags\.make$/.test(line)) parse(tree, makeWords(line)[1]!, into)
    else if (target === '.PHONY') makeWords(rest).forEach((each) => into.phony.add(each))
    else if (target) {
      const output = makeWords(target)[0]!
      into.rules.set(output, (rule = into.rules.get(output) ?? { prerequisites: [], recipe: [] }))
      rule.prerequisites.push(...makeWords(rest))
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

/** Reads the graph of a tree of "Unix Makefiles" or "MinGW Makefiles". */
export function readMakeGraph(tree: string, targets: string[]): Graph {
  const root = keyOf(tree, '.')
  const key = interning((each) => keyOf(root, each))
  const intern = interning()
  const producers = new Map<string, Step>()

  function addTarget(file: string): void {
    const { rules, phony, variables } = parse(tree, file)
    const depfiles = depfilesOf(path.dirname(path.resolve(tree, file)))
    // Link scripts and response files are part of the command.
    const inline = (line: string) => {
      const folder = workingFolder(line, root)
      const insert = (text: string, pattern: RegExp) =>
        text.replace(pattern, (all, name: string) => `${all} ${readText(path.resolve(folder, name)) ?? ''}`)
      return insert(insert(line, /cmake_link_script (\S+)/g), /@(\S+\.rsp)/g)
    }
    const expand = (line: string) =>
      line.replace(/\$\$|\$\(([\w.+-]+)\)/g, (_, name?: string) => (name ? (variables.get(name) ?? '') : '$'))

    for (const [target, { prerequisites, recipe }] of rules) {
      const lines = recipe.filter((line) => !line.includes('-E cmake_echo_color'))
      // Make has one output a rule, so CMake adds a rule that touches each further one.
      const primary =
        lines.length === 1 &&
        lines[0]!.includes('-E touch_nocreate') &&
        producers.get(key(prerequisites[0] ?? ''))
      if (primary) {
        primary.outputs.push(key(target))
        producers.set(key(target), primary)
        continue
      }
      if (lines.length === 0 && prerequisites.length === 0) continue
      const isAlias = lines.length === 0 || /\.dir\/(build|depend|clean)$/.test(target)
      const compiles = lines.some((line) => /\$\(\w+_FLAGS\)/.test(line))
      const links =
        lines.some((line) => LINKING.test(line)) || recipe.some((line) => /"Linking \w+ /.test(line))
      const kind = isAlias ? 'alias' : compiles ? 'compile' : links ? 'link' : 'custom'
      const own = (line: string) => kind === 'custom' || (kind === 'link' && !LINKING.test(line))
      const command = lines
        .filter((line) => !isAlias && !own(line))
        .map((line) => (compiles ? line.replace(/ -MD -MT .*| -o .*/, '') : line))
      const depfile = depfiles.get(target) ?? depfiles.get(path.posix.join(root, target))
      const step: Step = {
        kind,
        outputs: [key(target)],
        inputs: phony.has(target) ? [] : prerequisites.map(key),
        after: phony.has(target) ? prerequisites.map(key) : [],
        command: intern(command.map((line) => inline(expand(line))).join('\n')),
        script: lines.filter(own).map(expand).join('\n') || undefined,
        depfile: depfile && key(depfile),
      }
      // Each target that uses a custom command's output repeats its rule.
      if (!producers.has(key(target))) producers.set(key(target), step)
    }
  }

  // Makefile2 leads from a target's name to the calls of its own makefile.
  const top = parse(tree, 'CMakeFiles/Makefile2').rules
  const visited = new Set(targets)
  const files = new Set<string>()
  const roots: string[] = []
  for (const target of visited) {
    const { prerequisites = [], recipe = [] } = top.get(target) ?? {}
    for (const each of prerequisites) visited.add(each)
    for (const line of recipe) {
      const [file, goal] = makeWords(/^\$\(MAKE\).* -f (.*)/.exec(line)?.[1] ?? '').map((word) =>
        word.replaceAll('\\', '/'),
      )
      if (!file || !goal) continue
      if (file.endsWith('Makefile2')) visited.add(goal)
      else {
        files.add(file)
        roots.push(key(goal))
      }
    }
  }
  files.forEach(addTarget)

  return {
    steps: reachable(roots, (output) => producers.get(output)),
    readsOf: (step) => {
      // A compiler runs in its target's folder, and CMake gives it absolute paths.
      const reads = step.depfile ? readDepfile(step.depfile) : undefined
      return reads?.map((file) =>
        path.isAbsolute(file) ? key(file) : keyOf(workingFolder(step.command, root), file),
      )
    },
    reload: () => undefined,
    logs: [],
  }
}
