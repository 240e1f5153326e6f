import type { rules as english } from '../en/rules'
import type { Translation } from '../phrase'

export const rules: Translation<typeof english> = {
  'kind.hitori': 'Hitori',
  'kind.binairo': 'Binaire puzzel',
  'kind.signs': 'Binair met tekens',

  'band.easy': 'Eenvoudig',
  'band.medium': 'Gemiddeld',
  'band.hard': 'Moeilijk',
  'band.veryHard': 'Zeer moeilijk',
  'band.expert': 'Expert',

  'level.easy': 'Eenvoudig',
  'level.medium': 'Gemiddeld',
  'level.hard': 'Moeilijk',
  'level.expert': 'Expert',
  'level.extreme': 'Extreem',

  'symbols.digits': '0 en 1',
  'symbols.xo': 'X en O',
  'symbols.circles': 'Rondjes',
  'symbols.suns': 'Zonnen en manen',

  'rule.noDuplicates': 'Maak vakjes zwart, zodat elk getal per rij en per kolom hoogstens één keer overblijft.',
  'rule.shadesApart': 'Zwarte vakjes mogen horizontaal en verticaal niet aan elkaar grenzen.',
  'rule.connected': 'Alle witte vakjes vormen één gebied, horizontaal of verticaal verbonden.',

  'rule.fill': 'Vul in elk vakje {zeroSymbol.a} of {oneSymbol.a} in.',
  'rule.noTriples': 'Er mogen nooit drie gelijke symbolen direct naast of onder elkaar staan.',
  'rule.balance.even.even': 'Elke rij en elke kolom bevat evenveel {zeroSymbol.plural} als {oneSymbol.plural}.',
  'rule.balance.either.either':
    'In elke rij en elke kolom komt een van beide symbolen één keer vaker voor dan het andere.',
  'rule.balance.extra.extra': 'In elke rij en elke kolom komt de {oneSymbol} één keer vaker voor dan de {zeroSymbol}.',
  'rule.balance.even.either':
    'Elke rij bevat evenveel {zeroSymbol.plural} als {oneSymbol.plural}; in elke kolom komt een van beide symbolen één keer vaker voor dan het andere.',
  'rule.balance.either.even':
    'In elke rij komt een van beide symbolen één keer vaker voor dan het andere; elke kolom bevat evenveel {zeroSymbol.plural} als {oneSymbol.plural}.',
  'rule.balance.even.extra':
    'Elke rij bevat evenveel {zeroSymbol.plural} als {oneSymbol.plural}; in elke kolom komt de {oneSymbol} één keer vaker voor dan de {zeroSymbol}.',
  'rule.balance.extra.even':
    'In elke rij komt de {oneSymbol} één keer vaker voor dan de {zeroSymbol}; elke kolom bevat evenveel {zeroSymbol.plural} als {oneSymbol.plural}.',
  'rule.distinctLines': 'Alle rijen verschillen van elkaar, en alle kolommen ook.',
  'rule.linesMayRepeat': 'Gelijke rijen en gelijke kolommen zijn toegestaan.',
  'rule.signs': 'Vakjes met een\u00a0= ertussen zijn gelijk, vakjes met een\u00a0× ertussen zijn verschillend.',

  'violation.duplicate': 'In {line} staat meer dan één witte {number}',
  'violation.adjacent': 'De zwarte vakjes {cell} en {otherCell} grenzen aan elkaar',
  'violation.connected': 'Het gebied van {cell} is afgesneden van de andere witte vakjes',

  'violation.clue': 'In {cell} is {symbol.a} gegeven',
  'violation.equalSign': 'De vakjes {cell} en {otherCell} verschillen, maar er staat een\u00a0= tussen',
  'violation.oppositeSign': 'De vakjes {cell} en {otherCell} zijn gelijk, maar er staat een\u00a0× tussen',
  'violation.triple': 'In {line} staan meer dan twee {symbol.plural} achter elkaar',
  'violation.balance':
    '{Line} bevat te veel {symbol.plural}: {count.word}, terwijl er maar plaats is voor {roomCount.word}',
  'violation.distinct': '{Line} en {otherLine} zijn gelijk',
}
