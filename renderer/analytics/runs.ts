import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Plan } from '../../core/bench/plan'
import { solversIn } from '../../core/bench/draft'
import { counted } from '../../core/grid/words'
import { programsOf } from '../../core/solving/solver-name'
import type { FileRef } from '../../preload/contract'
import { MAX_WORKERS, type ProgramTokens, type RunStatus } from '../../preload/requests/bench'
import { chooseProgram, programFiles, programInputs } from '../components/programs'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'
import { OpenRun } from './open-run'

export interface ListedRun {
  readonly key: string
  readonly label: string
  readonly files: readonly FileRef[]
}

const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' })

const formatDate = (ms: number) => DATE.format(ms)
export const keyOf = (files: readonly FileRef[]) => files.map(({ token }) => token).join()

/** Without inputs, those of the run are used. */
function programTokens(inputs?: typeof programInputs): ProgramTokens {
  return Object.fromEntries([...programFiles].map(([name, { token }]) => [name, { token, input: inputs?.get(name) }]))
}

type Actions = Record<string, (...args: never[]) => Promise<void>>

/** The same actions, which show their error instead of rejecting, and say whether they succeeded. */
function reporting<Own extends Actions>(actions: Own) {
  const wrap = (action: Actions[string], args: never[]) =>
    action(...args).then(
      () => true,
      (error: unknown) => (reportError(error), false),
    )
  const entries = Object.entries(actions).map(([name, action]) => [name, (...args: never[]) => wrap(action, args)])
  return Object.fromEntries(entries) as { [Name in keyof Own]: (...args: Parameters<Own[Name]>) => Promise<boolean> }
}

/** The runs at hand, the one that is open, and the one under way. */
export const useRuns = defineStore('runs', () => {
  const own = shallowRef<ListedRun[]>([])
  /** Files from elsewhere, opened since the app started. */
  const opened = shallowRef<ListedRun[]>([])
  const listed = computed(() => [...opened.value, ...own.value])
  const run = shallowRef<OpenRun>()
  const compared = shallowRef<OpenRun>()
  const status = shallowRef<RunStatus>()
  /** How many measurements have been read so far, while a run is being opened. */
  const loading = shallowRef<number>()
  const isReady = shallowRef(false)
  const isBusy = computed(() => status.value !== undefined && status.value.state !== 'stopped')
  /** The status, if it is that of the open run. */
  const ownStatus = computed(() => (run.value?.includes(status.value?.file) ? status.value : undefined))
  const broken = new WeakSet<OpenRun>()
  let opening = new AbortController()

  async function list(): Promise<void> {
    own.value = (await request('bench.list', undefined)).map(({ file, title, started }) => {
      return { key: file.token, label: `${title} · ${formatDate(started)}`, files: [file] }
    })
  }

  /** What was open stays open if the files are refused. */
  async function load(files: readonly FileRef[], show: (loaded: OpenRun) => void): Promise<void> {
    opening.abort()
    const { signal } = (opening = new AbortController())
    const next = new OpenRun(files)
    loading.value = 0
    try {
      await next.catchUp((count) => (loading.value = count), signal)
      if (signal.aborted) return
      show(next)
      if (listed.value.some(({ key }) => key === keyOf(files))) return
      const label = `${next.title} · ${files.length > 1 ? counted(files.length, 'file') : files[0].name}`
      opened.value = [{ key: keyOf(files), label, files }, ...opened.value]
    } finally {
      if (!signal.aborted) loading.value = undefined
    }
  }

  function open(files: readonly FileRef[]): Promise<void> {
    return load(files, (loaded) => {
      run.value = loaded
      compared.value = undefined
    })
  }

  async function compareWith(files: readonly FileRef[] | undefined): Promise<void> {
    if (files) await load(files, (loaded) => (compared.value = loaded))
    else compared.value = undefined
  }

  /** Asks for files, and opens them together with `shards`. */
  async function choose(shards: readonly FileRef[] = []): Promise<void> {
    const chosen = await request('bench.choose', undefined)
    if (chosen.length > 0) await open([...new Map([...shards, ...chosen].map((file) => [file.token, file])).values()])
  }

  async function refresh(): Promise<void> {
    // The status first, so that a run that it calls stopped is then read to its end.
    const latest = await request('bench.status', undefined)
    for (const shown of [run.value, compared.value]) {
      if (!shown || broken.has(shown) || shown.results.count >= shown.results.planned) continue
      await shown.catchUp().catch((error: unknown) => {
        broken.add(shown)
        reportError(error)
      })
    }
    status.value = latest
  }

  /** Opens the run under way, or else the newest, the first time that the view is shown. */
  async function arrive(): Promise<void> {
    try {
      await Promise.all([list(), refresh()])
      const files = status.value ? [status.value.file] : own.value[0]?.files
      if (files && !isReady.value) await open(files)
    } finally {
      isReady.value = true
    }
  }

  async function start(title: string, plan: Plan, workers: number): Promise<void> {
    const file = await request('bench.start', { title, plan, workers, programs: programTokens(programInputs) })
    await Promise.all([list(), refresh()])
    await open([file])
  }

  async function resume({ files: [file], results }: OpenRun): Promise<void> {
    const programs = results.plan ? programsOf(solversIn(results.plan)) : []
    for (const name of programs) if (!programFiles.has(name) && !(await chooseProgram(name))) return
    const workers = Math.min(Math.max(1, Math.round(results.headers[0].workers ?? 1)), MAX_WORKERS)
    await request('bench.resume', { file: file.token, workers, programs: programTokens() }).catch((error: unknown) => {
      // One of them may be what was refused, so the next try asks again.
      for (const name of programs) programFiles.delete(name)
      throw error
    })
    await refresh()
  }

  async function stop(how: 'pause' | 'cancel'): Promise<void> {
    await request('bench.stop', { how })
    await refresh()
  }

  async function remove({ files: [file] }: OpenRun): Promise<void> {
    await request('bench.delete', { file: file.token })
    run.value = compared.value = undefined
    await Promise.all([list(), refresh()])
    if (listed.value.length > 0) await open(listed.value[0].files)
  }

  const state = { own, listed, run, compared, status, ownStatus, loading, isReady, isBusy }
  return { ...state, ...reporting({ arrive, refresh, open, choose, compareWith, start, resume, stop, remove }) }
})
