import { autoWith, type Solving } from '../../engine/solving'
import { accepts } from './answer'
import { encode, encodeLazily } from './encoding'
import { BinairoPropagator } from './propagator'

/** The conflicts without a solution after which CaDiCaL takes over. */
const PATIENCE = 20_000

export const solving: Solving = {
  auto: autoWith((trail) => new BinairoPropagator(trail), encodeLazily, PATIENCE),
  encode,
  encodeLazily,
  accepts,
  satMethods: {},
}
