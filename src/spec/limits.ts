/** Bounds on input, all far above real use. docs/limits.md states them. */
export const LIMITS = {
  combinations: 250_000,
  rows: 1000,
  /** Values of one item, once its references are followed. */
  itemValues: 10_000,
  /** The same, for all items together. */
  allItemValues: 1_000_000,
  inheritanceDepth: 100,
  /** Bytes of a `cmany.yml` or a presets file, and characters of one value. */
  fileBytes: 256 * 1024,
  /** Values of a `cmany.yml`, once its anchors are followed. */
  yamlNodes: 50_000,
  nameLength: 100,
  patternLength: 2000,
  patternMilliseconds: 400,
  /** GitHub's own. */
  jobs: 256,
  outputCharacters: 500_000,
  /** An entry reaches its job in one environment variable. */
  entryCharacters: { windows: 32_000, other: 128_000 },
} as const
