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

/** The reader is addressed as „Sie“. Shaded cells are „schwarz“ and the others „weiß“. */
export const de: Templates = {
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
