interface CommandSpec {
  readonly label: string
  /** In Electron's accelerator syntax. */
  readonly keys?: string
}

/** These act on the puzzle that the editor shows, and are disabled whenever they cannot. */
const ON_A_PUZZLE = {
  toggleMode: { label: 'Switch Between Set and Play', keys: 'CmdOrCtrl+L' },
  previousPuzzle: { label: 'Previous Puzzle', keys: 'CmdOrCtrl+[' },
  nextPuzzle: { label: 'Next Puzzle', keys: 'CmdOrCtrl+]' },
  addToPack: { label: 'Add to Pack…', keys: 'CmdOrCtrl+D' },
  earlierVersions: { label: 'Earlier Versions…' },
  resizeGrid: { label: 'Resize…', keys: 'CmdOrCtrl+Shift+G' },
  rotateGrid: { label: 'Rotate Clockwise', keys: 'CmdOrCtrl+R' },
  mirrorLeftRight: { label: 'Mirror Left to Right', keys: 'CmdOrCtrl+Shift+L' },
  mirrorTopBottom: { label: 'Mirror Top to Bottom', keys: 'CmdOrCtrl+Shift+T' },
  clearGrid: { label: 'Clear' },
  makeUnique: { label: 'Make Unique…', keys: 'CmdOrCtrl+U' },
  removeSpareClues: { label: 'Remove Spare Clues…', keys: 'CmdOrCtrl+K' },
  choosePattern: { label: 'Start from a Pattern…' },
  fillPattern: { label: 'Fill the Pattern…', keys: 'CmdOrCtrl+Shift+F' },
  hint: { label: 'Hint', keys: 'CmdOrCtrl+I' },
  walkThrough: { label: 'Walk Through the Solution', keys: 'CmdOrCtrl+Shift+I' },
  solveWith: { label: 'Solve With…', keys: 'CmdOrCtrl+J' },
  replaySearch: { label: 'Replay a Search', keys: 'CmdOrCtrl+Shift+J' },
  zoomIn: { label: 'Zoom In', keys: 'CmdOrCtrl+=' },
  zoomOut: { label: 'Zoom Out', keys: 'CmdOrCtrl+-' },
  zoomToFit: { label: 'Zoom to Fit', keys: 'CmdOrCtrl+0' },
} satisfies Record<string, CommandSpec>

export type PuzzleCommand = keyof typeof ON_A_PUZZLE
export const PUZZLE_COMMANDS = Object.keys(ON_A_PUZZLE) as PuzzleCommand[]

/** What the native menu can ask of the window. */
export const COMMANDS = {
  newPuzzle: { label: 'New Puzzle…', keys: 'CmdOrCtrl+N' },
  newPack: { label: 'New Pack', keys: 'CmdOrCtrl+Shift+N' },
  openFiles: { label: 'Open…', keys: 'CmdOrCtrl+O' },
  export: { label: 'Export…', keys: 'CmdOrCtrl+E' },
  undo: { label: 'Undo', keys: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', keys: 'CmdOrCtrl+Shift+Z' },
  showEditor: { label: 'Editor', keys: 'CmdOrCtrl+1' },
  showGenerator: { label: 'Generator', keys: 'CmdOrCtrl+2' },
  showPacks: { label: 'Packs', keys: 'CmdOrCtrl+3' },
  showAnalytics: { label: 'Analytics', keys: 'CmdOrCtrl+4' },
  showPrint: { label: 'Print', keys: 'CmdOrCtrl+5' },
  showShortcuts: { label: 'Keyboard Shortcuts', keys: 'CmdOrCtrl+/' },
  showTechniques: { label: 'Techniques', keys: 'F1' },
  ...ON_A_PUZZLE,
} satisfies Record<string, CommandSpec>

export type CommandName = keyof typeof COMMANDS

export function commandSpec(name: CommandName): CommandSpec {
  return COMMANDS[name]
}
