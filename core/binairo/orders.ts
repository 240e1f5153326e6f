// What can be ordered: which levels and grades the puzzles of a shape can have. Only small and narrow grids lack any.
import { GRADES } from '../grid/grade'
import { sizeWithArticle, type Shape } from '../grid/grid'
import { LOGIC_LEVELS, type LogicLevel } from '../grid/level'
import type { OrderOffers } from '../grid/model'
import { symmetryRefusal, type Order, type SignStyle } from '../grid/order'
import { listed } from '../grid/words'
import { shapeRefusal } from './rules'

type Style = Shape & Pick<Order, 'signs' | 'symmetry'>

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

function hasSignedLevel(level: LogicLevel, long: number, distinctLines: boolean, signs: SignStyle): boolean {
  if (level === 'hard') return long > 4 || (distinctLines && signs !== 'daily')
  return level !== 'expert' || signs !== 'daily'
}

/** The levels that a puzzle of this shape can have. */
export function levelsAt({ width, height, rules, signs }: Style): LogicLevel[] {
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  if (signs) return LOGIC_LEVELS.filter((level) => hasSignedLevel(level, long, rules.distinctLines, signs))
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

const TECHNIQUES: OrderOffers['techniques'] = {
  easy: ['Sign', 'Pair', 'Gap', 'Quota', 'Equal pair'],
  medium: ['Cross counting', 'Equal counting', 'One left', 'Twin line'],
  hard: ['Last two', 'Gap counting', 'Line elimination'],
  expert: ['Assume and refute', 'Long chain'],
}
const OF_SIGNS = ['Sign', 'Equal pair', 'Cross counting', 'Equal counting', 'Last two']

/** From one grade to another, both included. */
type Stretch = readonly [number, number]

/** Stretches, for the grids with this shorter side whose longer side is at most that. The first row that fits counts. */
type Table = readonly (readonly [short: number, longest: number, stretches: string])[]

// A small grid has few steps, so its score jumps with each harder technique and leaves grades out. These are the grades
// that the generator met in trials. A row for several sizes has what they share.
const DISTINCT_GRADES: Table = [
  [2, 2, '4-4.8'],
  [3, 3, '1-2.9 7.3-8'],
  [3, 4, '1-4.6 7.1-7.9'],
  [3, 5, '1-4.5 7-8.4 9.1-10'],
  [3, 6, '1-4.7 5.1-6.4 6.9-8.3 9-10'],
  [4, 4, '1-4.7 7-7.8 9.3-9.6'],
  [4, 5, '1-4.7 6.8-8.2 9-10'],
  [4, 6, '1-5.8 6.7-8.2 8.8-10'],
  [5, 5, '1-4.7 6.6-10'],
]
const REPEATING_GRADES: Table = [
  [2, 5, '4-4.5'],
  [2, 7, '3.6-4.3'],
  [2, 14, '1-1.4 3.4-4.1 5.1-5.7'],
  [2, 40, '1-1.7 2.7-3.7'],
  [2, 100, '1-1.2 2.3-3'],
  [3, 3, '1-2.9'],
  [3, 5, '1-4.6'],
  [3, 11, '1-4.6 5.9-6.1'],
  [3, 100, '1-5.5 9-9.3'],
  [4, 4, '1-4.7'],
  [4, 5, '1-4.9 9.1-9.6'],
  [4, 6, '1-6.4'],
  [5, 5, '1-5.1 8.9-9.6'],
  [6, 6, '1-6.8 8.7-10'],
]
const EXTRA_ONE_GRADES: Table = [
  [3, 3, '1-1.3 3.6-4.6'],
  [5, 5, '1-1.4 3.1-7.1 8.8-10'],
]
const SIGNED_GRADES: Table = [
  [4, 4, '1-5.5 9-10'],
  [4, 5, '1-5.6 8.3-10'],
  [5, 5, '1-5.6 7-7.7 8.3-10'],
]
/** The highest grade that a puzzle reaches without chains. */
const HARDEST_DAILY = 8.5

function gradesText(style: Style): string | undefined {
  const { width, height, rules, signs, symmetry } = style
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  const lookUp = (table: Table) => table.find((row) => row[0] === short && long <= row[1])?.[2]
  if (signs) return lookUp(SIGNED_GRADES)
  if (rules.oddLines === 'extra-one' && short % 2 === 1) return lookUp(EXTRA_ONE_GRADES)
  if (rules.distinctLines) return lookUp(DISTINCT_GRADES)
  if (!levelsAt(style).includes('hard')) return lookUp(REPEATING_GRADES) ?? '1-6.3 9-9.4'
  if (short < 8) return lookUp(REPEATING_GRADES) ?? '1-6.5 7.4-8 9-9.4'
  // Odd lines have room to spare, and whole quarter turns of clues leave little to count.
  return symmetry === 'quarter-turn' && short % 2 === 1 && short < 17 ? '1-7 8.3-9.3' : undefined
}

/** The grades that can be ordered, lowest first. */
export function gradesAt(style: Style): Stretch[] {
  const top = style.signs === 'daily' ? HARDEST_DAILY : GRADES.most
  const stretches = gradesText(style)?.split(' ') ?? [`${GRADES.least}-${GRADES.most}`]
  return stretches
    .map((text) => text.split('-').map(Number))
    .filter(([from]) => from < top)
    .map(([from, to]) => [from, Math.min(to, top)])
}

/** Below this, a grid has hardly a second solution for a sign to rule out. */
const SHORTEST_SIDE_WITH_SIGNS = 4

function described(order: Order): string {
  return `${sizeWithArticle(order)} Binairo with ${order.signs ? `${order.signs} signs and ` : ''}these rules`
}

function levelRefusal(order: Order): string | undefined {
  const levels = levelsAt(order)
  if (!order.level || levels.includes(order.level)) return undefined
  return `${described(order)} can be ${listed(levels, 'or')}, but not ${order.level}`
}

function techniqueRefusal(order: Order): string | undefined {
  const { technique, signs, rules, width, height } = order
  if (!technique) return undefined
  if (!signs && OF_SIGNS.includes(technique)) return `only a puzzle with signs can need ${technique}`
  if (technique === 'Twin line' && !rules.distinctLines) return 'Twin line needs the rule that no two lines are alike'
  const hasLevel = levelsAt(order).some((level) => TECHNIQUES[level].includes(technique))
  const hasRoom = technique !== 'Gap counting' || [width, height].some((side) => hasHardLines(side, rules.oddLines))
  return hasLevel && hasRoom ? undefined : `${described(order)} cannot have ${technique} as its hardest technique`
}

function stretchWithGrade(order: Order): Stretch | undefined {
  const { grade = NaN } = order
  return gradesAt(order).find(([from, to]) => grade >= from && grade <= to)
}

/** Where the grades have gaps: the stretch that holds the order's grade, or else the longest. */
function gradeRange(order: Order): Stretch {
  return stretchWithGrade(order) ?? gradesAt(order).reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a))
}

