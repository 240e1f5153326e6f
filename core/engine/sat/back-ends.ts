import { openCadical } from './cadical'
import { openMinisat } from './minisat'
import type { OpenSat } from './solver'

/** For workers only. A back end's library is loaded when it is first opened. */
export const openSat: OpenSat = (backEnd) => (backEnd === 'cadical' ? openCadical() : openMinisat())
