import { expect, test } from 'vitest'
import { exportDimacs } from '../../../core/solving/dimacs'
import { blank } from './grids'

test('DIMACS has the connectivity of the solver, and says when that is left to a loop', () => {
  const grid = blank('hitori', 4)
  expect(exportDimacs(grid, 'minisat+direct')).toBe(exportDimacs(grid))
  expect(exportDimacs(grid, 'auto')).not.toContain('Connectivity is not')
  // No rule but that of the 24 pairs of neighbours applies to a grid without numbers.
  expect(exportDimacs(grid, 'cadical+block')).toMatch(/Connectivity is not .* block: .*\np cnf 16 24\n/s)
  expect(exportDimacs(grid, 'cadical')).toMatch(/Connectivity is not .* cuts: /)
})
