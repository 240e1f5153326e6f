/** The exported web page, and the title of an exported picture. */
export const page = {
  // On the page, these stand in for `term.cell` and its forms. `r3c5` is short, but a visitor has not learnt it.
  'term.page.cell': '(row {row}, column {column})',
  'term.page.cell.firstOfTwo': 'Cells (row {row}, column {column})',
  // A screen reader has no good name for these characters.
  'term.circles.0.spoken': 'hollow circle',
  'term.circles.1.spoken': 'filled circle',

  'page.untitledPack': 'Puzzles',
  'page.untitledPuzzle': 'Puzzle {number}',
  'page.windowTitle': '{puzzle} · {pack}',
  'page.kindAndSize': '{kind} {size}',
  'page.grade': '{band} {grade.decimal}',
  'page.credit': 'by {author}',
  'page.noScript': 'These puzzles need JavaScript. If this is a preview, open the file in a browser.',

  'page.list.tally': '{solvedCount.grouped} of {count.grouped} {count: puzzle|puzzles} solved',
  'page.list.progress': 'Puzzles solved',
  'page.list.solved': 'Solved',
  'page.list.begun': 'Begun',

  'page.navigation': 'Puzzles',
  'page.navigation.all': 'All puzzles',
  'page.navigation.previous': 'Previous puzzle',
  'page.navigation.next': 'Next puzzle',
  'page.navigation.place': '{number} of {count}',
  'page.navigation.onward': 'On to the next',
  'page.navigation.back': 'Back to all puzzles',

  'page.tool.undo': 'Undo',
  'page.tool.redo': 'Redo',
  'page.tool.clear': 'Clear',
  'page.tool.check': 'Check',
  'page.tool.zoomOut': 'Zoom out',
  'page.tool.zoomIn': 'Zoom in',

  'page.status.solved': 'Solved. Well done!',
  'page.status.error': '{violation}.',
  'page.status.errors': '{violation}. There {count: is {count} more error|are {count.grouped} more errors}.',
  'page.status.full': 'The grid is full, but a rule is broken. Check shows where.',
  'page.status.unfilled': 'No rule is broken so far, with {count.grouped} {count: cell|cells} to fill.',
  'page.status.unshaded': 'Not solved yet: {violation}. Nothing that you have marked breaks a rule.',

  'page.rules': 'Rules',
  'page.help': 'How to play',
  'page.help.shading': 'Tap or click a cell to shade it, again to circle it as one that stays, and again to clear it.',
  'page.help.symbols': 'Tap or click a cell for one symbol, again for the other, and again to clear it.',
  'page.help.keys':
    'A right click goes backwards. On a keyboard, the arrows move, Space changes a cell and Delete clears it.',
  'page.noStorage': 'This browser keeps no progress: it lasts until the page is closed.',

  'page.markErrors': 'Mark errors as I go',
  'page.symbols': 'Symbols',
  'page.theme': 'Theme',
  'page.theme.system': 'Automatic',
  'page.theme.light': 'Light',
  'page.theme.dark': 'Dark',

  // What a screen reader says of a cell: its place, and a list of the facts below.
  'page.cell': 'Row {rowNumber}, column {columnNumber}: {factNames.commas}',
  'page.cell.empty': 'empty',
  'page.cell.noNumber': 'no number',
  'page.cell.shaded': 'shaded',
  'page.cell.circled': 'circled',
  'page.cell.given': 'given',
  'page.cell.broken': 'breaks a rule',
  'page.cell.equal.right': 'same as the cell to the right',
  'page.cell.equal.left': 'same as the cell to the left',
  'page.cell.equal.below': 'same as the cell below',
  'page.cell.equal.above': 'same as the cell above',
  'page.cell.differs.right': 'differs from the cell to the right',
  'page.cell.differs.left': 'differs from the cell to the left',
  'page.cell.differs.below': 'differs from the cell below',
  'page.cell.differs.above': 'differs from the cell above',

  'picture.untitled': '{kind} {size}',
} as const
