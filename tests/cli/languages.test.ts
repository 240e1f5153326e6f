import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inflateRawSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { gridwright, jsonLines, ROOT, scratchFolder } from '../support/cli'
import { HITORI, packText } from '../support/exported'
import { readPdf } from '../support/read-pdf'

function desk() {
  const cwd = scratchFolder(onTestFinished)
  writeFileSync(join(cwd, 'pack.json'), packText([{ ...HITORI, title: undefined, date: '2027-01-04' }]))
  return {
    path: (name: string) => join(cwd, name),
    run: (words: string) => gridwright(words.split(' '), { cwd }),
  }
}

test('a pack keeps its language, and in JSON only the text follows it', () => {
  const { run } = desk()
  run('convert pack.json --language de -o de.json')
  expect(run('explain de.json').stdout).toMatch(/^h \(Hitori \d×\d\): eindeutig, Stufe \d,\d/)
  const [german, english] = ['', ' --language en'].map(
    (flag) => jsonLines(run(`explain de.json --json${flag}`).stdout)[0].steps,
  )
  expect(german.map((step) => ({ ...step, text: '' }))).toEqual(english.map((step) => ({ ...step, text: '' })))
  expect([german[0].text, english[0].text]).toEqual([
    expect.stringMatching(/\b[A-D]\d/),
    expect.stringMatching(/r\dc\d/),
  ])
  const page = run('convert de.json --to html -o -').stdout
  expect(page).toContain('<html lang="de"')
  expect([page.includes('Schwärzen Sie'), /Shade cells|Noircis/.test(page)]).toEqual([true, false])
})

test('a further language is stated, and its words stay text', async () => {
  const { run, path } = desk()
  const markup = '</script><img src=x onerror=alert(1)> &amp; (a\\b'
  const phrases = JSON.parse(run('wording --language de').stdout)
  const marked = ['rule.shadesApart', 'page.noScript', 'kind.hitori'].map((key) => [key, markup])
  writeFileSync(path('lb.json'), JSON.stringify({ ...phrases, ...Object.fromEntries(marked), 'language.tag': 'lb' }))
  const convert = (flags: string) => run(`convert pack.json --wording lb.json ${flags} -o -`).stdout

  const [page, block, link] = ['--to html', '--to svg --daily --rule', '--to penpa'].map(convert)
  const sheet = inflateRawSync(Buffer.from(/&p=([^&]*)/.exec(link)[1], 'base64')).toString()
  expect(page).toContain('<html lang="lb"')
  expect(block).toMatch(/xml:lang="lb"[^]*Montag, 4\. Januar 2027/)
  for (const text of [page, block, sheet])
    expect([text.includes('img src'), text.includes('<img')]).toEqual([true, false])

  run('print pack.json --wording lb.json --worksheet -o sheet.pdf')
  expect((await readPdf(path('sheet.pdf'))).pages[0].text).toContain('</script><img src=x')
  expect(readFileSync(path('sheet.pdf'), 'latin1')).toContain('/Lang (lb)')
})

test('a wording with a fault is refused by name, and is never written over', () => {
  const { run, path } = desk()
  writeFileSync(path('house.json'), '{ "book.grade": "Level" }')
  expect(run('explain pack.json --wording house.json')).toMatchObject({
    status: 2,
    stderr: 'gridwright: house.json: "book.grade" lacks the placeholder {grade}\n',
  })
  writeFileSync(path('house.json'), '{}')
  expect(run('convert pack.json --wording house.json -o house.json').stderr).toContain('one of the files being read')
})

test('the library takes a language and a wording too', async () => {
  const { explain, hint, write } = await import(join(ROOT, 'out/api/index.js'))
  const [step] = (await explain(HITORI, { language: 'fr' })).steps
  expect(step.text).toMatch(/L\dC\d/)
  expect(
    (await hint(HITORI, undefined, { language: 'fr', wording: { 'term.cell': '({row};{column})' } })).text,
  ).toMatch(/\(\d;\d\)/)
  expect(await write(HITORI, { to: 'svg', language: 'nl' })).toContain('xml:lang="nl"')
  await expect(explain(HITORI, { language: 'xx' })).rejects.toThrow('option "language"')
})
