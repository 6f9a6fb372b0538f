import path from 'node:path'
import { scratch, snapshot } from './files.js'
import { checkout, runAction } from './runner.js'
import { startService } from './service.js'
import { outputOf, succeeds } from './tools.js'

/** A project that is built again and again in new checkouts at one path, through the action and its cache. */
export async function cachedProject(
  initial,
  fixedInputs = {},
  { workspace = scratch(), afterCheckout, env: fixedEnv } = {},
) {
  const service = await startService()
  let files = initial

  /** Changes some files (`null` deletes one) and builds. The build may fail. */
  async function attempt(changes = {}, inputs = {}, env = {}) {
    files = { ...files, ...changes }
    checkout(workspace, files)
    await afterCheckout?.(workspace)
    const result = await runAction(
      workspace,
      { upload: false, ...fixedInputs, ...inputs },
      { service, env: { ...fixedEnv, ...env } },
    )
    const { 'install-dir': installDir = '', 'cache-hit': hit, compiled } = result.outputs
    const written = snapshot(workspace, /^(b.ild.*|install|\.git)$/)
    return {
      ...result,
      hit: hit === 'true',
      compiled: Number(compiled),
      tree: snapshot(installDir),
      written,
      installDir,
    }
  }

  async function build(...args) {
    const result = await succeeds(attempt(...args))
    const app = 'bin/app' in result.tree ? await outputOf(path.join(result.installDir, 'bin/app')) : undefined
    return { ...result, app }
  }

  return {
    service,
    workspace,
    attempt,
    build,
    /** The changes that leave just these files. */
    replace: (others) => ({
      ...Object.fromEntries(Object.keys(files).map((name) => [name, null])),
      ...others,
    }),
    /** Builds warm, then cold at the same path, and holds what they installed and wrote equal byte for byte. */
    async warm(changes = {}, inputs = {}, env = {}) {
      const warm = await build(changes, inputs, env)
      const cold = await succeeds(attempt({}, { ...inputs, cache: 'off' }, env))
      expect([warm.tree, warm.written]).toEqual([cold.tree, cold.written])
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
