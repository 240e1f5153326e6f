import { openSat } from '../engine/sat/back-ends'
import { Finder } from '../engine/setter-tools'
import { Budget, OutOfBudget } from '../grid/budget'
import { at, InputError } from '../grid/errors'
import { cellName } from '../grid/geometry'
import { OPEN, type Grid, type Marks, type Value } from '../grid/grid'
import { stagesOf, type Mistake } from '../logic/advice'
import { hint as nextStep } from '../logic/driver'
import { modelOf } from '../models'
import { cellPlace } from '../phrases/phrase'
import type { Phrasebook } from '../phrases/phrasebook'
import { parseAnswer, UNSOLVABLE } from '../puzzle/answer'
import { gridOf, isSolution } from '../puzzle/puzzle'
import { advise } from '../setting/advice'
import { solvingOf } from '../solvers'
import { inMs, parseOptions, parsePuzzle, plain, timedOut, type Parsers } from './arguments'
import type * as Contract from './contract'
import { decisionsJson, SOLVING_TIMEOUT_MS, stepJson } from './json'
import { LANGUAGE_OPTIONS, stepWordsFor } from './language'

const OPTIONS = { ...LANGUAGE_OPTIONS, timeout: inMs } satisfies Parsers<Contract.HintOptions>

/** The givens count whether or not `rows` repeat them. */
function positionOf(grid: Grid, rows: unknown): Marks {
  const givens = modelOf(grid).givens(grid)
  const entries = rows === undefined ? givens : parseAnswer(grid, rows)
  if (entries === UNSOLVABLE) throw new InputError('they must be as in a solution, with "?" for an open cell')
  const changed = givens.findIndex((given, cell) => given !== OPEN && entries[cell] === 1 - given)
  if (changed >= 0) throw new InputError(`${cellName(grid, changed)} is given as ${givens[changed]}`)
  return givens.map((given, cell) => (given === OPEN ? entries[cell] : given))
}

function correctionOf(grid: Grid, marks: Marks, mistake: Mistake, words: Phrasebook): Contract.Correction {
  const [{ sentences }] = stagesOf(grid, mistake)
  const cells = mistake.cells.toSorted((a, b) => a - b)
  const right = mistake.together ? [] : cells.map((cell) => ({ cell, value: (1 - marks[cell]) as Value }))
  return {
    text: sentences.map((sentence) => words.word(sentence)).join(' '),
    mistakes: cells.map((cell) => cellPlace(grid, cell)),
    decides: decisionsJson(right, grid),
  }
}

export const hint: typeof Contract.hint = async (puzzle, rows, options) => {
  const grid = gridOf(parsePuzzle(puzzle))
  const marks = at('the rows', () => positionOf(grid, rows))
  const { timeout: timeoutMs = SOLVING_TIMEOUT_MS, ...language } = parseOptions(OPTIONS, options)
  const words = await stepWordsFor(language)
  if (isSolution(grid, marks)) return null
  const budget = new Budget({ ms: timeoutMs })
  try {
    const advice = await advise(grid, marks, new Finder(solvingOf(grid).auto, openSat, budget))
    if (advice.type === 'mistake') return correctionOf(grid, marks, advice, words)
    // The editor's move may take marks as known that `rows` lack. A step of `explain` never does.
    return plain(stepJson(nextStep(grid, marks, budget) ?? advice.move, grid, words))
  } catch (error) {
    throw error instanceof OutOfBudget ? timedOut(timeoutMs) : error
  }
}
