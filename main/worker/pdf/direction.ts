// The Unicode bidirectional algorithm, for one line. Its first letter sets its direction.
import bidiFactory from 'bidi-js'

export type Direction = 'ltr' | 'rtl'

/** A word or a space, or the part of a word that runs one way. Its characters are in the order of writing. */
export interface Run {
  readonly text: string
  readonly direction: Direction
}

/** The blocks that Unicode keeps for right-to-left scripts. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

const bidi = bidiFactory()

/** From left to right. A bracket that runs backwards is replaced by its mirror image. */
export function runsOf(line: string): Run[] {
  const parts = Array.from(line.matchAll(/ |[^ ]+/g))
  if (!RIGHT_TO_LEFT.test(line)) return parts.map(([text]) => ({ text, direction: 'ltr' }))
  const embedding = bidi.getEmbeddingLevels(line)
  const { levels } = embedding
  const runAt: { text: string; direction: Direction }[] = []
  for (const { 0: part, index: start } of parts) {
    for (let at = start; at < start + part.length; at++) {
      const direction = levels[at] % 2 === 1 ? 'rtl' : 'ltr'
      runAt[at] = at > start && levels[at] === levels[at - 1] ? runAt[at - 1] : { text: '', direction }
      runAt[at].text += (direction === 'rtl' && bidi.getMirroredCharacter(line[at])) || line[at]
    }
  }
  return [...new Set(bidi.getReorderedIndices(line, embedding).map((at) => runAt[at]))]
}
