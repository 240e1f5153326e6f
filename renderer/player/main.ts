import { followed, hintFor } from '../../core/logic/hint'
import { startPage } from './page'

startPage({ hintFor, followed })
