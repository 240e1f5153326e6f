import { basename } from 'node:path'
import { clipboard } from 'electron'
import { FORMATS } from '../../../core/formats/catalogue'
import { InputError } from '../../../core/grid/errors'
import type { filesRequests } from '../../../preload/requests/files'
import { fileStem, readBytes, writeAtomically } from '../../files/disk'
import { solutionToDraw } from '../../transfer/solution'
import type { Handlers, Services } from './handler'

export function filesHandlers({ files, quickPool, activity }: Services): Handlers<typeof filesRequests> {
  return {
    'files.choose': () =>
      files.chooseToOpen('puzzles', { title: 'Import puzzles', properties: ['openFile', 'multiSelections'] }),
    async 'files.read'({ source, choices }, { signal }) {
      const content = 'text' in source ? source.text : await readBytes(files.pathOf(source.token, 'puzzles'))
      return quickPool.run('files.read', { content, choices }, { signal })
    },
    async 'files.export'({ json, format, solve, title, target }, { signal }) {
      const { data, note } = await activity.during('exporting', async () => {
        const solution = solve && (await solutionToDraw(quickPool, solve, signal))
        const order = { json, format, marks: solution?.marks }
        return { data: await quickPool.run('files.write', order, { signal }), note: solution?.note }
      })
      if (target === 'clipboard') {
        if (typeof data !== 'string') throw new InputError('Only text can be copied')
        await clipboard.writeText(data)
        return { note }
      }
      const { label, extensions } = FORMATS[format]
      const path = await files.chooseToSave({
        title: 'Export',
        defaultPath: `${fileStem(title)}${solve ? '-solution' : ''}.${extensions[0]}`,
        filters: [{ name: label, extensions: [...extensions] }],
      })
      if (path === undefined) return undefined
      await writeAtomically(path, data)
      return { name: basename(path), note }
    },
  }
}
