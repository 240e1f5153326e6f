import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { makePack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import type { Finding } from '../../preload/requests/packs'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'
import { useLibrary } from './library'

export const FAULTS = {
  none: 'No solution',
  several: 'Several solutions',
  undecided: 'Not decided',
  duplicate: 'Duplicate',
} as const

export type Fault = keyof typeof FAULTS

/** The puzzles as they were checked, and what was found for the first so many. */
interface Check {
  readonly puzzles: readonly Puzzle[]
  readonly findings: readonly Finding[]
}

export interface Report {
  /** How many of the puzzles, as they are now, have been checked. */
  readonly checked: number
  /** By id. A duplicate has the first puzzle that it repeats. */
  readonly faults: ReadonlyMap<string, { readonly faults: Fault[]; readonly original?: Puzzle }>
}

/** The findings that still hold for `puzzles`, by id. An edit gives a puzzle new rows. */
function holding({ puzzles: checked, findings }: Check, puzzles: readonly Puzzle[]): Map<string, Finding> {
  const rows = new Map(puzzles.map((puzzle) => [puzzle.id, puzzle.rows]))
  return new Map(
    findings.flatMap((finding, index) =>
      rows.get(checked[index].id) === checked[index].rows ? [[checked[index].id, finding]] : [],
    ),
  )
}

function withRating(puzzle: Puzzle, finding: Finding | undefined): Puzzle {
  if (finding?.rating) return { ...puzzle, difficulty: { ...puzzle.difficulty, ...finding.rating } }
  if (finding?.verdict !== 'none' && finding?.verdict !== 'several') return puzzle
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
    const findings: Finding[] = []
    const showProgress = (items: Finding[]) => {
      findings.push(...items)
      running.value = { key, done: findings.length, total: pack.puzzles.length, stop: () => controller.abort() }
    }
    showProgress([])
    await request('packs.check', makePack(pack), { signal: controller.signal, onProgress: showProgress }).catch(
      reportError,
    )
    running.value = undefined
    if (findings.length === 0) return
    const result = { puzzles: pack.puzzles, findings }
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
    const faults = new Map<string, { faults: Fault[]; original?: Puzzle }>()
    for (const puzzle of puzzles) {
      const finding = found.get(puzzle.id)
      if (!finding) continue
      const original = firstOfFamily.get(finding.family)
      if (!original) firstOfFamily.set(finding.family, puzzle)
      const own: Fault[] = finding.verdict === 'unique' ? [] : [finding.verdict]
      if (original) own.push('duplicate')
      if (own.length > 0) faults.set(puzzle.id, { faults: own, original })
    }
    return found.size > 0 ? { checked: found.size, faults } : undefined
  }

  function dismiss(key: string): void {
    checks.value = new Map([...checks.value].filter(([other]) => other !== key))
  }

  return { running, check, reportOn, dismiss }
})
