// Each tuned kernel against the plain thing that it stands for.
import { expect, test } from 'vitest'
import { Completions, NO_SIGN } from '../../../core/binairo/logic/completions'
import { solveLine } from '../../../core/binairo/logic/line-solver'
import { Propagator } from '../../../core/binairo/logic/propagator'
import { TECHNIQUES } from '../../../core/binairo/logic/table'
import { hasHardLines } from '../../../core/binairo/orders'
import { countLegalLines, quotas } from '../../../core/binairo/rules'
import { GeneralDeducer } from '../../../core/binairo/generator/deducer'
import { WordDeducer } from '../../../core/binairo/generator/word-deducer'
import { ODD_LINES, OPEN, type Grid, type Rules } from '../../../core/grid/grid'
import { levelRank, type LogicLevel } from '../../../core/grid/level'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { partOfSolution, randomShape, shape, unlimited } from './positions'

function legalLines(length: number, rules: Rules): number[][] {
  const [zeros, ones] = quotas(length, rules)
  return Array.from({ length: 2 ** length }, (_, bits) => bits.toString(2).padStart(length, '0'))
    .filter(
      (line) => !/000|111/.test(line) && line.split('0').length <= zeros + 1 && line.split('1').length <= ones + 1,
    )
    .map((line) => Array.from(line, Number))
}

test('the line solver finds what all listed completions share', () => {
  const random = new Random('lines')
  for (let length = 2; length <= 12; length++) {
    for (const oddLines of ODD_LINES) {
      const { rules } = shape(length, length, { oddLines })
      const legal = legalLines(length, rules)
      expect(countLegalLines(length, rules)).toBe(legal.length)
      const completions = new Completions(length, quotas(length, rules))
      for (let trial = 0; trial < 200; trial++) {
        const values = Array.from({ length }, () => (random.below(3) ? OPEN : random.below(2)))
        const signs =
          trial % 2
            ? values.map((_, at) => (at === length - 1 || random.below(4) ? NO_SIGN : random.below(2)))
            : undefined
        const fitting = random.shuffle(
          legal
            .filter((line) => values.every((value, at) => value === OPEN || value === line[at]))
            .filter((line) => !signs?.some((sign, at) => sign === Number(line[at] === line[at + 1]))),
        )
        expect(completions.count(values, signs)).toBe(fitting.length)
        expect(completions.shares()[0]).toBe(fitting.filter((line) => line[0] === 0).length)
        const twins = fitting.splice(0, random.below(4))
        expect(solveLine(values, quotas(length, rules), twins, signs)).toBe(fitting.length > 0)
        if (fitting.length === 0) continue
        expect(values).toEqual(
          fitting[0].map((value, at) => (fitting.every((line) => line[at] === value) ? value : OPEN)),
        )
      }
    }
  }
})

test('the propagator treats every short line, legal or not, as the line solver does', () => {
  for (const length of [8, 9, 10]) {
    const of = shape(length, 8, { distinctLines: false })
    const propagator = new Propagator(of)
    const differing = Array.from({ length: 3 ** length }, (_, code) => code.toString(3).padStart(length, '0')).filter(
      (code) => {
        const values = Array.from(code, (digit) => Number(digit) - 1)
        propagator.undoTo(0)
        values.forEach((value, at) => value !== OPEN && propagator.assume(at, value))
        const isLegal = solveLine(values, quotas(length, of.rules), [])
        if (propagator.propagate('hard') !== isLegal) return true
        return isLegal && values.some((value, at) => (value === OPEN) !== propagator.isOpen(at))
      },
    )
    expect(differing).toEqual([])
  }
})

function openByTable(grid: Grid, level: LogicLevel): boolean[] {
  const board = kindOf(grid).logic.open(grid, kindOf(grid).givens(grid))
  const rows = TECHNIQUES.filter((row) => levelRank(row.level) <= levelRank(level)).length
  for (let index = 0; index < rows; index++) {
    const decides = board.find(index, unlimited()).flatMap((deduction) => deduction.decides)
    for (const { cell, value } of decides) if (board.marks[cell] === OPEN) board.decide(cell, value)
    if (decides.length > 0) index = -1
  }
  return Array.from(board.marks, (mark) => mark === OPEN)
}

test.each([
  [2, 9, 400],
  [8, 20, 100],
  [29, 36, 12],
  [62, 100, 4],
])('the propagator ends where the table does, for sides from %i to %i', (shortest, longest, trials) => {
  const random = new Random(`propagator ${longest}`)
  for (let trial = 0; trial < trials; trial++) {
    const signShare = trial % 2 ? 0 : 0.2 * random.fraction()
    const fill = 0.24 + 0.14 * random.fraction() - signShare
    const { grid } = partOfSolution(randomShape(random, shortest, longest), random, fill, signShare)
    for (const level of ['hard', 'medium', 'easy'] as const) {
      const propagator = new Propagator(grid)
      grid.clues.forEach((clue, cell) => clue !== OPEN && propagator.assume(cell, clue))
      expect(propagator.propagate(level)).toBe(true)
      expect(grid.clues.map((_, cell) => propagator.isOpen(cell)).join()).toBe(openByTable(grid, level).join())
    }
  }
})

test('the word deducer settles on the same cells as the general one, clue after clue', () => {
  const random = new Random('words')
  for (let trial = 0; trial < 400; trial++) {
    const of = trial % 20 ? randomShape(random, 2, 11) : randomShape(random, 28, WordDeducer.LONGEST_SIDE)
    const { solution } = partOfSolution(of, random, 0)
    const level = trial % 3 ? 'medium' : 'easy'
    const quick = new WordDeducer(of)
    quick.load(solution)
    const general = new GeneralDeducer(of, new Propagator(of), solution)
    for (const cell of random.permutation(solution.length)) {
      if (!general.isOpen(cell)) continue
      for (const deducer of [quick, general]) {
        const mark = deducer.mark()
        deducer.reveal(solution.length - 1 - cell)
        deducer.settle(level)
        deducer.undoTo(mark)
        deducer.reveal(cell)
        deducer.settle(level)
      }
      expect(solution.findIndex((_, other) => quick.isOpen(other) !== general.isOpen(other))).toBe(-1)
    }
    expect(quick.solved).toBe(true)
  }
})

test.each(ODD_LINES)('which short lines can hold a hard deduction, with odd lines %s', (oddLines) => {
  for (let length = 2; length <= 11; length++) {
    // In a high grid with repeats, one row's clues decide nothing but that row.
    const of = shape(length, 8, { oddLines, distinctLines: false })
    const propagator = new Propagator(of)
    const isHard = (line: number[], shown: number) => {
      propagator.undoTo(0)
      line.forEach((value, at) => (shown >> at) & 1 && propagator.assume(at, value))
      propagator.propagate('medium')
      const { size } = propagator
      propagator.sweep('hard')
      return propagator.size > size
    }
    const patterns = Array.from({ length: 2 ** length }, (_, shown) => shown)
    const found = legalLines(length, of.rules).some((line) => patterns.some((shown) => isHard(line, shown)))
    expect(found, `length ${length}`).toBe(hasHardLines(length, oddLines))
  }
})
