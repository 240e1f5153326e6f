// Fill the pattern: the generator makes puzzles to a setter's locks, and finishes a drawing that is too thin.
import type { Workshop } from '../engine/setter-tools'
import { generatePuzzle } from '../generation/generate'
import { OutOfBudget } from '../grid/budget'
import { cluedPlaces, edgeAt, withOnlyClues } from '../grid/clues'
import { InputError } from '../grid/errors'
import type { Grid } from '../grid/grid'
import { except, type Locks } from '../grid/locks'
import type { Order } from '../grid/order'
import { cellNames, PatternUnmet, tightened } from '../grid/pattern'
import { modelOf } from '../models'
import { parseSolution } from '../puzzle/puzzle'
import { drawingOf, orderFor } from './locks'
import { attempts, uniqueVersions, type Wishes } from './proposals'
import { graded, type Graded } from './steering'

/** Once there is an offer to show, the drawing alone is tried for this long, or twice as long as that offer took. */
const EXACT_MS = 4000

/** Why a tool cannot do just what was asked. Proposals that come near may follow. */
export interface Obstacle {
  /** A lower-case clause. */
  readonly obstacle: string
  /** The cells that contradict each other, if any do. */
  readonly cells?: readonly number[]
  /** More clues would help. */
  readonly isTooThin?: boolean
}

export const isObstacle = (found: Graded | Obstacle): found is Obstacle => 'obstacle' in found

/** `found` with the givens that are no part of the drawing, and unless `signs` are wanted, with its new signs. */
export function withFurther(found: Graded, { kept, drawn }: Locks, signs = false): Graded {
  const { grid } = found
  if (drawn.length === 0 || modelOf(grid).needsEveryClue) return found
  return { ...found, further: except(cluedPlaces(grid), kept, drawn).filter((place) => !signs || !edgeAt(grid, place)) }
}

class Filler {
  constructor(
    private readonly workshop: Workshop,
    private readonly signs?: boolean,
  ) {}

  async fill(order: Order, ms = Infinity): Promise<Graded | Obstacle> {
    const { finder, random, locks } = this.workshop
    try {
      const { grid, puzzle } = await generatePuzzle(order, String(random.bits()), Math.min(ms, finder.budget.msLeft))
      const solution = parseSolution(grid, puzzle.solution ?? [])
      if (!solution) throw new Error('A fault in the generator: a puzzle came without its solution')
      return withFurther(graded({ grid, solution }), locks, this.signs)
    } catch (error) {
      if (error instanceof PatternUnmet) return { obstacle: error.message, isTooThin: error.isTooThin }
      if (error instanceof InputError || error instanceof OutOfBudget) return { obstacle: error.message }
      throw error
    }
  }

  /** The orders take turns, and one that fails is not tried again. */
  more(orders: Order[]): AsyncGenerator<Graded> {
    return attempts(async () => {
      const order = orders.shift()
      const found = order && (await this.fill(order))
      if (!found || isObstacle(found)) return undefined
      orders.push(order)
      return found
    }, orders.length)
  }
}

/** No pattern can say that `cells` have a number and are shaded too, so this is not for the generator. */
async function* shadingLocked(
  grid: Grid,
  cells: number[],
  shop: Workshop,
  wishes: Wishes,
): AsyncGenerator<Graded | Obstacle> {
  let isMet = false
  for await (const found of uniqueVersions(withOnlyClues(grid, shop.locks.kept), shop, wishes)) {
    isMet = true
    yield found
  }
  if (isMet) return
  const advice = 'a shaded number needs a copy in its row or column, so unlock it or some of the cells in line with it'
  yield { obstacle: `no puzzle was found that both keeps and shades ${cellNames(grid, cells)}: ${advice}`, cells }
}

/** Puzzles that keep the locks and nothing else of `grid`. The cells beside a drawing stay blank if they can. */
export async function* filledPatterns(grid: Grid, shop: Workshop, wishes: Wishes): AsyncGenerator<Graded | Obstacle> {
  const { needsEveryClue } = modelOf(grid)
  const locks = { ...shop.locks, drawn: drawingOf(grid, shop.locks) }
  const both = needsEveryClue ? locks.drawn.filter((cell) => locks.kept.includes(cell)) : []
  if (both.length > 0) return yield* shadingLocked(grid, both, shop, wishes)

  const filler = new Filler({ ...shop, locks }, wishes.signs)
  const loose = { ...orderFor(grid, locks), grade: wishes.aim, signs: wishes.signs ? ('few' as const) : undefined }
  const hasShape = !needsEveryClue && locks.drawn.length > 0
  const exact = hasShape ? { ...loose, pattern: tightened(loose.pattern) } : loose
  const hasRoom = exact.pattern.join() !== loose.pattern.join()

  // With leave to add givens there is soon something to show, and it may turn out to need none.
  const start = performance.now()
  const offer = hasRoom ? await filler.fill(loose) : undefined
  const hasOffer = offer !== undefined && !isObstacle(offer)
  if (hasOffer) yield offer
  if (hasOffer && offer.further?.length === 0) return yield* filler.more([exact, loose])
  const found = await filler.fill(exact, hasOffer ? Math.max(EXACT_MS, 2 * (performance.now() - start)) : undefined)
  if (!isObstacle(found)) {
    yield found
    return yield* filler.more([exact])
  }

  const isTooThin = hasOffer || found.isTooThin
  yield isTooThin ? { obstacle: thinWords(wishes.aim), isTooThin } : found
  const withSigns = hasShape && isTooThin && !wishes.signs ? [{ ...exact, signs: 'few' as const }] : []
  // Where it is the grade that cannot be had, the setter still gets to see what can.
  const atAnyGrade = wishes.aim !== undefined && !isTooThin ? [{ ...exact, grade: undefined }] : []
  yield* filler.more([...withSigns, ...(hasOffer ? [loose] : []), ...atAnyGrade])
}

function thinWords(aim: number | undefined): string {
  const wanted = aim === undefined ? 'with one solution' : `of grade ${aim}`
  return `the drawing seems too thin: no values were found that make it a puzzle ${wanted} by itself`
}
