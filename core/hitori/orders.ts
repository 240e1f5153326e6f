import { sizeLabel, type Size } from '../grid/grid'
import { LOGIC_LEVELS, type LogicLevel } from '../grid/level'
import type { OrderOffers } from '../grid/model'
import { symmetryRefusal, type Order } from '../grid/order'
import { listed } from '../grid/words'

/** By longer and shorter side, from rating every grid with numbers within its longer side. Other sizes have all four. */
const LEVELS_OF_SMALL_SIZES: Record<string, readonly LogicLevel[] | undefined> = {
  '2x2': ['easy'],
  '3x2': ['easy'],
  '4x2': ['easy', 'medium', 'hard'],
  '5x2': ['easy', 'medium', 'hard'],
  '3x3': ['easy', 'hard'],
}

export function levelsAt({ width, height }: Size): readonly LogicLevel[] {
  return LEVELS_OF_SMALL_SIZES[`${Math.max(width, height)}x${Math.min(width, height)}`] ?? LOGIC_LEVELS
}

/** The levels that would do for `order`, best first. A symmetry can leave a small size without medium puzzles. */
export function levelsFor(order: Order): readonly LogicLevel[] {
  const wanted: LogicLevel[] = order.level ? [order.level] : ['medium', 'easy']
  return wanted.filter((level) => levelsAt(order).includes(level))
}

function refusal(order: Order): string | undefined {
  const { width, height, level, symmetry } = order
  if (levelsFor(order).length === 0) {
    return `no ${sizeLabel(order)} Hitori is ${level}; that size has only ${listed(levelsAt(order))} puzzles`
  }
  if (width === 2 && symmetry === 'mirror') {
    return 'mirror symmetry needs three columns or more, or each shaded cell would touch its image'
  }
  if (width === 2 && height === 2 && (symmetry === 'half-turn' || symmetry === 'quarter-turn')) {
    return `a 2×2 Hitori has just one shaded cell, so it cannot have ${symmetry} symmetry`
  }
  return symmetryRefusal(order, symmetry)
}

export const orderOffers: OrderOffers = {
  methods: {
    studio: { options: ['level', 'symmetry'], refusal },
    paper: { options: [], refusal: () => undefined },
  },
  landmarks: [],
  gradeRange: () => [1, 10],
}
