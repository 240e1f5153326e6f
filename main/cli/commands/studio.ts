import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { access } from 'node:fs/promises'
import { join } from 'node:path'
import type { Command } from 'commander'
import { diskError } from '../../files/disk'
import { PACKAGE_ROOT } from '../../files/paths'
import { EXIT } from '../terminal'

async function studio(files: string[]): Promise<void> {
  for (const file of files) {
    await access(file).catch((error: unknown) => {
      throw diskError('open', file, error)
    })
  }
  // The script that `npm start` uses too, which finds or fetches Electron.
  const launcher = spawn(process.execPath, [join(PACKAGE_ROOT, 'scripts', 'studio.js'), ...files], { stdio: 'inherit' })
  const [code] = (await once(launcher, 'exit')) as [number | null]
  process.exitCode = code ?? EXIT.interrupted
}

export function addStudio(program: Command): void {
  program.command('studio').description('open the window').argument('[file...]', 'puzzle files to open').action(studio)
}
