import { sizeLabel, type Shape } from '../grid/grid'
import { LOGIC_LEVELS, type LogicLevel } from '../grid/level'
import type { OrderOffers } from '../grid/model'
import { symmetryRefusal, type Order } from '../grid/order'
import { listed } from '../grid/words'
import { shapeRefusal } from './rules'

type Gaps = Partial<Record<LogicLevel, readonly string[]>>

// Sizes at which a level has no puzzle, shorter side first. Found by enumerating all puzzles; for 5×5, by long trials.
const WITH_DISTINCT_LINES: Gaps = {
  medium: ['2x2'],
  hard: ['2x2', '3x3', '3x4', '3x5', '3x6', '4x4', '4x5', '4x6'],
  expert: ['2x2', '3x3', '3x4'],
}
const WITH_REPEATS: Gaps = {
  medium: ['2x2', '2x3', '2x4', '2x5', '2x7', '3x3', '3x4', '3x5', '4x4', '4x5', '5x5'],
  hard: ['2x8', '2x11'],
  expert: ['3x3', '3x4', '3x5', '3x6', '3x7', '4x4'],
}

/** Whether a line alone can hold a deduction that the medium techniques miss. Found by trying every short line. */
export function hasHardLines(length: number, oddLines: Shape['rules']['oddLines']): boolean {
  return oddLines === 'extra-one' ? length >= 7 : length >= 8 && length !== 9
}

/** The levels that a puzzle of this shape can have. */
export function levelsAt({ width, height, rules }: Shape): LogicLevel[] {
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  const gaps = rules.distinctLines ? WITH_DISTINCT_LINES : WITH_REPEATS
  const hasExtraOne = rules.oddLines === 'extra-one' && short % 2 === 1
  return LOGIC_LEVELS.filter((level) => {
    if (hasExtraOne && short === 3) return level === 'easy'
    if (!hasExtraOne && gaps[level]?.includes(`${short}x${long}`)) return false
    if (rules.distinctLines) return true
    if (level === 'hard') return hasHardLines(short, rules.oddLines) || hasHardLines(long, rules.oddLines)
    // Two lines side by side are each other's opposite, so one of them is the whole puzzle and needs no chain.
    return level !== 'expert' || short > 2
  })
}

function levelRefusal(order: Order): string | undefined {
  const levels = levelsAt(order)
  if (!order.level || levels.includes(order.level)) return undefined
  return `a ${sizeLabel(order)} Binairo with these rules can be ${listed(levels, 'or')}, but not ${order.level}`
}

function fillRefusal({ fill, width, height }: Order): string | undefined {
  if (fill === undefined) return undefined
  const clues = Math.round(fill * width * height)
  if (clues >= width * height) return 'this fill leaves no cell blank'
  return clues > 0 ? undefined : 'this fill leaves no clue'
}

function orbitRefusal(order: Order): string | undefined {
  const isOneOrbit = order.symmetry === 'quarter-turn' && order.width === 2
  return isOneOrbit ? 'with quarter-turn symmetry, a 2×2 grid has a clue in every cell or none' : undefined
}

export const orderOffers: OrderOffers = {
  methods: {
    studio: {
      options: ['level', 'fill', 'symmetry'],
      refusal: (order) =>
        shapeRefusal(order) ??
        symmetryRefusal(order, order.symmetry) ??
        orbitRefusal(order) ??
        levelRefusal(order) ??
        fillRefusal(order),
    },
    paper: { options: ['fill'], refusal: shapeRefusal },
  },
  landmarks: [
    { publisher: 'binarypuzzle.com', label: 'easy', grade: 2 },
    { publisher: 'binarypuzzle.com', label: 'medium', grade: 4 },
    { publisher: 'puzzle-binairo.com', label: 'easy', grade: 4.1 },
    { publisher: 'binarypuzzle.com', label: 'hard', grade: 5.5 },
    { publisher: 'puzzle-binairo.com', label: 'hard', grade: 5.7 },
    { publisher: 'binarypuzzle.com', label: 'very hard', grade: 7.3 },
  ],
  gradeRange: () => [1, 10],
}
