import path from 'node:path'
import { scratch, snapshot } from './files.js'
import { checkout, runAction } from './runner.js'
import { startService } from './service.js'
import { outputOf, succeeds } from './tools.js'

/** A project that is built again and again in new checkouts at one path, through the action and its cache. */
export async function cachedProject(
  initial,
  fixedInputs = {},
  { workspace = scratch(), afterCheckout } = {},
) {
  const service = await startService()
  let files = initial

  async function run(inputs, env) {
    checkout(workspace, files)
    await afterCheckout?.(workspace)
    const result = await succeeds(
      runAction(workspace, { upload: false, ...fixedInputs, ...inputs }, { service, env }),
    )
    const { 'install-dir': installDir, 'cache-hit': hit, compiled } = result.outputs
    return {
      ...result,
      hit: hit === 'true',
      compiled: Number(compiled),
      tree: snapshot(installDir),
      installDir,
    }
  }

  return {
    service,
    workspace,
    /** Changes some files (`null` deletes one) and builds. */
    async build(changes = {}, inputs = {}, env = {}) {
      files = { ...files, ...changes }
      const result = await run(inputs, env)
      const app =
        'bin/app' in result.tree ? await outputOf(path.join(result.installDir, 'bin/app')) : undefined
      return { ...result, app }
    },
    /** Builds warm, then cold at the same path, and holds the two install trees equal byte for byte. */
    async warm(changes = {}, inputs = {}, env = {}) {
      const warm = await this.build(changes, inputs, env)
      const cold = await run({ ...inputs, cache: 'off' }, env)
      expect(warm.tree).toEqual(cold.tree)
      return warm
    },
  }
}

/** bin/app prints the `int` expression that `head` and value.c make; other.c is there to be left alone. */
export function valueProject(lines, head, expression = 'VALUE') {
  return {
    'CMakeLists.txt': valueList(lines),
    'main.c': '#include <stdio.h>\nint value(void);\nint main(void) { printf("%d", value()); return 0; }\n',
    'value.c': `${head}\nint value(void) { return ${expression}; }\n`,
    'other.c': 'int other(void) { return 0; }\n',
  }
}

export const valueList = (lines) =>
  `cmake_minimum_required(VERSION 3.16)\nproject(sample C)\nadd_executable(app main.c value.c other.c)\ntarget_include_directories(app PRIVATE \${PROJECT_BINARY_DIR})\n${lines}\ninstall(TARGETS app)\n`
