import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'

/**
 * Makes a script quicker to load, and keeps its names for stack traces. Half of the libraries' text is comments. And
 * V8 parses a module twice if its wrapper is an arrow function, but once if it is a `function` in brackets.
 */
function compact(script) {
  const wrapped = script.replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '(function ($1) {')
  return transformSync(wrapped, { minifyWhitespace: true, legalComments: 'none', lineLimit: 200 }).code
}

/** A program and its libraries as a few files: their texts, by name. `type` is `module` or `commonjs`. */
export async function pack(entry, type) {
  const options = { quiet: true, transpileOnly: true, cache: false, license: 'licenses.txt' }
  const { code, assets } = await ncc(entry, { ...options, esm: type === 'module' })
  const files = { 'package.json': `{ "type": "${type}" }\n` }
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    // git would change other line ends on checkout, and dist/ would then never match.
    const text = String(source).replaceAll('\r\n', '\n')
    files[name] ??= name.endsWith('.js') ? compact(text) : text
  }
  return files
}
