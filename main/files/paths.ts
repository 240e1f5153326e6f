import { join } from 'node:path'

/** The build puts every file of the main process, its workers and the command line in this one folder. */
const BUILT = __dirname

export const PACKAGE_ROOT = join(BUILT, '..', '..')
export const WORKER_ENTRY = join(BUILT, 'worker.cjs')
export const PRELOAD_ENTRY = join(BUILT, '..', 'preload', 'index.cjs')
export const RENDERER_FOLDER = join(BUILT, '..', 'renderer')
export const RESOURCES_FOLDER = join(PACKAGE_ROOT, 'resources')
