import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { fileURLToPath } from 'node:url'

/**
 * Makes a script quicker to load, and keeps its names for stack traces. Half of the libraries' text is comments. And
 * V8 parses a module twice if its wrapper is an arrow function, but once if it is a `function` in brackets.
 */
function compact(script) {
  const wrapped = script.replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '(function ($1) {')
  return transformSync(wrapped, { minifyWhitespace: true, legalComments: 'none', lineLimit: 200 }).code
}

async function packWith(externals, entry, type) {
  const options = { quiet: true, transpileOnly: true, cache: false, license: 'licenses.txt' }
  const { code, assets } = await ncc(entry, { ...options, externals, esm: type === 'module' })
  const files = { 'package.json': `{ "type": "${type}" }\n` }
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    // git would change other line ends on checkout, and dist/ would then never match.
    const text = String(source).replaceAll('\r\n', '\n')
    files[name] ??= name.endsWith('.js') ? compact(text) : text
  }
  return files
}

/** All that the toolkit takes from undici. */
const ON_FIRST_USE = `const undici = () => require('./index.js')
exports.fetch = (...args) => undici().fetch(...args)
exports.ProxyAgent = function (options) {
  return new (undici().ProxyAgent)(options)
}
`

/**
 * A program and its libraries as a few files: their texts, by name. `type` is `module` or `commonjs`. The toolkit
 * imports undici, which takes a tenth of a second to load in each thread, and uses it only for a proxy. So that gets a
 * folder of its own, and loads on first use.
 */
export async function pack(entry, type) {
  const files = await packWith({ undici: './undici/lazy.js' }, entry, type)
  if (!Object.values(files).some((text) => text.includes('./undici/lazy.js'))) return files
  const undici = await packWith({}, fileURLToPath(import.meta.resolve('undici')), 'commonjs')
  for (const [name, text] of Object.entries({ ...undici, 'lazy.js': ON_FIRST_USE }))
    files[`undici/${name}`] = text
  return files
}
