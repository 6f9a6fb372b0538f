import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { Files } from '../../src/cache/inputs/files.js'
import { IncludePath } from '../../src/cache/inputs/include-path.js'
import { Libraries } from '../../src/cache/inputs/libraries.js'
import { keyOf } from '../../src/cmake/graph/graph.js'
import { scratch, write } from '../support/files.js'

/** What a check that includes a.h and links libx could read, asked anew at each call, as during one configure. */
async function reachIn(given) {
  const folder = keyOf(scratch(given), '.')
  const files = new Files([folder])
  const [includePath, libraries] = [new IncludePath(files, [folder], [], false), new Libraries(files)]
  // A file that has only just been written is always read again.
  await setTimeout(50)
  async function ask() {
    files.refresh('project')
    const headers = includePath.closure(includePath.resolve('<a.h', '/'), [])
    const linked = await libraries.candidatesFor({ flags: [], inputs: [`-L${folder}`, '-lx'] }, undefined, {})
    return [...headers, ...linked.files].map((file) => file.slice(folder.length + 1)).sort()
  }
  return { folder, files, ask }
}

const START = {
  'a.h': '#include <b.h>\n#include <sub/c.h>\n#include <new.h>\n',
  'b.h': '',
  'd.h': '',
  'sub/other': '',
}

test.each([
  ['a header appears', { 'new.h': '' }, ['a.h', 'b.h', 'new.h']],
  ['a header appears in a folder below', { 'sub/c.h': '' }, ['a.h', 'b.h', 'sub/c.h']],
  ['a header includes another', { 'b.h': '#include <d.h>\n' }, ['a.h', 'b.h', 'd.h']],
  ['a header goes', { 'b.h': null }, ['a.h']],
  ['a library appears', { 'libx.a': '' }, ['a.h', 'b.h', 'libx.a']],
])('between two checks, %s', async (_, changes, expected) => {
  const { folder, ask } = await reachIn(START)
  expect(await ask()).toEqual(['a.h', 'b.h'])
  for (const [name, text] of Object.entries(changes))
    if (text === null) fs.rmSync(`${folder}/${name}`)
    else write(folder, { [name]: text })
  expect(await ask()).toEqual(expected)
})

test('while nothing changes, what is known of files stands', async () => {
  const { files, ask } = await reachIn(START)
  await ask()
  const { epoch } = files
  await ask()
  expect(files.epoch).toBe(epoch)
})
