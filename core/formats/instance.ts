// What ASP facts and MiniZinc data share: a file of statements, under comments that say which puzzle they describe.
import { at, InputError, quote } from '../grid/errors'
import { modelOf } from '../models'
import { checkPuzzle } from '../puzzle/pack'
import { parseJson } from '../puzzle/json'
import type { Puzzle } from '../puzzle/puzzle'
import type { Intake } from './intake'
import { withChosenRules } from './overrides'

const LABELS = ['id', 'title', 'author'] as const
const LABEL = /^\s*% (id|title|author): (".*")\s*$/

export interface Instance {
  /** Where it starts. */
  readonly line: number
  readonly labels: Record<string, unknown>
  readonly statements: { readonly text: string; readonly line: number }[]
}

/** In JSON's quotes and in ASCII, so that no title can end its comment. */
export function makeLabels(puzzle: Puzzle): string[] {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return LABELS.flatMap((name) =>
    puzzle[name] ? `% ${name}: ${JSON.stringify(puzzle[name]).replace(/[^ -~]/g, escaped)}` : [],
  )
}

/** Each statement finishes with `end`. An id after some statements starts another instance, as in joined files. */
export function* instancesIn(text: string, end: string): Generator<Instance> {
  let instance: Instance = { line: 1, labels: {}, statements: [] }
  let pending = { text: '', line: 0 }
  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1
    const [, name, label] = LABEL.exec(content) ?? []
    if (name === 'id' && instance.statements.length > 0) {
      yield instance
      instance = { line, labels: {}, statements: [] }
    }
    if (name) instance.labels[name] = at(`the ${name} on line ${line}`, () => parseJson(label))
    for (const [place, piece] of content.split('%', 1)[0].split(end).entries()) {
      if (place > 0 && pending.text) instance.statements.push(pending)
      if (place > 0 || !pending.text) pending = { text: '', line }
      pending.text += piece.trim()
    }
  }
  if (pending.text) {
    throw new InputError(`line ${pending.line}: ${quote(pending.text)} lacks its "${end}"; the file may be cut short`)
  }
  yield instance
}

type Stated = Pick<Puzzle, 'kind' | 'rows'> & { readonly rules: object; readonly signs: readonly object[] }

/** What is stated is checked as a pack's puzzle would be. */
export function addInstance({ line, labels }: Instance, { rules, signs, ...grid }: Stated, intake: Intake): void {
  const fields = { ...grid, ...(modelOf(grid).variants.length > 0 && { rules }), ...(signs.length > 0 && { signs }) }
  const puzzle = at(`the puzzle at line ${line}`, () => checkPuzzle({ id: intake.nextId, ...labels, ...fields }))
  intake.addPuzzle(withChosenRules(puzzle, intake.choices, (note) => intake.note(note)))
}
