// Linkers and archivers for Windows and macOS write the time into their files, so two builds never give the same bytes.

const ARCHIVE = '!<arch>\n'
const COFF_MACHINES = [0x14c, 0x1c4, 0x8664, 0xaa64]

/** The dates of an archive's members, and those inside the members that are COFF objects. */
function clearArchive(bytes: Buffer): void {
  let at = ARCHIVE.length
  while (at + 60 <= bytes.length) {
    const size = Number(bytes.toString('latin1', at + 48, at + 58))
    bytes.fill(0, at + 16, at + 28)
    const isIndex = /^\/\D/.test(bytes.toString('latin1', at, at + 2))
    if (!isIndex) clearObject(bytes.subarray(at + 60, at + 60 + size))
    at += 60 + size + (size % 2)
  }
}

function clearObject(bytes: Buffer): void {
  if (bytes.length < 20) return
  // An import, or an object with many sections, has a longer header.
  if (bytes.readUInt32LE(0) === 0xffff0000) bytes.fill(0, 8, 12)
  else if (COFF_MACHINES.includes(bytes.readUInt16LE(0))) bytes.fill(0, 4, 8)
}

/** The dates and the checksum of a program or a DLL, and the random name of its debug database. */
function clearProgram(bytes: Buffer): void {
  const header = bytes.readUInt32LE(0x3c) + 4
  if (bytes.toString('latin1', header - 4, header) !== 'PE\0\0') return
  const optional = header + 20
  const sections = Array.from(
    { length: bytes.readUInt16LE(header + 2) },
    (_, index) => optional + bytes.readUInt16LE(header + 16) + 40 * index,
  )
  function directory(index: number): Buffer {
    const entry = optional + (bytes.readUInt16LE(optional) === 0x20b ? 112 : 96) + 8 * index
    const address = bytes.readUInt32LE(entry)
    const section = sections.findLast((each) => bytes.readUInt32LE(each + 12) <= address)
    const start = section
      ? address - bytes.readUInt32LE(section + 12) + bytes.readUInt32LE(section + 20)
      : bytes.length
    return bytes.subarray(start, start + bytes.readUInt32LE(entry + 4))
  }
  bytes.fill(0, header + 4, header + 8).fill(0, optional + 64, optional + 68)
  directory(0).subarray(4, 8).fill(0)
  const debug = directory(6)
  for (let at = 0; at + 28 <= debug.length; at += 28) {
    const data = debug.readUInt32LE(at + 24)
    debug.fill(0, at + 4, at + 8)
    if (bytes.toString('latin1', data, data + 4) === 'RSDS') bytes.fill(0, data + 4, data + 24)
  }
}

/** Clears, in place, the fields of a binary file that say when it was made. */
export function withoutTimes(bytes: Buffer): Buffer {
  try {
    if (bytes.toString('latin1', 0, ARCHIVE.length) === ARCHIVE) clearArchive(bytes)
    else if (bytes.toString('latin1', 0, 2) === 'MZ') clearProgram(bytes)
  } catch (error) {
    // It only began like one.
    if (!(error instanceof RangeError)) throw error
  }
  return bytes
}
