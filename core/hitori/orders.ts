import { GRADES, type Landmark } from '../grid/grade'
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

/** Neighbours, Copies and Loose ends cannot start a solve, so none of them is ever the hardest. */
const TECHNIQUES: OrderOffers['techniques'] = {
  easy: ['Sandwich', 'Corners', 'Pair', 'Last exit'],
  medium: ['No split', 'Offset pair'],
  hard: ['Flanked pair', 'Cases', 'Closing copies', 'Touch or wall', 'Exit or wall', 'Offset wall', 'Short chain'],
  expert: ['Either way', 'Long chain', 'Nested chain'],
}

function techniqueRefusal(order: Order): string | undefined {
  const { technique } = order
  if (!technique) return undefined
  // In a shorter line than `a b b a . a`, Pair gets there first.
  const hasRoom = technique !== 'Flanked pair' || Math.max(order.width, order.height) >= 6
  if (hasRoom && levelsAt(order).some((level) => TECHNIQUES[level].includes(technique))) return undefined
  return `no ${sizeLabel(order)} Hitori has ${technique} as its hardest technique`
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
  return symmetryRefusal(order, symmetry) ?? techniqueRefusal(order)
}

/** From each number of cells on, the highest grade up to which the generator has been seen to meet every order. */
const HIGHEST_GRADES = {
  free: [
    [0, 1],
    [6, 2.5],
    [8, 3],
    [9, 2.5],
    [10, 7.5],
    [12, 8],
    [15, 8.5],
    [24, 9],
    [32, 9.5],
    [36, GRADES.most],
  ],
  symmetric: [
    [0, 1],
    [6, 2],
    [12, 6.5],
    [16, 8],
    [24, 9],
    [40, GRADES.most],
  ],
}

function gradeRange({ width, height, symmetry = 'none' }: Order): [number, number] {
  // Mirrored at an even width, the two middle columns hold no shaded cell.
  const cells = (symmetry === 'mirror' && width % 2 === 0 ? width - 2 : width) * height
  const steps = HIGHEST_GRADES[symmetry === 'none' ? 'free' : 'symmetric']
  const [, most] = steps.findLast(([from]) => cells >= from) ?? steps[0]
  const size = `${width}x${height}`
  const lacksEasiest =
    symmetry === 'mirror' ? ['4x3', '4x5', '4x7'].includes(size) : size === '3x3' && symmetry.endsWith('turn')
  return [lacksEasiest ? 1.5 : GRADES.least, most]
}

/** janko.at is missing because its grades say as much about the size as about the steps. */
const LANDMARKS: readonly Landmark[] = [
  { publisher: 'Simon Tatham', label: 'easy', grade: 1.4 },
  { publisher: 'menneske.no', label: 'super easy', grade: 1.6 },
  { publisher: 'Simon Tatham', label: 'tricky', grade: 1.8 },
  { publisher: 'menneske.no', label: 'pretty easy', grade: 2.3 },
  { publisher: 'menneske.no', label: 'easy', grade: 3 },
  { publisher: 'menneske.no', label: 'medium', grade: 4.2 },
  { publisher: 'menneske.no', label: 'hard', grade: 5.4 },
  { publisher: 'Nikoli', label: 'hardest', grade: 10 },
]

export const orderOffers: OrderOffers = {
  methods: {
    studio: { options: ['level', 'grade', 'technique', 'symmetry', 'pattern'], refusal },
    paper: { options: [], refusal: () => undefined },
  },
  landmarks: LANDMARKS,
  techniques: TECHNIQUES,
  neverMade: ['Nested chain'],
  levelNames: { easy: 'Last exit', medium: 'No split', hard: 'Short chain', expert: 'Long chain' },
  gradeRange,
}
