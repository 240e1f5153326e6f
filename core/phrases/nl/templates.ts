import type { Templates } from '../phrase'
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

/** Dutch, for the Netherlands and Flanders. It addresses the reader as “je”. */
export const nl: Templates = {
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
}
