import { linesOf, type Line } from '../grid/geometry'
import { BLANK, hasOddSide, OPEN, sizeWithArticle, type Grid, type Marks, type Rules, type Shape } from '../grid/grid'
import type { Violation } from '../grid/model'
import { cellPlace, phrase } from '../phrases/phrase'

/** The most 0s and the most 1s that a line may hold. A full line within both is balanced. */
export function quotas(length: number, { oddLines }: Rules): [zeros: number, ones: number] {
  const half = Math.ceil(length / 2)
  return [oddLines === 'extra-one' ? length - half : half, half]
}

function changedClues(grid: Grid, marks: Marks): Violation[] {
  return grid.clues.flatMap((clue, cell) => {
    if (clue === BLANK || marks[cell] === OPEN || marks[cell] === clue) return []
    const message = phrase('violation.clue', { cell: cellPlace(grid, cell), symbol: { symbol: clue } })
    return [{ rule: 'clue', message, cells: [cell] }]
  })
}

function brokenSigns(grid: Grid, marks: Marks): Violation[] {
  return (grid.signs ?? []).flatMap((sign) => {
    const { cell, other, differs } = sign
    if (marks[cell] === OPEN || marks[other] === OPEN || (marks[cell] ^ marks[other]) === differs) return []
    const places = { cell: cellPlace(grid, cell), otherCell: cellPlace(grid, other) }
    const message = phrase(differs ? 'violation.oppositeSign' : 'violation.equalSign', places)
    return [{ rule: 'sign', message, cells: [cell, other], sign }]
  })
}

function triples({ place, cells }: Line, marks: Marks): Violation[] {
  const found: Violation[] = []
  let start = 0
  for (let end = 1; end <= cells.length; end++) {
    const value = marks[cells[start]]
    if (end < cells.length && marks[cells[end]] === value) continue
    if (value !== OPEN && end - start >= 3) {
      const message = phrase('violation.triple', { line: place, symbol: { symbol: value } })
      found.push({ rule: 'triple', message, cells: cells.slice(start, end) })
    }
    start = end
  }
  return found
}

function overQuota(line: Line, marks: Marks, rules: Rules): Violation[] {
  return quotas(line.cells.length, rules).flatMap((roomCount, symbol) => {
    const cells = line.cells.filter((cell) => marks[cell] === symbol)
    const count = cells.length
    if (count <= roomCount) return []
    const message = phrase('violation.balance', { line: line.place, count, symbol: { symbol }, roomCount })
    return [{ rule: 'balance', message, cells }]
  })
}

function equalLines(lines: readonly Line[], marks: Marks): Violation[] {
  const firstWith = new Map<string, Line>()
  return lines.flatMap((line) => {
    const values = line.cells.map((cell) => marks[cell])
    if (values.includes(OPEN)) return []
    const key = `${line.isRow} ${values.join('')}`
    const twin = firstWith.get(key)
    if (!twin) {
      firstWith.set(key, line)
      return []
    }
    const message = phrase('violation.distinct', { line: twin.place, otherLine: line.place })
    return [{ rule: 'distinct', message, cells: [...twin.cells, ...line.cells] }]
  })
}

export function violations(grid: Grid, marks: Marks): Violation[] {
  const lines = linesOf(grid)
  return [
    ...changedClues(grid, marks),
    ...brokenSigns(grid, marks),
    ...lines.flatMap((line) => [...triples(line, marks), ...overQuota(line, marks, grid.rules)]),
    ...(grid.rules.distinctLines ? equalLines(lines, marks) : []),
  ]
}

/** How many lines of this length are balanced and free of triples. Exact up to 2^53, which is plenty. */
export function countLegalLines(length: number, rules: Rules): number {
  const [zeros, ones] = quotas(length, rules)
  // endings[symbol][z][o] counts the lines with z 0s and o 1s that end in a run of `symbol`.
  const endings = [0, 1].map(() => Array.from({ length: zeros + 1 }, () => new Array<number>(ones + 1).fill(0)))
  const ending = (symbol: number, z: number, o: number) => (z < 0 || o < 0 ? 0 : endings[symbol][z][o])
  let count = 0
  for (let z = 0; z <= zeros; z++) {
    for (let o = 0; o <= ones; o++) {
      endings[0][z][o] = z + o === 0 ? 1 : ending(1, z - 1, o) + ending(1, z - 2, o)
      endings[1][z][o] = z + o === 0 ? 1 : ending(0, z, o - 1) + ending(0, z, o - 2)
      if (z + o === length) count += endings[0][z][o] + endings[1][z][o]
    }
  }
  return count
}

/** Why no full grid of this size and variant exists, as a lower-case clause. */
export function shapeRefusal(shape: Shape): string | undefined {
  const { width, height, rules } = shape
  if (hasOddSide(shape) && rules.oddLines === 'extra-one' && width !== height) {
    const [byRows, byColumns] = [height * Math.ceil(width / 2), width * Math.ceil(height / 2)]
    return `with an extra 1 in each odd line, the rows of ${sizeWithArticle(shape)} grid hold ${byRows} 1s but its columns ${byColumns}`
  }
  if (!rules.distinctLines) return undefined
  const [length, needed, lines] = width <= height ? [width, height, 'rows'] : [height, width, 'columns']
  const available = countLegalLines(length, rules)
  if (needed <= available) return undefined
  return `${sizeWithArticle(shape)} grid needs ${needed} different ${lines}, but only ${available} legal lines of length ${length} exist`
}
