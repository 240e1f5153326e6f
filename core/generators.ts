import type { Generator } from './engine/generator'
import type { KindName } from './grid/grid'
import type { Method, Order } from './grid/order'

/** Each is loaded on first use, so that a program or a page pays only for the puzzles that it makes. */
const LOADERS: Record<`${KindName} ${Method}`, () => Promise<Generator>> = {
  'hitori studio': async () => (await import('./hitori/generator')).ownGenerator,
  'hitori paper': async () => (await import('./hitori/paper')).paper,
  'binairo studio': async () => (await import('./binairo/generator')).ownGenerator,
  'binairo paper': async () => (await import('./binairo/paper')).paper,
}

/** Importing a loaded module again takes a good part of a small puzzle's time. */
const loaded: Partial<Record<keyof typeof LOADERS, Generator>> = {}

export async function generatorOf({ kind, method }: Pick<Order, 'kind' | 'method'>): Promise<Generator> {
  const name = `${kind} ${method}` as const
  return (loaded[name] ??= await LOADERS[name]())
}
