import { describe, expect, test } from 'vitest'
import { bookOrders, sectionFor, sectionsOf } from '../../../core/generation/graded-book'
import { orderRefusal } from '../../../core/generation/orders'
import { titleFor } from '../../../core/generation/titles'
import { alongRamp, parseRamp, rampGrades } from '../../../core/generation/ramp'
import { likeness } from '../../../core/grid/grade'
import { Random } from '../../../core/grid/random'
import { FIRST_BOOK, inSection, planBook } from '../../../renderer/generator/book-form'

const square = (side) => ({ width: side, height: side })

test('a grade is like the nearest label of each near publisher', () => {
  const landmarks = [
    { publisher: 'A', label: 'easy', grade: 2 },
    { publisher: 'A', label: 'hard', grade: 3 },
    { publisher: 'B', label: 'mild', grade: 3.5 },
  ]
  expect([1.5, 2.9, 4.4, 6].map((grade) => likeness(grade, landmarks))).toEqual([
    "like A's easy",
    "like A's hard or B's mild",
    "like B's mild",
    undefined,
  ])
})

describe('a ramp', () => {
  test('is one grade or two', () => {
    expect(['2.5', '1-9', ' 8 – 3 '].map(parseRamp)).toEqual([
      { from: 2.5, to: 2.5 },
      { from: 1, to: 9 },
      { from: 8, to: 3 },
    ])
    for (const text of ['', 'hard', '1-', '-3', '1-2-3']) expect(() => parseRamp(text)).toThrow('is not a grade')
    for (const text of ['0.9', '3-11']) expect(() => parseRamp(text)).toThrow('from 1 to 10')
  })

  test('is in order and within 0.5 of an even line, however its orders are met', () => {
    const random = new Random('ramps')
    const tenths = Array.from({ length: 91 }, (_, index) => (10 + index) / 10)
    for (let round = 0; round < 200; round++) {
      const [ramp, count] = [{ from: random.pick(tenths), to: random.pick(tenths) }, 2 + random.below(60)]
      const made = rampGrades(ramp, count).map((ordered) => {
        const grade = random.pick(tenths.filter((tenth) => Math.abs(tenth - ordered) <= 0.5 + 1e-9))
        return { puzzle: { difficulty: { grade } } }
      })
      const grades = alongRamp(made, ramp).map(({ puzzle }) => puzzle.difficulty.grade)
      const step = (ramp.to - ramp.from) / (count - 1)
      expect(grades.filter((grade, index) => Math.abs(grade - ramp.from - step * index) > 0.5 + 1e-9)).toEqual([])
      expect(grades.filter((grade, index) => (grade - grades[index - 1]) * step < 0)).toEqual([])
    }
  })

  test('names its pack', () => {
    const puzzle = { kind: 'hitori', rows: Array(8).fill(Array(8).fill(0)), origin: { level: 'easy' } }
    const titleAt = (...grades) => titleFor(grades.map((grade) => ({ ...puzzle, difficulty: { grade } })))
    expect([titleAt(3, 4.5), titleAt(1, 5, 9)]).toEqual(['Medium 8×8 Hitori', '8×8 Hitori, grade 1–9'])
  })
})

describe('a graded book', () => {
  const kinds = [{ kind: 'hitori' }, { kind: 'binairo' }]

  test('gives each kind and size its turn', () => {
    const orders = bookOrders({ kinds, sizes: [square(10), square(12)], count: 8, from: 1, to: 8 })
    const round = ['hitori 10', 'binairo 10', 'hitori 12', 'binairo 12']
    expect(orders.map(({ kind, width }) => `${kind} ${width}`)).toEqual([...round, ...round])
    expect(orders.map(({ grade }) => grade)).toEqual([1, 2, 3, 4, 5, 6, 7, 8])
  })

  test('uses a small size only for the grades that it has', () => {
    const orders = bookOrders({ kinds, sizes: [square(4), square(12)], count: 90, from: 1, to: 10 })
    expect(orders.filter(({ width }) => width === 4).length).toBeGreaterThan(0)
    expect(orders.filter((order) => orderRefusal(order))).toEqual([])
  })

  test('has a section for each band that it runs through', () => {
    const namesOf = (from, to) => sectionsOf({ from, to }).map(({ name }) => name)
    expect([namesOf(1, 5), namesOf(4, 7.5), namesOf(3, 3)]).toEqual([
      ['Easy', 'Medium'],
      ['Medium', 'Hard', 'Very hard'],
      ['Medium'],
    ])
    expect([2.6, 5, 7.4].map((grade) => sectionFor(grade, sectionsOf({ from: 3, to: 7 })).name)).toEqual([
      'Medium',
      'Hard',
      'Hard',
    ])
    const form = { ...FIRST_BOOK, names: { Easy: ' Warm-up ', Medium: '' } }
    expect([1, 3].map((grade) => inSection({ difficulty: { grade } }, form).section)).toEqual(['Warm-up', 'Medium'])
  })

  test.each([
    [{ kinds: [] }, 'choose a kind'],
    [{ sizes: '8, ten' }, '"ten" is not a size'],
    [{ kinds: ['binairo'], sizes: '6 x 16' }, 'only 14 legal lines'],
    [{ kinds: ['binairo'], sizes: '4', to: 10 }, 'add a larger size'],
    [{ from: 6, to: 2 }, 'a book rises'],
    [{ to: 11 }, 'from 1 to 10'],
    [{ count: '' }, 'whole number'],
  ])('with %j is refused', (changes, problem) => {
    expect(planBook({ ...FIRST_BOOK, ...changes })).toEqual({ orders: [], problem: expect.stringContaining(problem) })
  })
})
