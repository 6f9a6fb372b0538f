// Bundles the action and the command line into dist/, or into the folder that is named.
import ncc from '@vercel/ncc'
import fs from 'node:fs'
import path from 'node:path'

const root = path.resolve(import.meta.dirname, '..')
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

async function bundle(entry, folder, type) {
  const options = {
    esm: type === 'module',
    quiet: true,
    transpileOnly: true,
    cache: false,
    license: 'licenses.txt',
  }
  const { code, assets } = await ncc(path.join(root, entry), options).catch((error) => {
    // Left to Node, the error would come with megabytes of ncc's own source.
    console.error(error.message)
    process.exit(1)
  })
  const files = {
    ...assets,
    'package.json': { source: `{ "type": "${type}" }\n` },
    'index.js': { source: code },
    'hook.cmake': { source: fs.readFileSync(path.join(root, 'src/cmake/hook.cmake')) },
  }
  for (const [name, { source }] of Object.entries(files)) {
    const file = path.join(dist, folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    // git would change other line ends on checkout, and dist/ would then never match.
    const text = String(source).replaceAll('\r\n', '\n')
    fs.writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
}

if (!process.argv[2]) fs.rmSync(dist, { recursive: true, force: true })
// The Azure SDK works only in a module. The command line starts faster as CommonJS.
await bundle('src/action/main.ts', '.', 'module')
await bundle('src/cli/main.ts', 'cli', 'commonjs')
