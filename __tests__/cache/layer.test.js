import fs from 'node:fs'
import { applyLayer } from '../../src/cache/layer/apply.js'
import { readLayer, unpackLayer, writeLayer } from '../../src/cache/layer/archive.js'
import { firstMismatch, watchChanges } from '../../src/cache/layer/changes.js'
import { scratch, snapshot, write } from '../support/files.js'
import { needs, outputOf } from '../support/tools.js'

const IMAGE = {
  stays: '1',
  edited: '1',
  'gone/deep/file': '1',
  'to-file/file': '1',
  'to-folder': '1',
  mode: '1',
}
const INSTALL = `echo 2 >> edited; rm -r gone to-file to-folder; echo 2 > to-file; mkdir -p to-folder/new; chmod 4755 mode
  echo 2 > '-odd\\name'; ln edited hard; ln -s nowhere soft; mkdir -m 700 empty; echo 2 > mounted`

async function layer() {
  const root = scratch(IMAGE)
  const changesSince = watchChanges(root, [`${root}/mounted`])
  await outputOf('sh', ['-ec', INSTALL], { cwd: root })
  const folder = scratch()
  await writeLayer(root, changesSince(), folder)
  return { root, folder, manifest: readLayer(folder) }
}

async function apply({ folder, manifest }, root) {
  const work = scratch()
  await unpackLayer(folder, manifest, `${work}/staged`)
  applyLayer(root, manifest, `${work}/staged`, `${work}/aside`)
}

const onLinux = needs(process.platform === 'linux')

onLinux('a layer holds edits, deletions, changes of kind, links and modes', async () => {
  const made = await layer()
  const root = scratch(IMAGE)
  expect(firstMismatch(root, made.manifest)).toBeUndefined()
  await apply(made, root)
  expect(snapshot(root)).toEqual(snapshot(made.root, /^mounted$/))
  const stats = (name) => fs.statSync(`${root}/${name}`)
  expect([stats('mode').mode & 0o7777, stats('empty').mode & 0o777, stats('hard').nlink]).toEqual([
    0o4755, 0o700, 2,
  ])
})

onLinux('a path that differs is named, and a layer that fails halfway is taken back', async () => {
  const made = await layer()
  expect(firstMismatch(scratch({ ...IMAGE, edited: '3' }), made.manifest)).toBe('edited')
  const root = write(scratch(IMAGE), { 'gone/unknown': '1' })
  const before = snapshot(root)
  await expect(apply(made, root)).rejects.toThrow('ENOTEMPTY')
  expect(snapshot(root)).toEqual(before)
})
