import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import { digest } from '../../host/digest.js'
import { lookUp, type Environment } from '../../host/environment.js'
import { attempt, entriesOf, readText, startOf, statOf, withSlashes } from '../../host/files.js'
import type { CacheContext } from '../context.js'
import { folderOf } from '../inputs/files.js'
import { Miss } from '../misses.js'
import type { DownloadRecord } from '../store/manifest.js'
import { valueIn, valuesIn, type Fields } from './channel.js'
import { addClones, serveClone } from './clones.js'

/** Where FetchContent or ExternalProject gets some sources from. */
export interface Download {
  name: string
  /** A fingerprint of what is asked for; absent if that can change, or is on this machine. */
  pin?: string
  /** The file or folder on this machine that it comes from, unless a hash vouches for it. */
  local?: string
  /** It comes from elsewhere. */
  isRemote: boolean
  option: (name: string) => string | undefined
}

const KEYWORD =
  /^((URL|GIT|SVN|HG|CVS|DOWNLOAD|UPDATE|PATCH|TLS|HTTP|NETRC|SOURCE|EXTERNALPROJECT)_[A-Z5_]+|URL|NETRC|TIMEOUT)$/

/** What FetchContent tells the hook, as the options of an external project. */
export function optionsOfFetch(fields: Fields): Fields {
  const value = (name: string) => valueIn(fields, name) ?? ''
  const name = value('contentName').toLowerCase()
  const groups: string[][] = []
  for (const word of value('ARG_UNPARSED_ARGUMENTS').split(';')) {
    if (KEYWORD.test(word)) groups.push([word])
    else groups.at(-1)?.push(word)
  }
  return [
    ['name', name],
    ['SOURCE_DIR', value('ARG_SOURCE_DIR')],
    ...groups.map(([keyword, ...values]): Fields[number] => [keyword!, values.join(';')]),
    // Which of these it uses depends on a policy.
    ['DOWNLOAD_DIR', `${value('ARG_SUBBUILD_DIR')}/${value('contentName')}-populate-prefix/src`],
    ['DOWNLOAD_DIR', `${value('FETCHCONTENT_BASE_DIR')}/${name}-tmp`],
  ]
}

