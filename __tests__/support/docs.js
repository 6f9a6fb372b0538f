import { list, read, ROOT } from './files.js'

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...list(`${ROOT}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

/** The fenced blocks of a page that are in one language. */
export function blocksIn(page, language) {
  const blocks = [...read(ROOT, page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)].filter(
    ([, tag]) => tag === language,
  )
  return blocks.map(([, , text], at) => ({ title: `${page} #${at + 1}`, text }))
}

export const workflowsIn = (page) => blocksIn(page, 'yaml').filter(({ text }) => /^jobs:/m.test(text))
