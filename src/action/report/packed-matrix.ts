import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import { attempt } from '../../host/files.js'
import { LIMITS } from '../../spec/limits.js'

// A matrix can be four times as large as an input may be. Its entries are much alike, so packed it always fits.

const PREFIX = 'cmany-matrix-v1:'

export const packMatrix = (json: string) =>
  PREFIX + brotliCompressSync(json, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }).toString('base64')

/** Any other text stays as it is. */
export function unpackMatrix(text: string): string {
  const unpack = () =>
    brotliDecompressSync(Buffer.from(text.slice(PREFIX.length), 'base64'), {
      maxOutputLength: 4 * LIMITS.outputCharacters,
    })
  return (text.startsWith(PREFIX) ? attempt(unpack)?.toString() : undefined) ?? text
}