/** What a patch may do with git without needing anything that the origin got after the copy was made. */
const LOCAL_GIT =
  /\bgit(?:\.exe)?[\s;"]+(?:(?:-C|-c)[\s;]+[^\s;]+[\s;]+|--[^\s;]+[\s;]+)*(?:apply|am|add|clean|commit|config|diff|init|stash|status|reset[\s;]+--hard(?![ ;]+\w))\b/g

/** Whether a patch command, or a script that it names, may look at commits other than the pinned one. */
function mayReadHistory(command = ''): boolean {
  const scripts = command.split(';').filter((word) => path.isAbsolute(word) && !/\.(patch|diff)$/.test(word))
  const texts = [
    command,
    ...scripts.map((file) => (startOf(file, 64)?.includes('\0') ? '' : (readText(file) ?? ''))),
  ]
  return texts.some((text) =>
    /\bgit(\.exe)?[\s;"]|GIT_EXECUTABLE/.test(text.replace(/^diff --git .*/gm, '').replace(LOCAL_GIT, '')),
  )
}

function readDownload(options: Fields): Download {
  const option = (name: string) => valueIn(options, name)
  const origin = option('URL') || option('GIT_REPOSITORY')
  const isHashed = Boolean(option('URL') && (option('URL_HASH') ?? option('URL_MD5')))
  const isLocal =
    !origin || (option('URL') ? !/^(?!file:)\w\w+:\/\//.test(origin) : !/^[^/]{2,}:/.test(origin))
  const others = [
    'DOWNLOAD_COMMAND',
    'UPDATE_COMMAND',
    'SVN_REPOSITORY',
    'HG_REPOSITORY',
    'CVS_REPOSITORY',
  ].some(option)
  const isPinned =
    isHashed || (!option('URL') && option('GIT_TAG') && !mayReadHistory(option('PATCH_COMMAND')))
  const asked = options.filter(([name]) => /^(URL|GIT|DOWNLOAD|SOURCE_DIR)/.test(name))
  return {
    name: option('name')!,
    pin: !isLocal && !others && isPinned ? digest(asked) : undefined,
    local:
      isLocal && !isHashed
        ? keyOf('/', (origin ?? option('SOURCE_DIR')!).replace(/^file:\/\//, ''))
        : undefined,
    isRemote: !isLocal || others,
    option,
  }
}

/** Spares pinned downloads the transfer, and nothing else. CMake checks, extracts, checks out and patches as ever. */
export class Downloads {
  /** All that this run has been told of. */
  readonly all: Download[] = []

  private readonly reused: string[] = []
  private readonly arriving: { download: Download; folders: string[] }[] = []
  private readonly gitConfig

  constructor(private readonly context: CacheContext) {
    this.gitConfig = withSlashes(`${context.store.folder}.gitconfig`)
  }

  /** The variables that let git see the cached repositories. It reads them from 2.31 on. */
  gitEnvironment(env: Environment): Environment {
    if (![...this.context.store.manifest.downloads.values()].some(({ clones }) => clones.length > 0))
      return {}
    const count = Number(lookUp(env, 'GIT_CONFIG_COUNT') ?? 0)
    return {
      GIT_CONFIG_COUNT: String(count + 1),
      [`GIT_CONFIG_KEY_${count}`]: 'include.path',
      [`GIT_CONFIG_VALUE_${count}`]: this.gitConfig,
    }
  }

  /** Before a download: puts what is cached of it where CMake and git will find it. */
  offer(options: Fields): void {
    const { store, tallies, asked } = this.context
    const download = readDownload(options)
    const { pin, name, option } = download
    this.all.push(download)
    if (!pin) return tallies.downloads.miss(Miss.NotPinned, Number(download.isRemote))
    asked.add(pin)
    const folders = valuesIn(options, 'DOWNLOAD_DIR').map((folder) => keyOf('/', folder))
    const record = store.manifest.downloads.get(pin)
    if (!record) return void this.arriving.push({ download, folders })
    const { archive, clones } = record
    if (archive && folders.includes(folderOf(archive.file)) && !statOf(archive.file))
      store.restore(archive.blob, archive.file)
    for (const clone of clones) serveClone(store, clone, option('SOURCE_DIR')!, this.gitConfig)
    tallies.downloads.hits++
    this.reused.push(name)
  }

  /** After the downloads: takes in those that are new. Gives the names of those that were reused. */
  collect(): string[] {
    const { store, tallies } = this.context
    for (const { download, folders } of this.arriving.splice(0)) {
      const record = download.option('URL')
        ? this.addArchive(download, folders)
        : this.addRepository(download)
      tallies.downloads.miss(record ? Miss.New : Miss.NotPinned)
      if (!record) continue
      store.manifest.downloads.set(download.pin!, record)
      tallies.downloads.add(0)
    }
    return this.reused.splice(0)
  }

  private addArchive({ option }: Download, folders: string[]): DownloadRecord | undefined {
    const [algorithm = '', hash = ''] = (option('URL_HASH') ?? `MD5=${option('URL_MD5')}`)
      .toLowerCase()
      .split(/[=;]/)
    const hashOf = (file: string) =>
      createHash(algorithm.replace('_', '-')).update(fs.readFileSync(file)).digest('hex')
    const file = folders
      .flatMap((folder) =>
        entriesOf(folder).flatMap((entry) => (entry.isFile() ? `${folder}/${entry.name}` : [])),
      )
      .find((each) => attempt(() => hashOf(each)) === hash)
    return file ? { archive: { file, blob: this.context.store.add(file) }, clones: [] } : undefined
  }

  private addRepository({ option }: Download): DownloadRecord | undefined {
    const clones = addClones(this.context.store, option('SOURCE_DIR')!, option('GIT_TAG')!.split(';')[0]!)
    return clones && { clones }
  }
}
