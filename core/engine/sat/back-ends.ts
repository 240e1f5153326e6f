import type { OpenSat } from './solver'

/** For workers only. A back end is loaded when it is first opened. */
export const openSat: OpenSat = async (backEnd) =>
  backEnd === 'cadical' ? (await import('./cadical')).openCadical() : (await import('./minisat')).openMinisat()
