import type { Values } from '../spec/options.js'

/** What planning asks of the checkout. Each answer is undefined if there is no checkout, or if it cannot tell. */
export interface Checkout {
  /** Whether it has a file or a folder that an option names. */
  has(name: string, options: Values): boolean | undefined
  /** The version in the `cmake_minimum_required` of the top CMakeLists.txt. */
  minimumCMake(options: Values): string | undefined
  /** The name of a file that stands where a folder is to be made, if letter case does not count. */
  fileInPlaceOf(folder: string): string | undefined
}

export const NO_CHECKOUT: Checkout = {
  has: () => undefined,
  minimumCMake: () => undefined,
  fileInPlaceOf: () => undefined,
}
