// A long run: GRIDWRIGHT_FUZZ_RUNS=100000 npx vitest run tests/unit/formats/fuzz.test.ts
import { expect, test } from 'vitest'
import { InputError } from '../../../core/grid/errors'
import { Random } from '../../../core/grid/random'
import { packed } from '../../../core/formats/penpa-packing'
import { parsePack } from '../../../core/puzzle/pack'
import { readOrAsk } from '../../../main/worker/questions'

const RUNS = Number(process.env.GRIDWRIGHT_FUZZ_RUNS ?? 250)

const STARTS = {
  pack: '{"format":"gridwright-pack","version":1,"puzzles":[{"id":"a","kind":"hitori","rows":[[1,2],[2,0]]},{"id":"b","kind":"binairo","rows":["0.",".1"],"rules":{"distinctLines":false}}]}',
  json: '[{"board":[[1,2,3],[2,2,1],[3,1,1]],"title":"A"},{"puzzle":"4x4;0..1....1......0","width":4,"height":4},["0.","1."]]',
  'json lines': '[[1,2],[2,3]]\n{"grid":[[0,null],[null,1]]}\n',
  text: 'Title\n4 4\n2 2 3 4\n4 3 3 1\n\n1 4 2 2 # note\n3 1 4 1\n# . . .\n. . # .\n. . . .\n. . . #\n# size: 4x2\n0..1\n.X..\n',
  spaces: '4\n1  0\n 0  \n    \n0 11\n\n1  0\n 0\n\n0 11\n',
  csv: '"A, b",,,,\n,1,2,3,4\n1,0,,1,\n2,,,,\n3,"1",,0,\n4,,1,,\n,,,,\n0,,1,,\n,,,,\n',
  links: 'https://puzz.link/p?hitori/3/2/a.-10%@1\nhttp://www.kanpen.net/hitori.html?problem=2/2/1_2/0_1/\n',
  pzprv3: 'pzprv3\nhitori\n2\n2\n1 - \n. 2 \n# + \n. . \ninfo:{"metadata":{"author":"A"}}\n',
  tatham: '3x3de:123231311\n6x6u:BzJ\nunruly.html#6x6:zl\n',
  save: 'SAVEFILE:1:x\nGAME    :6:Unruly\nCPARAMS :3:6x6\nDESC    :2:zl\nMOVE    :6:P0,1,2\n',
  tasks: '011b0b11a0d1g1a1a10a0d\n2234433114223141\n',
  code: 'n = 4; /* a\ngrid */\nint g[4][4] = {{2,2,3,4}, // one\n {4,3,3,1},\n {1,4,2,2},\n {3,1,4,1}};\nshaded = [(0,0),(1,2),(2,3)]\ns = "\x22"0..1\n.1..\n"\x22"\n',
  frames:
    '*------*\n|M.|.S|\n|.M|..|\n|--+--|\n|..|S.|\n|S |  |\n*------*\n\n- [a, b, b]\n- [c, a, b]\n- [a, c, c]\n4 2234433114223141\n',
  picture: '+---+---+---+\n| 0 x . | . |\n+-=-+---+-x-+\n| . | . = 1 |\n+---+---+---+\n\nM|0x0\n--=--\n0=S|0\n',
  'listed signs': '0...\n....\n..1.\n....\n= 0 3 1 3\n(2,2) x (2,3)\nEqual:\n3 0 3 1\n\n.1\n..\nr1c1 = r2c1\n',
  'JSON signs':
    '[{"grid":["0.",".."],"h":[["="],[""]],"constraints":[{"a":[0,0],"b":[1,0],"type":"x"}]},{"size":4,"cells":[[0,3,"M"]],"equal":[[0,0,0,1]]}]',
  penpa:
    'square,2,2,38,0,1,1,0,0,0,0,0,0,0,0,Title: A\n[0,0,0,0]\n\n{zN:{"122":["=",5,"6"]},zY:{"14":[1,"circle_M",1]},zE:{}}\n{}\n[14,1,5,1]',
  page: '<table><tr><td>1</td><td>2</td></tr><tr><td>3<td>&nbsp;</tr></table><script>var task =',
}
const PIECES = [
  ...'\n\n\r\t ,;|/:#"\'[]{}<>.-_%xX0123z\0é\u2028',
  '\n\n',
  '100',
  '101',
  '-1',
  '1e9',
  '99999999999999999999',
  'null',
  '__proto__',
  'constructor',
  '\uFEFF',
  '𝟙',
]

function mutated(text: string, random: Random) {
  const from = random.below(text.length + 1)
  const to = from + random.below(random.pick([2, 2, 8, 40]))
  const other = random.pick(Object.values(STARTS))
  const middles = [
    '',
    random.pick(PIECES),
    random.pick(PIECES),
    text.slice(from, to).repeat(random.pick([2, 3, 120])),
    other.slice(random.below(other.length)).slice(0, 30),
  ]
  return text.slice(0, from) + random.pick(middles) + text.slice(to)
}

test.each(Object.entries(STARTS))(
  'damaged %s gives a pack, a question or a clear error',
  async (name, start) => {
    const random = new Random(name)
    const outcomes = new Set()
    for (let run = 0; run < RUNS; run++) {
      let text = start
      for (let changes = random.below(5); changes > 0; changes--) text = mutated(text, random)
      // Damage to the link itself would only ever reach the inflater.
      if (name === 'penpa')
        text = `https://example.org/penpa-edit/#m=solve&p=${packed(text)}&a=${packed(mutated('[["15,2A"]]', random))}`
      if (name === 'penpa' && run % 4 === 0) text = mutated(text, random)
      const choices = random.pick([
        {},
        {},
        {},
        { kind: 'binairo' },
        { blank: '2' },
        { gridSize: { width: 4, height: 2 } },
        { emptyRows: 'keep' },
        { labels: 'yes' },
        { coordinates: 'column-1' },
      ])
      const bytes = Buffer.from(text, random.pick(['utf8', 'utf8', 'latin1', 'utf16le']))
      const outcome = await readOrAsk(bytes, choices).catch((error) => error)
      if (outcome instanceof Error) {
        expect(outcome, `${JSON.stringify([text, choices])}\n${outcome.stack}`).toBeInstanceOf(InputError)
        if (!/undefined|NaN|Infinity/.test(text))
          expect(outcome.message, JSON.stringify(text)).not.toMatch(/undefined|NaN|\[object/)
      } else if ('json' in outcome) parsePack(outcome.json)
      outcomes.add(outcome instanceof Error)
    }
    expect(outcomes.size).toBe(2)
  },
  3_600_000,
)
