import path from 'node:path'
import { readGraph } from '../../src/cmake/graph/read.js'
import { sample, scratch } from '../support/files.js'
import { cmakeIsAtLeast, needs, outputOf } from '../support/tools.js'

async function built(generator) {
  const project = scratch(sample('greeter'))
  const tree = path.join(project, 'my build')
  await outputOf('cmake', ['-S', project, '-B', tree, '-G', generator, '-DBUILD_SHARED_LIBS=ON'])
  await outputOf('cmake', ['--build', tree, '--target', 'greet'])
  const graph = readGraph(tree, '', ['greet'])
  const outputs = (kind) =>
    graph.steps
      .filter((step) => step.kind === kind)
      .flatMap((step) => step.outputs.map((file) => path.basename(file)))
      .sort()
  return { project, tree, graph, outputs }
}

test("our reading of Ninja's log is what `ninja -t deps` prints", async () => {
  const { tree, graph } = await built('Ninja')
  const blocks = (await outputOf('ninja', ['-t', 'deps'], { cwd: tree }))
    .trim()
    .split('\n\n')
    .map((block) => block.split('\n'))
  const printed = blocks
    .filter(([head]) => head.includes('.o:'))
    .map(([head, ...files]) => [
      path.resolve(tree, head.split(':')[0]),
      files.map((file) => path.resolve(tree, file.trim())),
    ])
  const ours = graph.steps
    .filter(({ kind }) => kind === 'compile')
    .map((step) => [step.outputs[0], graph.reportOf(step).reads])
  expect(ours).toHaveLength(3)
  expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(printed))
})

needs('make', cmakeIsAtLeast('3.20'))(
  "Make's graph has the same steps as Ninja's, for the targets asked for",
  async () => {
    const [make, ninja] = [await built('Unix Makefiles'), await built('Ninja')]
    expect(make.outputs('compile')).toEqual(['greeting.cpp.o', 'main.cpp.o', 'punctuation.cpp.o'])
    for (const kind of ['compile', 'link', 'custom']) expect(make.outputs(kind)).toEqual(ninja.outputs(kind))
    expect(make.graph.reportOf(make.graph.steps.find(({ kind }) => kind === 'compile')).reads).toContain(
      `${make.project}/include/greeting.h`,
    )
  },
)
