import { program, scratch } from '../support/files.js'
import { cmany } from '../support/tools.js'

test('an install that lacks a file of another target names no-install', async () => {
  const folder = scratch({ ...program(undefined, 'add_library(part part.c)'), 'part.c': 'int part;' })
  expect((await cmany(folder, ['install', '-tg', 'part'])).stderr).toContain('or set no-install')
})
