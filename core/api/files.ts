// The formats are as large as all the rest, so they are loaded on first use.
import type * as Contract from './contract'

export const read: typeof Contract.read = async (content, options) => (await import('./read')).read(content, options)

export const write: typeof Contract.write = async (puzzles, options) =>
  (await import('./write')).write(puzzles, options)
