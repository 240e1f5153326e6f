import type { SearchEvent } from '../../../core/engine/search/driver'
import { cellName } from '../../../core/grid/geometry'
import { OPEN, type Grid, type Marks } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { reasonFor } from '../../../core/setting/replay'
import { endingAt, type TreeNode } from '../../../core/setting/search-tree'
import type { Scene } from '../board/scene'
import { shownWords, valueName } from '../board/symbols'
import { faultyPlaces } from '../scenes'

/** A few sentences, and the cells that they speak of. */
export interface Narration extends Pick<Scene, 'accents' | 'subject'> {
  readonly text: string
}

function decision(grid: Grid, event: SearchEvent): string {
  return 'cell' in event ? `${cellName(grid, event.cell)} is ${valueName(grid, event.value, 'value')}` : ''
}

/** `marks` is the board after the event. */
export function tellEvent(grid: Grid, events: readonly SearchEvent[], index: number, marks: Marks): Narration {
  const words = shownWords()
  if (index < 0) return { text: 'The search starts from the clues.' }
  const event = events[index]
  if (event.type === 'conflict') {
    const broken = modelOf(grid).violations(grid, marks).slice(0, 1)
    return {
      text: broken.length > 0 ? `Dead end. ${words.word(broken[0].message)}.` : 'Dead end.',
      accents: { error: faultyPlaces(grid, broken) },
    }
  }
  if (!('cell' in event)) {
    return { text: event.type === 'undo' ? 'The last guess is taken back, with all that followed from it.' : 'Solved.' }
  }
  const subject = event.cell
  if (event.type === 'guess')
    return { text: `Guess: ${decision(grid, event)}.`, subject, accents: { target: [subject] } }
  const reason = reasonFor(grid, events, index)
  const other = valueName(grid, 1 - event.value, 'value')
  const why = reason
    ? `Make it ${other}, and ${words.name(words.word(reason.message), 'lower')}`
    : `No rule can need it to be ${other} any more`
  const support = reason && faultyPlaces(grid, [reason]).filter((place) => place !== subject)
  return { text: `Forced: ${decision(grid, event)}. ${why}.`, subject, accents: { target: [subject], support } }
}

/** How `cell` came by its value on `marks`, the board after `count` events. */
export function tellCell(
  grid: Grid,
  events: readonly SearchEvent[],
  count: number,
  marks: Marks,
  cell: number,
): Narration {
  const index = events.findLastIndex((event, at) => at < count && 'cell' in event && event.cell === cell)
  if (marks[cell] !== OPEN && index >= 0) return tellEvent(grid, events, index, marks)
  const text = `${cellName(grid, cell)} is ${marks[cell] === OPEN ? 'still open' : 'a clue'}.`
  return { text, subject: cell, accents: { target: [cell] } }
}

/** Such as `Node 7: guess r1c2 is 1, 3 cells forced`, after `at` events. */
export function nameNode(grid: Grid, events: readonly SearchEvent[], node: TreeNode, at: number): string {
  const forced = Math.min(at, node.settledAt) - node.guessedAt - Number(endingAt(node, at) !== undefined)
  const guess = node.parent ? `guess ${decision(grid, events[node.guessedAt - 1])}` : 'the start'
  return `Node ${(node.id + 1).toLocaleString('en')}: ${guess}${forced > 0 ? `, ${counted(forced, 'cell')} forced` : ''}`
}
