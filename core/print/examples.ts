import { generatePuzzle } from '../generation/generate'
import { orderRefusal } from '../generation/orders'
import { Budget } from '../grid/budget'
import { KIND_NAMES, type Size } from '../grid/grid'
import type { Order } from '../grid/order'
import { explain, illustrations, type Illustration } from '../logic/driver'
import { loadPhrasebook } from '../phrases/languages'
import { gridOf } from '../puzzle/puzzle'
import { settle, type Entry, type Example, type Manuscript } from './manuscript'
import type { BookSettings } from './settings'
import { shapesByVariety, type SignedShape } from './wording'

const SEED = 'worked example'
const TIMEOUT_MS = 30_000

export function easyOrder({ kind, rules, signs }: SignedShape, size: Size): Order {
  return { kind, rules, ...size, method: 'studio', level: 'easy', signs: signs && 'many' }
}

export async function solvedExample(order: Order, seed: string): Promise<Example> {
  const grid = gridOf((await generatePuzzle(order, seed, TIMEOUT_MS)).puzzle)
  const { steps, marks } = explain(grid, new Budget({ ms: TIMEOUT_MS }))
  return { grid, steps, solution: marks }
}

/** A small easy puzzle under the same rules as `shape`. Its sides are odd where those of `shape` are. */
async function exampleFor(shape: SignedShape): Promise<Example[]> {
  const { width, height, signs } = shape
  const [across, down] = [width, height].map((side) => (side % 2 === 0 ? 6 : signs ? 7 : 5))
  const order = easyOrder(shape, { width: across, height: down })
  // Some variants allow no grid at all with such sides, and a pack may hold one all the same.
  return orderRefusal(order) ? [] : [await solvedExample(order, SEED)]
}

/** One for each variety in the book, under the rules that most of its puzzles have. */
export async function examplesFor(entries: readonly Entry[]): Promise<Example[]> {
  const shapes = [...shapesByVariety(entries.map(({ grid }) => grid)).values()]
  return (await Promise.all(shapes.map(([commonest]) => exampleFor(commonest)))).flat()
}

function illustrationsFor(entries: readonly Entry[]): Illustration[] {
  return KIND_NAMES.flatMap((kind) => {
    const needed = new Set(entries.flatMap(({ grid, proof }) => (grid.kind === kind && proof.techniques) || []))
    return needed.size > 0 ? illustrations(kind).filter(({ step }) => needed.has(step.technique)) : []
  })
}

/** The technique that is the hardest in all of a worksheet's puzzles, if they were made for it or it is asked for. */
function lessonFor(entries: readonly Entry[], isAskedFor: boolean): Illustration[] {
  const taught = entries.map(({ proof, subject }) => {
    if (proof.status === 'pending') return subject
    return isAskedFor || proof.technique === subject ? proof.technique : undefined
  })
  if (!taught[0] || entries.some(({ grid }, at) => taught[at] !== taught[0] || grid.kind !== entries[0].grid.kind))
    return []
  return illustrations(entries[0].grid.kind).filter(({ step }) => step.technique === taught[0])
}

/** The puzzles with the examples and illustrations that `settings` ask for. */
export async function manuscriptOf(entries: readonly Entry[], settings: BookSettings): Promise<Manuscript> {
  const { rules, techniques, layout } = settle(settings, entries)
  const isWorksheet = layout === 'worksheet'
  const examples = rules && (!isWorksheet || settings.ruleExample) ? await examplesFor(entries) : []
  const manuscript = { settings, phrasebook: await loadPhrasebook(settings), entries, examples }
  if (isWorksheet) return { ...manuscript, illustrations: lessonFor(entries, settings.techniques) }
  return { ...manuscript, illustrations: techniques ? illustrationsFor(entries) : [] }
}
