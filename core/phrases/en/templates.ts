import { binairo } from './binairo'
import { book } from './book'
import { cover } from './cover'
import { dates } from './dates'
import { explain } from './explain'
import { hints } from './hints'
import { hitori } from './hitori'
import { page } from './page'
import { rules } from './rules'
import { terms } from './terms'

/** English sets the keys, and the placeholders of each, for every language. */
export const en = {
  ...terms,
  ...rules,
  ...hitori,
  ...binairo,
  ...hints,
  ...explain,
  ...book,
  ...cover,
  ...dates,
  ...page,
} as const

export type English = typeof en
