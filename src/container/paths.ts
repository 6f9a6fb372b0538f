// A container sees this machine's files at their own paths. Only Windows' need another spelling.
import { ON_WINDOWS } from '../host/environment.js'

/** `C:\src` is `/mnt/c/src` there. */
export const pathInside = (file: string, windows = ON_WINDOWS) =>
  windows
    ? file.replaceAll('\\', '/').replace(/^([A-Za-z]):/, (_, drive: string) => `/mnt/${drive.toLowerCase()}`)
    : file

/** Spells the paths in a container's output so that an editor on this machine can open them. */
export const withPathsOutside = (text: string, windows = ON_WINDOWS) =>
  windows
    ? text.replace(/(?<![\w.])\/mnt\/([a-z])\//g, (_, drive: string) => `${drive.toUpperCase()}:/`)
    : text
