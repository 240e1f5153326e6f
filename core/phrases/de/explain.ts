import type { explain as english } from '../en/explain'
import type { Translation } from '../phrase'

export const explain: Translation<typeof english> = {
  'explain.heading': '{id} ({kind} {size}): {verdict}',

  'explain.unique':
    'eindeutig, Stufe {grade.decimal} ({band}), schwierigste Technik: {technique}, Punktzahl {scoreNumber}',
  'explain.unique.search': 'eindeutig, Stufe {grade.decimal} ({band}), nur mit Durchprobieren, Punktzahl {scoreNumber}',
  'explain.unique.noStep': 'eindeutig, Stufe {grade.decimal} ({band}), kein Schritt nötig, Punktzahl {scoreNumber}',
  'explain.unique.unrated': 'eindeutig, aber für die Einstufung reichte die Zeit nicht',
  'explain.several': 'mehrere Lösungen; in {cell} ist beides möglich',
  'explain.outOfTime': 'die Zeit reichte nicht, um die Lösungen zu zählen',

  'explain.none': 'keine Lösung',
  'explain.none.size': 'keine Lösung; in dieser Größe sind die Regeln nicht zu erfüllen, unabhängig von den Vorgaben',
  'explain.none.broken': 'keine Lösung: {violation} ({clueNames})',
  'explain.none.clues':
    'keine Lösung; {count: eine Vorgabe ist nicht|{count.grouped} Vorgaben sind nicht zugleich} erfüllbar: {clueNames}',
  'explain.clue.sign': 'das Zeichen zwischen {cell} und {otherCell}',
  'explain.clue.more': '{count: eine|{count}} weitere',

  'explain.step': '{technique}: {reason}',
  'explain.decides.shaded': '{cells.commas}: schwarz',
  'explain.decides.unshaded': '{cells.commas}: weiß',
  'explain.decides.symbol': '{cells.commas}: {symbol}',
  'explain.decides.both': '{first}; {second}',
  'explain.left.search':
    'Es {count: bleibt ein Feld, bei dem|bleiben {count.grouped} Felder, bei denen} nur Durchprobieren hilft.',
  'explain.left.open': 'Es {count: bleibt ein Feld, das|bleiben {count.grouped} Felder, die} keine Technik klärt.',
}
