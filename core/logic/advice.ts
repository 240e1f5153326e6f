// A hint as data, and the stages in which it is told. Showing one needs no technique.
import type { Decision, Explanation, Link } from '../engine/technique'
import { OPEN, type Size } from '../grid/grid'
import type { Level } from '../grid/level'
import { cellPlace, phrase, type Phrase } from '../phrases/phrase'
import type { Step } from './driver'

const MOST_NAMED = 6

/** Why some cells hold their values. */
export interface Inference extends Explanation {
  readonly decides: readonly Decision[]
  /** What it takes as known although the player has not entered it, each with its reason. */
  readonly premises?: readonly Link[]
}

/** A step of a technique, or one that only a search can take. */
export interface Move extends Omit<Step, 'level'>, Inference {
  readonly level: Level
  /** What its technique says. A search has none. */
  readonly meaning?: Phrase
}

/** Each of the entries is wrong; or, if `together`, at least one of them is. */
export interface Mistake {
  readonly type: 'mistake'
  readonly cells: readonly number[]
  readonly together: boolean
  /** Why one of them is wrong, if that is quickly said. It rests on no entry that is wrong. */
  readonly reason?: Inference
}

export type Advice = { readonly type: 'move'; readonly move: Move } | Mistake

/** What one press of the hint button tells. */
export interface Stage {
  /** How much the board gives away: the cells in question, also what they rest on, or also their values. */
  readonly shows: 'place' | 'grounds' | 'values'
  /** The technique. */
  readonly title?: Phrase
  readonly sentences: readonly Phrase[]
  readonly chain?: readonly Link[]
  /** What the button says now. After the last stage, it makes the move or takes the entries back. */
  readonly next: Phrase
}

function naming(key: 'hint.look' | 'hint.wrong' | 'hint.together', size: Size, all: readonly number[]): Phrase {
  const cells = all.toSorted((a, b) => a - b).map((cell) => cellPlace(size, cell))
  const moreCount = cells.length - MOST_NAMED
  return moreCount > 0
    ? phrase(`${key}.more`, { cells: cells.slice(0, MOST_NAMED), moreCount })
    : phrase(key, { cells })
}

function sentencesOf({ premises = [], phrase }: Inference): Phrase[] {
  return [...premises.map((premise) => premise.phrase), phrase]
}

/** A move is told little by little. A mistake is told at once, since its place gives its value away. */
export function stagesOf(size: Size, advice: Advice): Stage[] {
  if (advice.type === 'mistake') {
    const { cells, together, reason } = advice
    const sentences = [
      naming(together ? 'hint.together' : 'hint.wrong', size, cells),
      ...(reason ? sentencesOf(reason) : []),
    ]
    return [
      { shows: 'values', sentences, chain: reason?.chain, next: phrase('hint.takeBack', { count: cells.length }) },
    ]
  }
  const { move } = advice
  const { title, chain, meaning = phrase('search.brief') } = move
  const cells = move.decides.map(({ cell }) => cell)
  return [
    { shows: 'place', sentences: [naming('hint.look', size, cells)], next: phrase('hint.askTechnique') },
    { shows: 'grounds', title, sentences: [meaning], next: phrase('hint.askMove') },
    { shows: 'values', title, sentences: sentencesOf(move), chain, next: phrase('hint.makeMove') },
  ]
}

/** What following `advice` writes: a move's values, or open cells in the place of wrong entries. */
export function changesOf(advice: Advice): readonly { readonly cell: number; readonly value: number }[] {
  return advice.type === 'move' ? advice.move.decides : advice.cells.map((cell) => ({ cell, value: OPEN }))
}

/** What a board shows of `inference` once `link` links of its chain are told. With 0, the inference itself is. */
export function toldOf(inference: Inference, link: number): { reason: Link; supposed: Link[]; decided: Decision[] } {
  const told = inference.chain?.slice(0, link) ?? []
  const innerStart = told.findLastIndex(({ depth }) => !depth) + 1
  // An inner assumption that has been refuted leaves the board, with all that followed from it.
  const links = told.filter(({ depth }, index) => !depth || index >= innerStart)
  const reason = links.at(-1) ?? inference
  const decided = [...(inference.premises ?? []), ...links, reason].flatMap(({ decides }) => decides)
  return { reason, supposed: [told.at(0), told.at(innerStart)].flatMap((first) => first ?? []), decided }
}
