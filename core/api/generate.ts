import { LINE_RULES } from '../formats/choices'
import {
  candidateSeed,
  HIGHEST_NUMBER,
  MOST_FAILURES_IN_A_ROW,
  MOST_REPEATS_IN_A_ROW,
  noneLeft,
  numbered,
} from '../generation/candidates'
import { generatePuzzle } from '../generation/generate'
import { checkOrder, describeOrder, GENERATION_TIMEOUT_MS } from '../generation/orders'
import { orderFor } from '../generation/wishes'
import { Budget, OutOfBudget } from '../grid/budget'
import { at, InputError } from '../grid/errors'
import { GRADES, isGrade } from '../grid/grade'
import { ODD_LINES, parseKind, type KindName, type Size } from '../grid/grid'
import { parseLevel } from '../grid/level'
import { METHODS, SIGN_STYLES, SYMMETRIES, type Order } from '../grid/order'
import { PatternUnmet, type Pattern } from '../grid/pattern'
import { freshSeed } from '../grid/random'
import { identityOf } from '../puzzle/identity'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import {
  accepting,
  flag,
  inMs,
  oneOf,
  parseOptions,
  parsePuzzles,
  size,
  text,
  textOrNumber,
  timedOut,
  wholeNumber,
  withOptionNames,
  type Parsers,
} from './arguments'
import type * as Contract from './contract'

const OPTIONS = {
  kind: text,
  size,
  grade: accepting<number>(`a number from ${GRADES.least} to ${GRADES.most}`, isGrade),
  technique: text,
  level: (value: unknown) => parseLevel(text(value)),
  seed: textOrNumber,
  number: wholeNumber(1, HIGHEST_NUMBER),
  signs: oneOf([true, false, ...SIGN_STYLES] as const),
  pattern: accepting<string | string[]>('text, or rows of text', (value) =>
    [value].flat().every((row) => typeof row === 'string'),
  ),
  finish: flag,
  balanced: (value: unknown) => flag(value) || undefined,
  fill: accepting<number>('a number between 0 and 1', (value) => typeof value === 'number' && value > 0 && value < 1),
  symmetry: oneOf(SYMMETRIES),
  method: oneOf(METHODS),
  lineRule: oneOf(LINE_RULES),
  oddLines: oneOf(ODD_LINES),
  avoid: parsePuzzles,
  timeout: inMs,
} satisfies Parsers<Contract.GenerateOptions>

type Options = ReturnType<typeof parseOptions<typeof OPTIONS>>

async function patternOf(given: string | string[], kind: KindName, size?: Size): Promise<Pattern> {
  const [{ parsePattern }, motifs] = await Promise.all([import('../formats/pattern'), import('../generation/motifs')])
  return at('option "pattern"', () => {
    if (typeof given !== 'string' || !/^\w+$/.test(given)) return parsePattern([given].flat().join('\n'), kind)
    if (motifs.isMotifName(given)) return motifs.namedPattern(given, kind, size)
    throw new InputError(`${given} is neither a drawing nor one of the patterns ${motifs.describeMotifs()}`)
  })
}

async function orderOf({ kind: name, grade, signs, pattern: drawing, ...wishes }: Options): Promise<Order> {
  if (name === undefined) throw new InputError('option "kind" is required: hitori or binairo')
  const kind = at('option "kind"', () => parseKind(name))
  const pattern = drawing === undefined ? undefined : await patternOf(drawing, kind, wishes.size)
  const order = { ...orderFor(name, { ...wishes, pattern, signs: signs === true ? 'few' : signs || undefined }), grade }
  checkOrder(order)
  return order
}

/** The first candidate that a batch of one would keep. */
async function firstPuzzle(order: Order, options: Options): Promise<Puzzle> {
  const { avoid = [], timeout: timeoutMs = GENERATION_TIMEOUT_MS } = options
  const seed = String(options.seed ?? freshSeed())
  const taken = new Set(avoid.map((puzzle) => identityOf(gridOf(puzzle))))
  const budget = new Budget({ ms: timeoutMs })
  const giveUp = (reason: string) => new Error(`Cannot generate ${describeOrder(order)}: ${reason}`)
  const met = new Set<string>()
  for (let number = options.number ?? 1, failures = 0, repeats = 0; ; number++) {
    const made = await generatePuzzle(order, candidateSeed(seed, number), budget.msLeft).catch((error: unknown) => {
      if (error instanceof OutOfBudget) return error
      throw error
    })
    // What a generator hands in when its time is up may not be what the seed gives otherwise.
    if (budget.exhausted) throw timedOut(timeoutMs)
    if (made instanceof OutOfBudget) {
      const advice = made instanceof PatternUnmet && made.isTooThin ? '. The option "finish" adds givens' : ''
      if (made instanceof PatternUnmet || ++failures >= MOST_FAILURES_IN_A_ROW) throw giveUp(made.message + advice)
      continue
    }
    failures = 0
    const identity = taken.size > 0 && identityOf(made.grid)
    if (!identity || !taken.has(identity)) return numbered(made.puzzle, seed, number)
    if (met.has(identity) && ++repeats >= MOST_REPEATS_IN_A_ROW) throw giveUp(noneLeft(order))
    met.add(identity)
  }
}

export const generate: typeof Contract.generate = async <Of extends Contract.Kind>(given: unknown) => {
  const options = parseOptions(OPTIONS, given)
  const order = await orderOf(options).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(withOptionNames(error.message, OPTIONS)) : error
  })
  return (await firstPuzzle(order, options)) as Contract.Generated<Of>
}