function gradeRefusal(order: Order): string | undefined {
  if (order.grade === undefined) return undefined
  if (order.fill !== undefined)
    return 'an order has a fill ratio or a grade, not both: the grade decides the number of clues'
  if (stretchWithGrade(order)) return undefined
  const stretches = gradesAt(order).map(([from, to]) => `from ${from.toFixed(1)} to ${to.toFixed(1)}`)
  return `the grades of ${described(order)} run ${listed(stretches)}`
}

function signsRefusal({ signs, width, height, fill, method }: Order): string | undefined {
  if (signs && Math.min(width, height) < SHORTEST_SIDE_WITH_SIGNS)
    return `signs need sides of at least ${SHORTEST_SIDE_WITH_SIGNS}`
  if (signs !== 'daily') return undefined
  if (method === 'paper') return 'the paper method takes few or many signs, but not the daily style'
  return fill === undefined ? undefined : 'the daily style has its own number of givens, so it takes no fill ratio'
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
      options: ['level', 'grade', 'technique', 'fill', 'symmetry', 'signs', 'pattern', 'keptSigns', 'balanced'],
      refusal: (order) =>
        shapeRefusal(order) ??
        symmetryRefusal(order, order.symmetry) ??
        orbitRefusal(order) ??
        signsRefusal(order) ??
        levelRefusal(order) ??
        techniqueRefusal(order) ??
        gradeRefusal(order) ??
        fillRefusal(order),
    },
    paper: { options: ['fill', 'signs', 'balanced'], refusal: (order) => shapeRefusal(order) ?? signsRefusal(order) },
  },
  landmarks: [
    { publisher: 'binarypuzzle.com', label: 'easy', grade: 2 },
    { publisher: 'binarypuzzle.com', label: 'medium', grade: 4 },
    { publisher: 'puzzle-binairo.com', label: 'easy', grade: 4.1 },
    { publisher: 'binarypuzzle.com', label: 'hard', grade: 5.5 },
    { publisher: 'puzzle-binairo.com', label: 'hard', grade: 5.7 },
    { publisher: 'binarypuzzle.com', label: 'very hard', grade: 7.3 },
  ],
  techniques: TECHNIQUES,
  neverMade: [],
  levelNames: { easy: 'Quota', medium: 'One left', hard: 'Line elimination', expert: 'Assume and refute' },
  gradeRange,
}
