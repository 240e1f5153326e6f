// Orders to a pattern alone. They are part of `npm run bench` too.
import { timePatterns } from './patterns'

timePatterns()
