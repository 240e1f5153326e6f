import { openSat } from '../../../core/engine/sat/back-ends'
import { Budget } from '../../../core/grid/budget'
import { DEFAULT_RULES, type Grid } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { ownGenerator } from '../../../core/hitori/generator'

export const unlimited = () => new Budget({})

export function orderOf(width: number, height: number, level?: Order['level'], symmetry?: Order['symmetry']): Order {
  return { kind: 'hitori', method: 'studio', rules: DEFAULT_RULES, width, height, level, symmetry }
}

export async function generated(order: Order, seed: string | number, budget = unlimited()): Promise<Grid> {
  return (await ownGenerator(order, { random: new Random(seed), budget, openSat })).grid
}
