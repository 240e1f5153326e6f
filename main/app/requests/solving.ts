import { basename } from 'node:path'
import type { FileRef } from '../../../preload/contract'
import { solvingRequests } from '../../../preload/requests/solving'
import { fileStem, writeAtomically } from '../../files/disk'
import { solveInPool } from '../../jobs/solve-in-pool'
import { feature, type Feature, type Services } from './handler'

export function solvingFeature({ quickPool, files }: Services): Feature {
  /** One token a file, so that the window can tell that a program has been chosen before. */
  const programs = new Map<string, FileRef>()

  return feature(solvingRequests, {
    'solving.solve': ({ grid, program, ...order }, call) =>
      solveInPool(quickPool, grid, { ...order, program: program && files.pathOf(program, 'program') }, call),

    'solving.recordLoop': (task, { signal }) => quickPool.run('solving.recordLoop', task, { signal }),

    async 'solving.chooseProgram'(wanted) {
      const title = wanted ? `Choose the program for ${wanted.solver}` : 'Choose a program'
      const chosen = (await files.chooseToOpen('program', { title, message: title })).at(0)
      if (!chosen) return undefined
      const path = files.pathOf(chosen.token, 'program')
      if (!programs.has(path)) programs.set(path, chosen)
      return programs.get(path)
    },

    async 'solving.saveDimacs'({ grid, solver, title }, { signal }) {
      const path = await files.chooseToSave({
        title: 'Export DIMACS',
        defaultPath: `${fileStem(title, grid.kind)}.cnf`,
        filters: [{ name: 'DIMACS CNF', extensions: ['cnf'] }],
      })
      if (path === undefined) return undefined
      await writeAtomically(path, await quickPool.run('solving.dimacs', { grid, solver }, { signal }))
      return basename(path)
    },
  })
}
