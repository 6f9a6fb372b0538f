import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Data flows one way: a layer may import only from the layers before it. */
const layers = [
  'util',
  'spec',
  'plan',
  'host',
  'toolchain',
  'cmake',
  'cache',
  'phases',
  'pipeline',
  'container',
  'action',
  'cli',
]
const pure = ['util', 'spec', 'plan']

function boundary(layer) {
  const later = layer === 'cli' ? ['action'] : layers.slice(layers.indexOf(layer) + 1)
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'Import from earlier layers only.' },
  ]
  if (pure.includes(layer)) {
    patterns.push({ regex: '^node:(?!path$|vm$)|^@actions/', message: 'This layer is pure.' })
  } else if (layer !== 'action') {
    patterns.push({ regex: '^@actions/(core|cache|artifact)', message: 'Only src/action talks to GitHub.' })
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default ts.config(
  { ignores: ['dist/', '.ci/tools/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  ...layers.map(boundary),
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
)
