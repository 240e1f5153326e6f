import { rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { REPORT_EXTENSIONS, reportFile } from '../../../core/bench/columns'
import { checkRunnable, solversIn } from '../../../core/bench/draft'
import type { Plan } from '../../../core/bench/plan'
import { WHOLE } from '../../../core/bench/shard'
import { ALL_SIZES } from '../../../core/bench/sizes'
import { InputError } from '../../../core/grid/errors'
import type { Programs } from '../../../core/solving/program'
import { programsOf } from '../../../core/solving/solver-name'
import type { FileRef } from '../../../preload/contract'
import { benchRequests, type ProgramTokens } from '../../../preload/requests/bench'
import { gradesInPool } from '../../bench/grades'
import { RunFolder } from '../../bench/run-folder'
import { RunLog } from '../../bench/run-log'
import { Session } from '../../bench/session'
import { checkSamePrograms, stamped } from '../../bench/stamps'
import { diskError, fileStem, writeAtomically } from '../../files/disk'
import { isRunFile, readPiece } from '../../files/run-pieces'
import { feature, type Feature, type Services } from './handler'

export function benchFeature(services: Services): Feature {
  const { batchPool, quickPool, files, activity } = services
  const ownFolder = join(services.dataFolder, 'runs')
  const folder = new RunFolder(ownFolder)
  const references = new Map<string, FileRef>()
  let session: Session | undefined
  let isStarting = false

  /** One token a file, so that the window can tell that two references mean the same run. */
  function referTo(path: string): FileRef {
    const file = references.get(path) ?? files.grant(path, 'run')
    references.set(path, file)
    return file
  }

  function programsFor(plan: Plan, tokens: ProgramTokens = {}): Programs {
    const entries = programsOf(solversIn(plan)).map((name) => {
      if (!(name in tokens)) throw new InputError(`The solver "${name}" needs its program; choose it first`)
      return [name, { path: files.pathOf(tokens[name].token, 'program'), input: tokens[name].input }] as const
    })
    return Object.fromEntries(entries)
  }

  /** One run at a time, since two would disturb each other's timing. */
  async function begin(openLog: () => Promise<RunLog>, workers: number, tokens?: ProgramTokens): Promise<FileRef> {
    if (isStarting || session?.isActive) throw new InputError('Another benchmark is running; pause it first')
    isStarting = true
    try {
      const log = await openLog()
      const programs = programsFor(log.plan, tokens)
      await checkSamePrograms(log.plan, programs)
      const started = new Session(batchPool, log, { workers, programs })
      session = started
      void activity.during('running a benchmark', () => started.finished)
      return referTo(log.path)
    } finally {
      isStarting = false
    }
  }

  async function save(title: string, extension: string, content: () => Promise<string> | Uint8Array) {
    const filters = [{ name: extension.toUpperCase(), extensions: [extension] }]
    const path = await files.chooseToSave({ defaultPath: `${fileStem(title, 'benchmark')}.${extension}`, filters })
    if (path === undefined) return undefined
    if (await isRunFile(path)) throw new InputError(`${basename(path)} is a run file, and is not overwritten`)
    await writeAtomically(path, await content())
    return basename(path)
  }

  return feature(benchRequests, {
    'bench.list': async () => (await folder.list()).map(({ path, ...run }) => ({ ...run, file: referTo(path) })),
    async 'bench.choose'() {
      const chosen = await files.chooseToOpen('run', {
        title: 'Open a run, or all the shards of one',
        properties: ['openFile', 'multiSelections'],
        filters: [{ name: 'Gridwright runs', extensions: ['jsonl'] }],
      })
      return chosen.map(({ token }) => referTo(files.pathOf(token, 'run')))
    },
    'bench.read': ({ file, offset }) => readPiece(files.pathOf(file, 'run'), offset),
    async 'bench.delete'({ file }) {
      const path = files.pathOf(file, 'run')
      if (dirname(path) !== ownFolder) throw new InputError('Only a run that was made here can be deleted here')
      if (session?.path === path && session.isActive) throw new InputError('Pause this run before deleting it')
      await rm(path, { force: true }).catch((error: unknown) => {
        throw diskError('delete', path, error)
      })
      if (session?.path === path) session = undefined
    },
    async 'bench.start'({ title, plan: asked, workers, programs }) {
      // Before there is a file, so that a refused plan leaves none behind.
      checkRunnable(asked)
      const plan = await stamped(asked, programsFor(asked, programs))
      const run = { title, plan, shard: WHOLE, workers: Math.min(workers, batchPool.size) }
      return begin(async () => RunLog.create(await folder.newPath(title), run), run.workers, programs)
    },
    async 'bench.resume'({ file, workers, programs }) {
      await begin(() => RunLog.open(files.pathOf(file, 'run')), Math.min(workers, batchPool.size), programs)
    },
    'bench.stop': ({ how }) => session?.stop(how),
    'bench.status': () => session && { ...session.status, file: referTo(session.path) },
    'bench.grade': (grids, { signal }) => gradesInPool(batchPool, grids, signal),
    'bench.export'({ files: tokens, title, rows, ...choice }, { signal }) {
      const paths = tokens.map((token) => files.pathOf(token, 'run'))
      const options = {
        ...choice,
        by: rows === 'grade' || rows === 'fill' ? rows : undefined,
        measurements: rows === 'measurements',
        ranges: rows === 'solvers' ? [ALL_SIZES] : undefined,
      }
      const content = async () =>
        reportFile(await quickPool.run('bench.report', { paths, options }, { signal }), choice.format)
      return save(title, REPORT_EXTENSIONS[choice.format], content)
    },
    'bench.saveChart': ({ title, format, bytes }) => save(title, format, () => bytes),
  })
}
