// Usage: npm run bench -- techniques [PATTERN]
import { timeTechniques } from './generate-techniques'

timeTechniques(new RegExp(process.argv[2] ?? '.', 'i'))
