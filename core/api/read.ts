import { Ambiguity, COORDINATES, EMPTY_ROWS, LABELS, LINE_RULES, parseBlank } from '../formats/choices'
import { parseEncoding } from '../formats/decode'
import { readPuzzles } from '../formats/read'
import { twinsIn } from '../formats/twins'
import { InputError, quote } from '../grid/errors'
import { makeSize, ODD_LINES, parseKind } from '../grid/grid'
import { listener, oneOf, parseOptions, plain, size, text, withOptionNames, type Parsers } from './arguments'
import type * as Contract from './contract'

const OPTIONS = {
  kind: (value: unknown) => parseKind(text(value)),
  blank: (value: unknown) => parseBlank(text(value)),
  gridSize: size,
  emptyRows: oneOf(EMPTY_ROWS),
  labels: oneOf(LABELS),
  coordinates: oneOf(COORDINATES),
  lineRule: oneOf(LINE_RULES),
  oddLines: oneOf(ODD_LINES),
  encoding: (value: unknown) => parseEncoding(text(value)),
  onNote: listener,
} satisfies Parsers<Contract.ReadOptions>

function adviceOn({ interpretations }: Ambiguity): string {
  const ways = interpretations.map(({ label, choices }) => {
    const { gridSize } = choices
    return `${JSON.stringify({ ...choices, gridSize: gridSize && makeSize(gridSize) })} (${label})`
  })
  return `Add the options ${ways.join(' or ')}`
}

export const read: typeof Contract.read = async (content, options) => {
  const { onNote, ...choices } = parseOptions(OPTIONS, options)
  if (typeof content !== 'string' && !ArrayBuffer.isView(content))
    throw new InputError(`the content must be text or a Uint8Array, not ${quote(content)}`)
  const { pack, notes } = await readPuzzles(content, choices).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error
    const advice = error instanceof Ambiguity ? `. ${adviceOn(error)}` : ''
    throw new InputError(withOptionNames(error.message, OPTIONS) + advice)
  })
  if (onNote) for (const note of new Set([...notes, ...twinsIn(pack.puzzles)])) onNote(withOptionNames(note, OPTIONS))
  return plain(pack) as unknown as Contract.Pack
}
