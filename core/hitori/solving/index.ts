import { autoWith, type Solving } from '../../engine/solving'
import { accepts } from './answer'
import { direct, withBlocking, withCuts } from './encoding'
import { HitoriPropagator } from './propagator'

/** The conflicts without a solution after which CaDiCaL takes over. */
const PATIENCE = 20_000

export const solving: Solving = {
  auto: autoWith((trail) => new HitoriPropagator(trail), withCuts, PATIENCE),
  encode: direct,
  encodeLazily: withCuts,
  accepts,
  satMethods: { cuts: withCuts, block: withBlocking, direct },
}
