// Penpa+ links. Penpa+ is a sheet to draw on and knows no kinds, so a link is read only if all that it draws is a clue.
import { at, InputError, quote } from '../grid/errors'
import { BLANK, hasOddSide, kindNamed, type Grid, type KindName, type Rules } from '../grid/grid'
import { modelOf } from '../models'
import { english } from '../phrases/english'
import { parseJson } from '../puzzle/json'
import { isSolution } from '../puzzle/puzzle'
import type { Credits, Intake } from './intake'
import {
  indexOfPoint,
  lengthened,
  LINES,
  OWN_TAG,
  rulesInWords,
  unescapedField,
  unpacked,
  VARIANT_MARKS,
} from './penpa-packing'
import { Board, drawnIn, itemsIn } from './penpa-sheet'
import { EXTRA_ONE, rulesIn } from './text/details'

/** The fields of a link's first line. */
const FIELDS = { turn: 4, title: 15, author: 16, rules: 18 }

interface Sheet {
  readonly grid: Grid
  readonly board: Board
  /** How a 0 and a 1 are typed. */
  readonly pair: readonly string[]
}

export function isPenpaLink(word: string): boolean {
  return /[#?&]p=/.test(word) && /penpa|[#?&]m=(?:edit|solve)/.test(word)
}

function tagsIn(lines: readonly string[]): string[] {
  const tags = lines.at(LINES.tags)?.startsWith('[') ? parseJson(lines[LINES.tags]) : []
  return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : []
}

/** Whether `sentences` are the English rules of `grid`, in circles or in digits. */
function describes(sentences: string, grid: Grid): boolean {
  return [english.withSymbols('circles'), english].some((words) =>
    sentences.startsWith(rulesInWords(grid, words).join(' ')),
  )
}

const variantMarked = (sentences: string) => VARIANT_MARKS.find(({ mark }) => sentences.endsWith(mark))?.rules

/** Penpa+ drops the tags that it does not know from a link that is shared again, so the sentences count too. */
function rulesSaid(tags: readonly string[], sentences: string, grid: Omit<Grid, 'rules'>): Partial<Rules> {
  if (tags.includes(OWN_TAG)) return rulesIn(tags.join())
  const marked = variantMarked(sentences)
  if (marked) return marked
  const { distinctLines = true } = rulesIn(sentences)
  const isExtraOne =
    hasOddSide(grid) && describes(sentences, { ...grid, rules: { distinctLines, oddLines: EXTRA_ONE } })
  return { ...rulesIn(sentences), ...(isExtraOne && { oddLines: EXTRA_ONE }) }
}

/** The kind that a link's tags, rules or tool speak of. */
function kindSaid(lines: readonly string[], rules: string, intake: Intake): KindName | undefined {
  const names = tagsIn(lines)
  const tagged = names.map(kindNamed).find(Boolean)
  if (names.length > 0 && !tagged && !intake.choices.kind) {
    throw new InputError(`it is tagged ${quote(names.join(', '))}; if it is a Hitori or a Binairo, say so with --kind`)
  }
  if (tagged) return tagged
  if (lines[2].endsWith('~["blwh",""]')) return 'binairo'
  return /\bshade|hitori/i.test(rules) ? 'hitori' : intake.choices.kind
}

/** An entry is a shaded cell, or a cell and what is in it: a white or black circle, or typed text. */
function addAnswer({ grid, board, pair }: Sheet, check: string, intake: Intake): void {
  const lists = parseJson(unpacked(check))
  const marks = Int8Array.from(grid.clues, (clue) => (grid.kind === 'hitori' || clue === BLANK ? 0 : clue))
  for (const entry of Array.isArray(lists) ? (lists.flat() as unknown[]) : []) {
    const [index, content = '2a'] = typeof entry === 'string' ? entry.toLowerCase().split(',') : []
    const cell = board.cellOf(Number(index))
    const value = Math.max(['1a', '2a'].indexOf(content), grid.kind === 'binairo' ? pair.indexOf(content) : -1)
    if (cell !== undefined && value >= 0) marks[cell] = value
  }
  if (isSolution(grid, marks)) intake.addSolution(grid, marks)
  else
    intake.note(
      `the answer check of a Penpa+ link does not solve it as a ${modelOf(grid).title}, so it may have other rules`,
    )
}

function readSheet(text: string, credits: Credits, intake: Intake): Sheet {
  const lines = lengthened(text).split('\n')
  const fields = lines[0].split(',')
  if (lines.length <= LINES.board) throw new InputError('it holds no puzzle')
  if (fields[0] !== 'square')
    throw new InputError(`its grid is of the type ${quote(fields[0])}; only square cells can be read`)
  const sheet = { width: Number(fields[1]), height: Number(fields[2]) }
  if (!Number.isSafeInteger(indexOfPoint(sheet, { part: 'right', row: 0, column: 0 })))
    throw new InputError('it has no size')
  const board = new Board(sheet, parseJson(lines[LINES.board]))
  const { clues, signs, areSymbols, pair } = drawnIn(parseJson(lines[LINES.problem]), board)
  const [title, author, rules] = [FIELDS.title, FIELDS.author, FIELDS.rules].map((field) =>
    unescapedField(fields.at(field) ?? '').replace(/^(?:Title|Author): ?/, ''),
  )
  const values = [...clues.values()]
  const isBinary = areSymbols || signs.length > 0 || values.includes(0)
  const kind = isBinary ? 'binairo' : (kindSaid(lines, rules, intake) ?? (values.length > 0 ? 'hitori' : undefined))
  if (isBinary) kindSaid(lines, rules, intake)
  if (!kind) throw new InputError('it has no clues')
  if (kind === 'binairo' && values.some((value) => value > 1)) {
    throw new InputError(
      `it has numbers above 1, which no Binairo has, and ${signs.length > 0 ? 'signs' : 'the number 0 or a tag for Binairo'}`,
    )
  }
  const cells = Array.from({ length: board.size.width * board.size.height }, (_, cell) => clues.get(cell) ?? BLANK)
  const sentences = rules.replaceAll('%2D', ' ').replaceAll('%2E', '&').replaceAll('%2F', '=')
  const tags = tagsIn(lines)
  const stated = kind === 'binairo' ? rulesSaid(tags, sentences, { kind, ...board.size, clues: cells }) : {}
  const grid = intake.grid(kind, board.size, cells, stated, signs)
  intake.add(grid, { title: title || credits.title, author: author || credits.author })
  if (sentences !== '' && !tags.includes(OWN_TAG) && !variantMarked(sentences) && !describes(sentences, grid)) {
    intake.note(
      `a Penpa+ link was read as a plain ${modelOf(grid).title}; check that against its rules, ${quote(sentences)}`,
    )
  }
  if (fields.slice(FIELDS.turn, FIELDS.turn + 3).join() !== '0,1,1')
    intake.note('a Penpa+ link shows its grid turned or mirrored, and was read as it is stored')
  const answers = lines[LINES.answer].startsWith('{') ? parseJson(lines[LINES.answer]) : undefined
  if (['surface', 'symbol', 'number'].some((name) => itemsIn(answers, name).length > 0))
    intake.note("the player's marks were left out")
  return { grid, board, pair }
}

export function readPenpa(link: string, credits: Credits, intake: Intake): void {
  const [problem = '', check] = ['p', 'a'].map((name) => new RegExp(`[#?&]${name}=([\\w+/=%]*)`).exec(link)?.[1])
  const text = unpacked(problem)
  intake.countInflated(text.length)
  const sheet = at('the Penpa+ link', () => readSheet(text, credits, intake))
  if (check) at('the answer check', () => addAnswer(sheet, check, intake))
}
