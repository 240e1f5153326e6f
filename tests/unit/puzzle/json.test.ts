import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson } from '../../../core/puzzle/json'
import { jsonFault } from '../../../core/puzzle/json-fault'

function parses(text) {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

test('a fault is found in exactly the texts that JSON.parse refuses', () => {
  const stray = fc.constantFrom('', ...'"\\,:[]{}01-.eu \n\t\u00A0é')
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), fc.nat(), fc.nat(1), stray, (json, place, removed, added) => {
      const at = place % json.length
      const text = json.slice(0, at) + added + json.slice(at + removed)
      expect(jsonFault(text) === undefined).toBe(parses(text))
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('JSON is called cut short wherever it is cut', () => {
  const json = '{"a": [true, false, null, -1.5e+3, {}], "b\\n\\u00e9": []}'
  for (let end = 0; end < json.length; end++) expect(() => parseJson(json.slice(0, end))).toThrow('cut short')
})

test.each([
  ['[1, 2,]', 'line 1, column 7: not valid JSON (expected a value, not "]")'],
  ['{"a": 1\n "b": 2}', 'line 2, column 2: not valid JSON (expected "," or "}", not "\\"")'],
  ['{a: 1}', 'line 1, column 2: not valid JSON (expected a name in double quotes, not "a")'],
  ['["a\nb"]', 'line 1, column 4: not valid JSON (expected a closing quote, not "\\n")'],
  ['["C:\\puzzles"]', 'line 1, column 5: not valid JSON (expected an escape'],
  ['[1] n', 'line 1, column 5: not valid JSON (expected the end, not "n")'],
])('the fault in %j is named with its place', (text, message) => {
  expect(() => parseJson(text)).toThrow(message)
})
