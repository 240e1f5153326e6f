import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { makePack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import type { Assessment, Elsewhere, Standing } from '../../preload/requests/packs'
import { useLibrary, type LibraryPack } from '../library/library'
import { findElsewhere } from '../library/other-packs'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'

export const FAULTS = {
  none: 'No solution',
  several: 'Several solutions',
  undecided: 'Not decided',
  duplicate: 'Duplicate',
  elsewhere: 'In another pack',
} as const

export type Fault = keyof typeof FAULTS

/** The puzzles as they were checked, and what was found for the first so many. */
interface Check {
  readonly puzzles: readonly Puzzle[]
  readonly assessments: readonly Assessment[]
  /** Nothing if the check was stopped before that. */
  readonly elsewhere?: Elsewhere
  /** The library as it was compared. */
  readonly packs: readonly LibraryPack[]
}

interface Faults {
  readonly faults: Fault[]
  /** Of a duplicate: the first puzzle that it repeats. */
  readonly original?: Puzzle
  /** Where other packs have it. */
  readonly standings?: Standing[]
}

export interface Report {
  /** How many of the puzzles, as they are now, have been checked. */
  readonly checked: number
  /** With how many other packs. Nothing once one of them has changed, or another has come. */
  readonly compared?: number
  /** By id. */
  readonly faults: ReadonlyMap<string, Faults>
}

/** The assessments that still hold for `puzzles`, by id. An edit gives a puzzle new rows. */
function holding({ puzzles: checked, assessments }: Check, puzzles: readonly Puzzle[]): Map<string, Assessment> {
  const rows = new Map(puzzles.map((puzzle) => [puzzle.id, puzzle.rows]))
  return new Map(
    assessments.flatMap((assessment, index) =>
      rows.get(checked[index].id) === checked[index].rows ? [[checked[index].id, assessment]] : [],
    ),
  )
}

function withRating(puzzle: Puzzle, assessment: Assessment | undefined): Puzzle {
  if (assessment?.rating) return { ...puzzle, difficulty: { ...puzzle.difficulty, ...assessment.rating } }
  if (assessment?.verdict !== 'none' && assessment?.verdict !== 'several') return puzzle
  const { difficulty: _stale, ...rest } = puzzle
  return rest
}

/** "Check pack", which goes on while other views show. */
export const useChecking = defineStore('packChecking', () => {
  const library = useLibrary()
  const running = shallowRef<{ key: string; done: number; total: number; stop(): void }>()
  const checks = shallowRef<ReadonlyMap<string, Check>>(new Map())

  async function check(key: string): Promise<void> {
    const pack = library.find(key)?.pack
    if (!pack || running.value) return
    const controller = new AbortController()
    const assessments: Assessment[] = []
    const showProgress = (items: Assessment[]) => {
      assessments.push(...items)
      running.value = { key, done: assessments.length, total: pack.puzzles.length, stop: () => controller.abort() }
    }
    showProgress([])
    const [{ signal }, { packs }] = [controller, library]
    const [elsewhere] = await Promise.all([
      findElsewhere(key, pack, signal).catch((error) => (reportError(error), undefined)),
      request('packs.check', makePack(pack), { signal, onProgress: showProgress }).catch(reportError),
    ])
    running.value = undefined
    if (assessments.length === 0) return
    const result = { puzzles: pack.puzzles, assessments, elsewhere, packs }
    checks.value = new Map(checks.value).set(key, result)
    library.update(key, (now) => {
      const found = holding(result, now.puzzles)
      return { ...now, puzzles: now.puzzles.map((puzzle) => withRating(puzzle, found.get(puzzle.id))) }
    })
  }

  function reportOn(key: string): Report | undefined {
    const [result, puzzles] = [checks.value.get(key), library.find(key)?.pack.puzzles]
    if (!result || !puzzles) return undefined
    const found = holding(result, puzzles)
    const firstOfFamily = new Map<number, Puzzle>()
    const faults = new Map<string, Faults>()
    const twins = new Map(result.puzzles.map(({ id }, index) => [id, result.elsewhere?.twins[index]]))
    for (const puzzle of puzzles) {
      const assessment = found.get(puzzle.id)
      if (!assessment) continue
      const original = firstOfFamily.get(assessment.family)
      if (!original) firstOfFamily.set(assessment.family, puzzle)
      const own: Fault[] = assessment.verdict === 'unique' ? [] : [assessment.verdict]
      if (original) own.push('duplicate')
      const standings = twins.get(puzzle.id)?.filter((standing) => library.find(standing.key))
      if (standings?.length) own.push('elsewhere')
      if (own.length > 0) faults.set(puzzle.id, { faults: own, original, standings })
    }
    const isAsCompared = library.packs.every((entry) => entry.key === key || result.packs.includes(entry))
    const compared =
      isAsCompared && library.packs.length === result.packs.length ? result.elsewhere?.compared : undefined
    return found.size > 0 ? { checked: found.size, compared, faults } : undefined
  }

  function dismiss(key: string): void {
    checks.value = new Map([...checks.value].filter(([other]) => other !== key))
  }

  return { running, check, reportOn, dismiss }
})
