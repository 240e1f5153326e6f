import { DEFAULT_DRAFT } from '../../../core/bench/presets'
import { makePlan } from '../../../core/bench/draft'
import { Results } from '../../../core/bench/results'
import { storedPlan, type Measurement } from '../../../core/bench/run-file'
import { WHOLE } from '../../../core/bench/shard'

let made = 0

/** Each is of another puzzle, unless it says otherwise. */
export function measured(fields: Partial<Measurement>): Measurement {
  return { puzzle: `p${++made}`, kind: 'hitori', size: '8x8', solver: 'auto', status: 'solved', ms: 1, ...fields }
}

export function headerOf(draft = {}, fields = {}) {
  const plan = makePlan({ ...DEFAULT_DRAFT, timeoutMs: 1000, ...draft })
  return { shard: WHOLE, machine: {}, versions: {}, ...storedPlan(plan), ...fields }
}

export function resultsOf(measurements: Measurement[], header = headerOf()) {
  const results = new Results()
  results.addHeader(header)
  for (const measurement of measurements) results.add(measurement)
  return results
}
