#!/usr/bin/env node
// Plain backtracking for Hitori and Binairo, to start your own solver from. It suits sides up to about 10.
//
//   gridwright bench --sizes 6-10 --program mine=examples/backtrack.js -o mine.jsonl

function hitori({ rows }, cells) {
  const shaded = (r, c) => cells[r]?.[c] === '#'
  function isConnected() {
    const start = shaded(0, 0) ? [0, 1] : [0, 0]
    const reached = new Map([[String(start), start]])
    for (const [r, c] of reached.values()) {
      for (const next of [
        [r - 1, c],
        [r + 1, c],
        [r, c - 1],
        [r, c + 1],
      ]) {
        if (cells[next[0]]?.[next[1]] !== undefined && !shaded(...next)) reached.set(String(next), next)
      }
    }
    return reached.size === cells.flat().filter((cell) => cell !== '#').length
  }
  function fits(r, c) {
    if (shaded(r, c)) return !shaded(r - 1, c) && !shaded(r, c - 1) && isConnected()
    const repeats = (y, x) => (y !== r || x !== c) && cells[y][x] === '.' && rows[y][x] === rows[r][c]
    return rows[r][c] === 0 || !(rows.some((_, y) => repeats(y, c)) || rows[r].some((_, x) => repeats(r, x)))
  }
  return { choices: () => '.#', fits }
}

function binairo({ rows, rules, signs = [] }, cells) {
  function lineFits(lines, index) {
    const line = lines[index]
    const count = (symbol) => line.split(symbol).length - 1
    const most = Math.ceil(line.length / 2)
    if (/000|111/.test(line) || count('1') > most) return false
    if (count('0') > (rules.oddLines === 'extra-one' ? line.length - most : most)) return false
    return !rules.distinctLines || line.includes('?') || lines.indexOf(line) === index
  }
  function holds({ row, column, to, sign }) {
    const other = to === 'right' ? cells[row - 1][column] : cells[row][column - 1]
    return other === '?' || (cells[row - 1][column - 1] === other) === (sign === '=')
  }
  function fits(r, c) {
    const across = cells.map((row) => row.join(''))
    const down = cells[0].map((_, x) => cells.map((row) => row[x]).join(''))
    return lineFits(across, r) && lineFits(down, c) && signs.every(holds)
  }
  return { choices: (r, c) => (rows[r][c] === '.' ? '01' : rows[r][c]), fits }
}

function solve(puzzle) {
  const cells = puzzle.rows.map((row) => Array(row.length).fill('?'))
  const { choices, fits } = { hitori, binairo }[puzzle.kind](puzzle, cells)
  let nodes = 0
  function search(r, c) {
    if (r === cells.length) return true
    if (c === cells[r].length) return search(r + 1, 0)
    for (const symbol of choices(r, c)) {
      nodes++
      cells[r][c] = symbol
      if (fits(r, c) && search(r, c + 1)) return true
    }
    cells[r][c] = '?'
    return false
  }
  console.log(search(0, 0) ? cells.map((row) => row.join('')).join('\n') : 'unsolvable')
  console.log(`c nodes ${nodes}`)
}

let input = ''
process.stdin.on('data', (piece) => (input += piece)).on('end', () => solve(JSON.parse(input)))
