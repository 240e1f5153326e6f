// The page counts are those of release 0.1.0. A cover may be on sale for each, so never change them.
import { expect, test } from 'vitest'
import { withHeading } from '../../../core/print/heading'
import { savedSettings, withSettings } from '../../../core/print/settings'
import pack from '../../fixtures/print/mixed-book.json'
import counts from '../../fixtures/print/page-counts.json'
import first from '../../fixtures/print/settings-v1.json'
import second from '../../fixtures/print/settings-v2.json'
import { bookOf, openInter } from './support'

const typeface = await openInter()

test.each([...counts, { pageCount: 64, print: first }, { pageCount: 72, print: second }])(
  'saved book %# keeps its $pageCount pages, also after a new colour for its cover',
  async ({ print, pageCount }) => {
    const saved = { ...pack, print }
    const { settings } = savedSettings(saved)
    const { book } = await bookOf(pack.puzzles, withHeading(settings, [saved]), typeface)
    expect(book.pageCount).toBe(pageCount)
    const coverColour = '#102030'
    expect(savedSettings(withSettings(saved, { coverColour })).settings).toEqual({ ...settings, coverColour })
  },
)
