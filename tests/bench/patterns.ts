import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { motifPattern } from '../../core/generation/motifs'
import { tightened } from '../../core/grid/pattern'
import { Random } from '../../core/grid/random'
import { GENERATED_PACK, timeGeneration } from './generation'
import { scratch, table, timeGridwright } from './measure'

const GRADES = [4.5, 6, 7.5, 9]
const COUNT = 5
const FILE = join(scratch, 'pattern.txt')

/** Without leave to add givens. */
const drawing = (name, side, kind = 'binairo' as 'binairo' | 'hitori') =>
  tightened(motifPattern(name, kind, { width: side, height: side }))

function scattered(side, share) {
  const drawn = new Set(new Random(side).permutation(side * side).slice(0, Math.round(share * side * side)))
  const row = (_, index) => Array.from({ length: side }, (_, at) => (drawn.has(index * side + at) ? '#' : '.')).join('')
  return Array.from({ length: side }, row)
}

const CASES = [
  ['binairo', 'heart', drawing('heart', 10)],
  ['binairo', 'cross', drawing('cross', 12)],
  ['binairo', 'smile', drawing('smile', 14)],
  ['binairo', 'scattered', scattered(14, 0.28)],
  ['binairo', 'scattered', scattered(14, 0.45)],
  ['hitori', 'diamond', drawing('diamond', 14, 'hitori')],
] as const

export function timePatterns() {
  const row = table('To a pattern: ms a puzzle, start-up included', ['Pattern', ...GRADES.map((g) => `Grade ${g}`)])
  for (const [kind, name, pattern] of CASES) {
    writeFileSync(FILE, pattern.join('\n'))
    const marks = [...pattern.join('')]
    const times = GRADES.map((grade) => {
      const { ms } = timeGeneration({ kind, pattern: FILE, grade, count: COUNT, solver: 'cadical' })
      for (const { rows, solution } of JSON.parse(readFileSync(GENERATED_PACK, 'utf8')).puzzles) {
        const shown = kind === 'hitori' ? solution.join('') : rows.join('').replace(/\d/g, '#')
        if (marks.some((mark, cell) => shown[cell] !== mark && (mark === '#' || kind === 'binairo')))
          throw new Error(`A puzzle breaks the pattern ${name}`)
      }
      return Math.round(ms / COUNT)
    })
    const share = Math.round((100 * marks.filter((mark) => mark === '#').length) / marks.length)
    row(`${kind} ${pattern.length}×${pattern.length}, ${name}, ${share}%`, ...times)
  }
  writeFileSync(FILE, ['#'.repeat(12), ...Array(10).fill(`#${'.'.repeat(10)}#`), '#'.repeat(12)].join('\n'))
  const args = ['generate', 'binairo', '--pattern', FILE, '--grade', '5', '--seed', '1', '--jobs', '1', '-o', '-']
  const { ms } = timeGridwright(args, { accepted: [1] })
  console.log(`\nA 12×12 border is found too thin, and finished both ways, in ${(ms / 1000).toFixed(1)} s.`)
}
