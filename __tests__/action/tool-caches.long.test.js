import { program, scratch } from '../support/files.js'
import { needs, NEWEST, OLDEST } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

// vcpkg is a stand-in: a toolchain file that keeps one archive, and a status file, where vcpkg's source puts them.
const VCPKG = `get_property(checking GLOBAL PROPERTY IN_TRY_COMPILE)
if(checking OR CMAKE_SCRIPT_MODE_FILE OR NOT EXISTS \${CMAKE_SOURCE_DIR}/vcpkg.json OR NOT IS_DIRECTORY "$ENV{VCPKG_DEFAULT_BINARY_CACHE}")
  return()
endif()
file(SHA256 \${CMAKE_SOURCE_DIR}/vcpkg.json abi)
string(SUBSTRING \${abi} 0 2 start)
file(GLOB_RECURSE archives $ENV{VCPKG_DEFAULT_BINARY_CACHE}/*.zip)
list(LENGTH archives count)
message(STATUS "vcpkg finds \${count}")
file(WRITE $ENV{VCPKG_DEFAULT_BINARY_CACHE}/\${start}/\${abi}.zip "")
file(WRITE \${CMAKE_BINARY_DIR}/vcpkg_installed/vcpkg/status "Package: zlib\\nAbi: \${abi}\\n")
`

test("vcpkg's binary cache is kept, without the packages that are gone, unless the user has one", async () => {
  const toolchain = `${scratch({ 'vcpkg.cmake': VCPKG })}/vcpkg.cmake`
  const project = await cachedProject({ ...program(), 'vcpkg.json': '1' }, { toolchain })
  const run = async (...args) => {
    const { stdout } = await project.build(...args)
    return [/vcpkg finds (\d)/.exec(stdout)?.[1], /Cache of vcpkg: saved/.test(stdout)]
  }
  expect([await run(), await run(), await run({ 'vcpkg.json': '2' }), await run()]).toEqual([
    ['0', true],
    ['1', false],
    ['1', true],
    ['1', false],
  ])
  expect(await run({}, {}, { VCPKG_BINARY_SOURCES: 'clear' })).toEqual([undefined, false])
})

needs(
  'ccache',
  'make',
  ...OLDEST.needs,
  ...NEWEST.needs,
)("a launcher's folder is kept where the objects are not", async () => {
  const inputs = { launcher: 'ccache', generator: 'Unix Makefiles', run: 'ccache --print-stats' }
  const project = await cachedProject(program(), inputs, { env: OLDEST.env })
  expect((await project.build()).stdout).toContain('Cache of ccache: saved')
  const warm = await project.build()
  expect(warm.stdout).toMatch(/^(direct|preprocessed)_cache_hit\s+1$/m)
  expect((await project.build({}, {}, { ...NEWEST.env, CCACHE_DIR: scratch() })).stdout).not.toContain(
    'Cache of ccache',
  )
})
