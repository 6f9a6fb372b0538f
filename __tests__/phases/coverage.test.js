import { listFile, read } from '../support/files.js'
import { needs } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

describe.each([['gcc'], ['clang']])('coverage with %s', (compilers) => {
  needs(compilers, compilers === 'gcc' ? 'gcov' : 'llvm-cov')(
    "is an LCOV file and a table, for the project's own files; warm equals cold",
    async () => {
      const project = await cachedProject(
        {
          'CMakeLists.txt': listFile(
            'file(WRITE ${PROJECT_BINARY_DIR}/made.cpp "int made() { return 0; }")\nadd_executable(app main.cpp unused.cpp made.cpp)\nenable_testing()\nadd_test(NAME app COMMAND app)',
            'CXX',
          ),
          'twice.h': 'template <class T> T twice(T value) {\n  return value + value;\n}\n',
          'main.cpp':
            '#include <vector>\n#include "twice.h"\nint main(int count, char **) {\n  if (count > 5)\n    return 1;\n  return twice(0) + twice(0L) + std::vector<int>().size();\n}\n',
          'unused.cpp': 'int unused() {\n  return 0;\n}\n',
        },
        { compilers, cxxflags: 'coverage', 'build-types': 'Debug', test: true },
      )
      const cold = await project.build({}, { upload: true })
      const lcov = read(cold.outputs.coverage)
      expect(lcov.match(/(?<=^SF:).*/gm)).toEqual(['main.cpp', 'twice.h', 'unused.cpp'])
      expect(lcov).toMatch(
        /FNDA:1,main\n[^]*DA:4,1\nDA:5,0\n[^]*SF:twice.h[^]*DA:2,2\n[^]*SF:unused.cpp[^]*DA:2,0\n/,
      )
      expect(cold.summary).toMatch(
        /\| Coverage \| \d\d\.\d% of \d+ lines \|[^]*\| <code>unused.cpp<\/code> \| 0 of 2 \| 0.0% \|/,
      )
      expect([...project.service.artifacts.keys()]).toEqual([`${cold.outputs.name}-coverage`])
      const warm = await project.build()
      expect([warm.compiled, read(warm.outputs.coverage)]).toEqual([0, lcov])
    },
  )
})
