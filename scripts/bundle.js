// Bundles the action and the command line into dist/, or into the folder that is named.
import fs from 'node:fs'
import path from 'node:path'
import { pack } from './pack.js'

const root = path.resolve(import.meta.dirname, '..')
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

async function bundle(entry, folder, type, scripts) {
  const files = await pack(path.join(root, entry), type).catch((error) => {
    // Left to Node, the error would come with megabytes of ncc's own source.
    console.error(error.message)
    process.exit(1)
  })
  for (const script of scripts)
    files[path.basename(script)] = fs.readFileSync(path.join(root, script), 'utf8')
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(dist, folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
}

if (!process.argv[2]) fs.rmSync(dist, { recursive: true, force: true })
const scriptsIn = (folder) =>
  fs
    .readdirSync(path.join(root, folder))
    .flatMap((name) => (name.endsWith('.cmake') ? [`${folder}/${name}`] : []))

// The Azure SDK works only in a module. The command line starts faster as CommonJS.
await bundle('src/action/main.ts', '.', 'module', ['src/cmake', 'src/cache/configure'].flatMap(scriptsIn))
await bundle('src/cli/main.ts', 'cli', 'commonjs', ['src/cmake', 'src/cli/init'].flatMap(scriptsIn))
