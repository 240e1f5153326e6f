// Earlier pages stored a game's marks under an id made from the pack's title and author as well as the clues. Where the
// title may have changed since, only the marks themselves can tell whose they are. Those games are copied, never removed.
import type { Playable } from '../../core/formats/playable'
import { Budget, OutOfBudget } from '../../core/grid/budget'
import { cellsWhere } from '../../core/grid/clues'
import { OPEN, type Grid, type Marks } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { entriesIn, handedIn, parseMarks, withGivens } from '../../core/puzzle/play'
import { gridOf, isSolution } from '../../core/puzzle/puzzle'
import type { Techniques } from './hint'
import { pack } from './pack'
import { hasGame, saveGame } from './saved-game'
import { keep, recall, recallAll } from './storage'

const SEARCH_MS = 1500
/** The most likely it may be that any unfinished game agrees so well with any of the puzzles by chance. */
const MOST_RISK = 1e-4

const solves = (grid: Grid, stored: string) =>
  isSolution(grid, handedIn(grid, withGivens(grid, parseMarks(grid, stored))))
const entryCount = (stored: string) => stored.replaceAll('.', '').length

/** Of several games, a solved one, or else the one that got furthest. */
function takeOver(puzzle: Playable, games: readonly string[]): void {
  if (games.length === 0) return
  const grid = gridOf(puzzle)
  const solved = games.find((stored) => solves(grid, stored))
  const [furthest] = games.toSorted((a, b) => entryCount(b) - entryCount(a))
  saveGame(puzzle, { marks: solved ?? furthest, result: solved === undefined ? undefined : { ms: 0, hints: 0 } })
}

/** At most how likely it is that another puzzle's `entries` agree as well with the `known` part of this solution. */
function chanceOf(entries: Marks, known: Marks): number {
  const shares = [0, 1].map((value) => cellsWhere(known, (mark) => mark === value).length / known.length)
  const judged = cellsWhere(entries, (mark, cell) => mark !== OPEN && known[cell] !== OPEN)
  // A mistake could have stood in the place of any entry.
  const chances = judged.map((cell) => (entries[cell] === known[cell] ? shares[known[cell]] : judged.length))
  return chances.reduce((product, chance) => product * chance, 1)
}

/** Those of `games` that solve the puzzle, or agree with its solution beyond `mostChance`. */
function gamesOf(grid: Grid, games: readonly string[], solve: () => Marks | undefined, mostChance: number): string[] {
  const givens = modelOf(grid).givens(grid)
  const fitting = games.filter(
    (stored) =>
      stored.length === givens.length && givens.every((given, cell) => given === OPEN || stored[cell] === '.'),
  )
  const solution = fitting.length > 0 ? solve() : undefined
  const known = solution && entriesIn(grid, solution)
  return fitting.filter((stored) => {
    const chance = known ? chanceOf(parseMarks(grid, stored), known) : 1
    return chance < mostChance || (chance <= 1 && solves(grid, stored))
  })
}

/** Gives a game of unknown title to a puzzle only if it fits that one alone. */
function recognise(games: readonly string[], techniques: Techniques | undefined): void {
  const budget = new Budget({ ms: SEARCH_MS })
  const mostChance = MOST_RISK / (games.length * pack.puzzles.length)
  const found = new Map<Playable, string[]>()
  try {
    for (const puzzle of pack.puzzles) {
      if (budget.exhausted) break
      const grid = gridOf(puzzle)
      const solve = () => techniques?.followed(grid, modelOf(grid).givens(grid), budget)
      found.set(puzzle, gamesOf(grid, games, solve, mostChance))
    }
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error
  }
  const claims = [...found.values()].flat()
  const isClaimedOnce = (stored: string) => claims.indexOf(stored) === claims.lastIndexOf(stored)
  for (const [puzzle, fitting] of found) if (!hasGame(puzzle)) takeOver(puzzle, fitting.filter(isClaimedOnce))
}

export function takeOverFormerGames(techniques: Techniques | undefined): void {
  const { puzzles } = pack
  const games = recallAll('game.')
  if (games.size === 0) return
  for (const puzzle of puzzles) {
    const own = puzzle.formerIds.flatMap((id) => games.get(id) ?? [])
    if (!hasGame(puzzle)) takeOver(puzzle, own)
  }
  for (const id of puzzles.flatMap(({ formerIds }) => formerIds)) games.delete(id)
  const unknown = [...new Set(games.values())].filter((stored) => entryCount(stored) > 0)
  // Once for each edition of the page, and again if an earlier page has been played on.
  const edition = `searched.${puzzles[0].id}.${puzzles.length}.${techniques !== undefined}`
  const extent = String(entryCount(unknown.join('')))
  if (unknown.length === 0 || recall(edition) === extent) return
  recognise(unknown, techniques)
  keep(edition, extent)
}
