import type { Logic } from '../../engine/technique'
import { cellPlace, phrase } from '../../phrases/phrase'
import { UNSHADED } from '../rules'
import { refutationOf } from './chains'
import { besideShaded } from './easy'
import { Position } from './position'
import { gradeOfScore, score } from './score'
import { MARK_KEYS } from './sentences'
import { TECHNIQUES, type Search } from './table'

export const logic: Logic = {
  techniques: TECHNIQUES,
  open(grid, marks) {
    const position = new Position(grid, marks)
    // Most puzzles never reach the later techniques, so each is set up when it is first asked.
    const searches: (Search | undefined)[] = []
    return {
      marks,
      decide(cell, value) {
        marks[cell] = value
        position.decide(cell, value)
      },
      find: (index, budget) => (searches[index] ??= TECHNIQUES[index].searchIn(position))(budget),
      refute: (supposed) => refutationOf(position, supposed),
      implied: () => besideShaded(position),
      isIdle: ({ cell, value }) => value === UNSHADED && position.rivalsOf(cell) === 0,
    }
  },
  searched: (size, { cell, value }, isChoice) =>
    phrase(`hitori.${isChoice ? 'choice' : 'search'}.${MARK_KEYS[value]}`, { cell: cellPlace(size, cell) }),
  score,
  grade: gradeOfScore,
}
