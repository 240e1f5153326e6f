import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LANGUAGES, loadPhrasebook } from '../../core/phrases/languages'
import { ROOT } from '../support/cli'
import { launchBrowser } from '../support/visitor'
import { expect, expectAccessible, test } from './fixtures'

test('a graded book in German gets a house style, which its pack keeps', async ({ launch, folder }) => {
  let studio = await launch()
  let { page } = studio
  await studio.show('Generator')
  await page.getByRole('radio', { name: 'Graded book' }).check()
  await page.getByLabel('Language').selectOption('German')
  await page.getByLabel('Sizes, with commas').fill('8')
  await page.getByLabel('Count').fill('4')
  await page.getByRole('button', { name: 'Make a book of 4 puzzles' }).click()
  await page.getByRole('button', { name: 'Print the book…' }).click({ timeout: 60_000 })
  await expect(page.getByRole('img', { name: /Stufe für Stufe/ })).toBeVisible()

  const house = join(folder, 'haus.json')
  await page.locator('summary', { hasText: 'Language' }).click()
  await studio.willSave(house)
  await page.getByRole('button', { name: 'Save all phrases as a file to edit' }).click()
  await expect(page.getByText('Saved haus.json.')).toBeVisible()
  const phrases = JSON.parse(readFileSync(house, 'utf8'))
  async function choose(changes) {
    writeFileSync(house, JSON.stringify({ ...phrases, ...changes }))
    await studio.willOpen(house)
    await page.getByRole('button', { name: 'Choose a file…' }).click()
  }
  await choose({ 'book.summary': 'Viele' })
  await expect(page.getByText('"book.summary" lacks the placeholder {count}')).toBeVisible()
  await choose({ 'book.summary': '{count} Knobeleien ({names})' })
  await expect(page.getByRole('img', { name: /4 Knobeleien/ })).toBeVisible()
  await expectAccessible(page)

  writeFileSync(house, 'gone')
  await studio.quit()
  studio = await launch()
  page = studio.page
  await studio.show('Print')
  await expect(page.getByRole('img', { name: /4 Knobeleien/ })).toBeVisible()

  await studio.show('Packs')
  await page.getByRole('button', { name: 'Export…' }).click()
  await page.getByRole('radio', { name: /Web page/ }).check()
  await expect(page.getByLabel('Language')).toHaveValue('de')
  await page.getByRole('button', { name: 'Stop using this wording' }).click()
  await page.getByLabel('Language').selectOption('French')
  await studio.willSave(join(folder, 'page.html'))
  await page.getByRole('button', { name: 'Save…' }).click()
  await expect(page.getByText('Saved page.html.')).toBeVisible()
  expect(readFileSync(join(folder, 'page.html'), 'utf8')).toContain('<html lang="fr"')
  await studio.show('Print')
  await expect(page.locator('summary', { hasText: 'Language' })).toContainText('French')
})

/** The words of the page's controls that are split over two lines, or stand out of their control. */
function misfitWords() {
  return [...document.querySelectorAll('button, label, nav a')].flatMap((control) => {
    const [{ left, right }, walker] = [
      control.getBoundingClientRect(),
      document.createTreeWalker(control, NodeFilter.SHOW_TEXT),
    ]
    const misfits = []
    while (walker.nextNode()) {
      for (const { 0: word, index } of walker.currentNode.data.matchAll(/\p{L}+/gu)) {
        const range = new Range()
        range.setStart(walker.currentNode, index)
        range.setEnd(walker.currentNode, index + word.length)
        const boxes = [...range.getClientRects()]
        if (boxes.length > 1 || boxes.some((box) => box.left < left - 1 || box.right > right + 1)) misfits.push(word)
      }
    }
    return misfits
  })
}

test("the page's controls keep their words whole on a small phone", async ({ folder }) => {
  const { visitor, publish, close } = await launchBrowser(folder)
  const { page } = visitor
  await visitor.holdPhone(320, 640)
  for (const language of LANGUAGES) {
    const words = await loadPhrasebook({ language })
    publish(language, [join(ROOT, 'resources/packs/signs-starter.json'), '--language', language])
    await visitor.open(language)
    const misfits = await page.evaluate(misfitWords)
    await visitor.open(`${language}#1`)
    for (const key of ['hint.ask', 'hint.askTechnique', 'hint.askMove', 'hint.makeMove']) {
      await expect(visitor.button(words.say(key))).toBeVisible()
      misfits.push(...(await page.evaluate(misfitWords)))
      await visitor.button(words.say(key)).click()
    }
    expect.soft(misfits, language).toEqual([])
  }
  await close()
})
