import { basename } from 'node:path'
import { solvingRequests } from '../../../preload/requests/solving'
import { fileStem, writeAtomically } from '../../files/disk'
import { solveInPool } from '../../jobs/solve-in-pool'
import { feature, type Feature, type Services } from './handler'

export function solvingFeature({ quickPool, files }: Services): Feature {
  return feature(solvingRequests, {
    'solving.solve': ({ grid, program, ...order }, call) =>
      solveInPool(quickPool, grid, { ...order, program: program && files.pathOf(program, 'program') }, call),

    async 'solving.chooseProgram'() {
      const [program] = await files.chooseToOpen('program', { title: 'Choose a SAT solver program that reads DIMACS' })
      return program
    },

    async 'solving.saveDimacs'({ grid, title }, { signal }) {
      const path = await files.chooseToSave({
        title: 'Export DIMACS',
        defaultPath: `${fileStem(title, grid.kind)}.cnf`,
        filters: [{ name: 'DIMACS CNF', extensions: ['cnf'] }],
      })
      if (path === undefined) return undefined
      await writeAtomically(path, await quickPool.run('solving.dimacs', grid, { signal }))
      return basename(path)
    },
  })
}
