import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './cli'

/** The blocks of code on the library's page of the manual. */
export function examplesIn(language: 'js' | 'html') {
  const page = readFileSync(join(ROOT, 'docs/users/api.md'), 'utf8')
  return Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')), ([, code]) => code)
}
