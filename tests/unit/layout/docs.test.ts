import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

const manual = readdirSync('docs', { recursive: true })
  .map((file) => `docs/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.md'))

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '')

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function linksOf(page) {
  return Array.from(proseOf(page).matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g), ([, path, anchor]) => ({
    page,
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }))
}

test('every relative link in the docs leads to a file, and to a heading if it names one', () => {
  const links = ['README.md', 'CONTRIBUTING.md', ...manual].flatMap(linksOf)
  expect(links.some(({ anchor }) => anchor)).toBe(true)
  const broken = links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)))
  expect(broken).toEqual([])
})

test('the README lists every page of the manual', () => {
  expect(linksOf('README.md').map(({ file }) => file)).toEqual(expect.arrayContaining(manual))
})
