import { readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { Script } from 'node:vm'

type Compile = (this: NodeJS.Module, source: string, filename: string) => unknown

/**
 * Has Node take the bytecode that the build left beside each of our files, instead of compiling them at every start.
 * V8 refuses bytecode from another version, and then compiles as usual. Node 20 has no such cache of its own.
 */
export function useCodeCache(): void {
  if (process.versions.electron) return
  const modules = Module.prototype as unknown as { _compile: Compile }
  const compile = modules._compile
  modules._compile = function (source, filename) {
    const cachedData = dirname(filename) === __dirname ? bytecodeOf(filename) : undefined
    if (!cachedData) return compile.call(this, source, filename)
    const run = new Script(Module.wrap(source), { filename, cachedData }).runInThisContext() as (
      ...args: unknown[]
    ) => unknown
    return run.call(this.exports, this.exports, createRequire(filename), this, filename, __dirname)
  }
}

function bytecodeOf(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.bytecode`)
  } catch {
    return undefined
  }
}
