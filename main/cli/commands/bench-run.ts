import { missedFills } from '../../../core/bench/axes'
import { solversIn } from '../../../core/bench/draft'
import { MAX_NAME_LENGTH, measurementCount, type Plan } from '../../../core/bench/plan'
import { describeSuite, describeWorstCase, planDifference } from '../../../core/bench/plan-words'
import { makeReport } from '../../../core/bench/report'
import { describeFault } from '../../../core/bench/records'
import { makeShard, WHOLE, type Shard } from '../../../core/bench/shard'
import { ALL_SIZES } from '../../../core/bench/sizes'
import { InputError } from '../../../core/grid/errors'
import { counted } from '../../../core/grid/words'
import type { Programs } from '../../../core/solving/program'
import { RunLog, thisMachine } from '../../bench/run-log'
import { Runner } from '../../bench/runner'
import { checkSamePrograms, stamped } from '../../bench/stamps'
import { hasContent } from '../../files/run-pieces'
import { addedSolvers, findPrograms } from '../program-flags'
import { EXIT, print, showProgress, tell } from '../terminal'
import { withPool } from '../workers'
import { planFrom, statesPlan, type PlanFlags } from './bench-plan'
import { tellProgramFates, tellWrongAnswers } from './bench-report'

export interface BenchFlags extends PlanFlags {
  readonly output: string
  readonly shard?: Shard
  readonly title?: string
  readonly jobs: number
  readonly dryRun?: boolean
  readonly json?: boolean
}

function checkResumable(log: RunLog, plan: Plan | undefined, shard: Shard | undefined): void {
  const [stored, asked] = [log.header.shard, shard ?? (plan ? WHOLE : log.header.shard)].map(makeShard)
  const difference =
    (plan && planDifference(log.plan, plan)) ??
    (stored === asked ? undefined : `the shard (${stored} against ${asked})`)
  if (!difference) return
  throw new InputError(
    `${log.path} holds a run of another plan: it differs in ${difference}. Write to another file, or give only -o to resume that run as it was planned.`,
  )
}

function describeWork(plan: Plan, shard: Shard, done: number, jobs: number): string {
  const total = measurementCount(plan, shard)
  const left = Math.max(0, total - done)
  const part = shard.count > 1 ? `Shard ${makeShard(shard)}: ` : ''
  const amount = `${counted(total, 'measurement')}${done > 0 ? `, ${left.toLocaleString('en')} left` : ''}`
  return [
    ...plan.suites.map((suite) => describeSuite(suite, plan.measures)),
    `${part}${amount}${left > 0 ? `, ${describeWorstCase(plan, left, jobs)}` : ''}.`,
  ].join('\n')
}

async function measure(log: RunLog, flags: BenchFlags, programs: Programs): Promise<void> {
  const { results } = log
  const total = results.planned
  await withPool(flags.jobs, async (pool, signal) => {
    const runner = new Runner(pool, log, {
      workers: flags.jobs,
      signal,
      programs,
      onBegin: (puzzle, solver = 'generating') => showProgress(results.count, total, `${puzzle} ${solver}`),
      onMeasurement(measurement) {
        if (measurement.status !== 'error') return
        tell(`${measurement.wrong ? 'WRONG ANSWER' : 'Error'}: ${describeFault(measurement)}`)
      },
    })
    try {
      await runner.run()
    } finally {
      runner.failures.forEach(tell)
      if (results.count < total) {
        const done = `${results.count.toLocaleString('en')} of ${counted(total, 'measurement')}`
        tell(`${log.path} holds ${done}. Run the same command again to resume.`)
      }
    }
    const sweeps = (name: 'grades' | 'fills') => log.plan.suites.some(({ generated }) => generated?.[name])
    const by = sweeps('grades') ? 'grade' : sweeps('fills') ? 'fill' : 'size'
    print(makeReport(results, flags.json ? { format: 'jsonl' } : { format: 'text', by, ranges: [ALL_SIZES] }))
    missedFills(results.plan, results.solvers).forEach(tell)
    if (results.clockCaution) tell(results.clockCaution)
    tellProgramFates(results)
    tellWrongAnswers(results)
    const solved = results.solvers.reduce((sum, { all }) => sum + all.solvedCount, 0)
    const answered = results.solvers.reduce((sum, { all }) => sum + all.answerCount, 0)
    const limit = log.plan.nodeLimit ? 'node limit' : 'timeout'
    const denials = answered > solved ? `, ${(answered - solved).toLocaleString('en')} of them with no solution` : ''
    tell(
      `${answered.toLocaleString('en')} of ${counted(total, 'measurement')} succeeded within the ${limit}${denials}.`,
    )
    if (solved < total) process.exitCode = EXIT.shortfall
  })
}

export async function bench(files: string[], flags: BenchFlags): Promise<void> {
  const { output, jobs } = flags
  if (output === '-') throw new InputError('a run needs a file that it can resume from; give -o a name')
  const stored = (await hasContent(output)) ? await RunLog.open(output) : undefined
  const isStated = statesPlan(files, flags)
  const { title, plan } = stored && !isStated ? { title: '', plan: stored.plan } : await planFrom(files, flags)
  if (stored) checkResumable(stored, isStated ? plan : undefined, flags.shard)
  const shard = stored?.header.shard ?? flags.shard ?? WHOLE
  const work = describeWork(plan, shard, stored?.results.count ?? 0, jobs)
  if (flags.dryRun) return print(work)

  const [stranger] = addedSolvers(flags, solversIn(plan))
  if (stranger) throw new InputError(`${output} holds a run without ${stranger}; write to another file to measure it`)
  const programs = await findPrograms(solversIn(plan), flags)
  if (stored) await checkSamePrograms(stored.plan, programs)
  tell(work)
  if (jobs > 1) tell('Several workers disturb each other, so times are best compared on one.')
  if (stored?.isTorn) tell(`The last line of ${output} was cut short, and is measured again.`)
  const { cpu } = stored?.header.machine ?? {}
  if (cpu && cpu !== thisMachine().cpu)
    tell(`This run was started on another processor (${cpu}); its times will be mixed.`)
  const run = { title: (flags.title ?? title).slice(0, MAX_NAME_LENGTH), shard, workers: jobs }
  await measure(
    stored ?? (await RunLog.create(output, { ...run, plan: await stamped(plan, programs) })),
    flags,
    programs,
  )
}
