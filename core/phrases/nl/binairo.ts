import type { binairo as english } from '../en/binairo'
import type { Translation } from '../phrase'

const DECIDED = 'in {cells} komt {symbol.a}'
const BOTH_DECIDED = `${DECIDED}{otherCells: |, en in {otherCells} {otherSymbol.a}|, en in {otherCells} {otherSymbol.a}}`
const ONE_MORE = 'In {line} past nog maar één {otherSymbol}'
const QUOTA_MET = '{Line} heeft al {count.word} {count: {otherSymbol}|{otherSymbol.plural}} en meer mag niet'
const LAST_TWO = 'Kregen de gelijke vakjes {pairCells} de laatste twee {otherSymbol.plural} van {line}'
const NO_TWIN = '{twinLines: | zonder {twinLines} te herhalen| zonder {twinLines.or} te herhalen}'
const AGREE = `komen hier op hetzelfde uit, dus ${BOTH_DECIDED}`
const SUPPOSING = 'Met {supposedSymbol.a} in {cell}'
const REFUTED = 'dus in {cell} komt {symbol.a}'

export const binairo: Translation<typeof english> = {
  'binairo.sign.name': 'Teken',
  'binairo.sign.meaning':
    'Een ingevuld vakje bepaalt zijn buur aan de andere kant van een teken: hetzelfde symbool bij =, het andere bij ×.',
  'binairo.sign.reason.equal': `Tussen {cells} en de {symbol} in {knownCell} staat een\u00a0=, dus ${DECIDED}.`,
  'binairo.sign.reason.cross': `Tussen {cells} en de {otherSymbol} in {knownCell} staat een\u00a0×, dus ${DECIDED}.`,

  'binairo.pair.name': 'Duo',
  'binairo.pair.meaning':
    'Aan weerszijden van twee gelijke symbolen komt het andere symbool, anders staan er drie achter elkaar.',
  'binairo.pair.reason': `Bij het duo in {pairCells} mag geen derde {otherSymbol} aansluiten, dus ${DECIDED}.`,

  'binairo.gap.name': 'Sandwich',
  'binairo.gap.meaning':
    'In een leeg vakje tussen twee gelijke symbolen komt het andere symbool, anders staan er drie achter elkaar.',
  'binairo.gap.reason': `Met {otherSymbol.a} tussen {endCells} zouden er drie {otherSymbol.plural} achter elkaar staan, dus ${DECIDED}.`,

  'binairo.quota.name': 'Aanvullen',
  'binairo.quota.meaning':
    'Zit een rij of kolom aan het maximum van het ene symbool, dan komt in de lege vakjes het andere.',
  'binairo.quota.reason': `${QUOTA_MET}, dus ${DECIDED}.`,
  'binairo.quota.reason.rest': `${QUOTA_MET}, dus de rest vul je aan met {symbol.plural}.`,

  'binairo.equalPair.name': 'Gelijk paar',
  'binairo.equalPair.meaning':
    'Staat direct voor of na twee lege vakjes met een\u00a0= ertussen al een symbool, dan krijgen beide het andere. Anders staan er drie gelijke achter elkaar.',
  'binairo.equalPair.reason': `Met {otherSymbol.a} in de gelijke vakjes {pairCells} zouden er, {knownCell} meegeteld, drie achter elkaar staan, dus ${DECIDED}.`,

  'binairo.crossCounting.name': 'Tellen met ×',
  'binairo.crossCounting.meaning':
    'Twee lege vakjes met een\u00a0× ertussen bevatten van elk symbool één. Leveren zulke paren al genoeg van het ene symbool voor hun rij of kolom, dan komt in de overige lege vakjes het andere.',
  'binairo.crossCounting.reason': `In {line} {count: past|passen} nog maar {count.word} {count: {otherSymbol}|{otherSymbol.plural}}, en {ranges: die komt in het ×-paar {ranges}|de ×-paren {ranges} krijgen er elk één}. Dus ${DECIDED}.`,

  'binairo.equalCounting.name': 'Tellen met =',
  'binairo.equalCounting.meaning':
    'Twee lege vakjes met een\u00a0= ertussen krijgen hetzelfde symbool. Past een symbool nog maar één keer in hun rij of kolom, dan krijgen ze het andere.',
  'binairo.equalCounting.reason': `${ONE_MORE}, en voor de gelijke vakjes {pairCells} zijn er twee nodig. Dus ${DECIDED}.`,
  'binairo.equalCounting.reason.rest': `${ONE_MORE}, en voor de gelijke vakjes {pairCells} zijn er twee nodig. Dus de rest vul je aan met {symbol.plural}.`,

  'binairo.oneLeft.name': 'Nog één',
  'binairo.oneLeft.meaning':
    'Past een symbool nog maar één keer in een rij of kolom, dan moet het verhinderen dat er drie van het andere achter elkaar staan. In de lege vakjes waar dat niet lukt, komt het andere symbool.',
  'binairo.oneLeft.reason': `${ONE_MORE}, en die moet in {gapCells.or} komen, anders staan er drie {symbol.plural} achter elkaar. Dus ${DECIDED}.`,
  'binairo.oneLeft.reason.nowhere': `${ONE_MORE}, en die kan nergens voorkomen dat er drie {symbol.plural} achter elkaar staan. Dus ${DECIDED}.`,

  'binairo.twinLine.name': 'Tweeling',
  'binairo.twinLine.meaning':
    'Moeten alle rijen en alle kolommen verschillen, dan mag een symbool niet op een plek komen waar het zijn rij of kolom gelijk maakt aan een die al af is.',
  'binairo.twinLine.reason': `Met de laatste {otherSymbol} op dezelfde plek zou {line} gelijk worden aan {twinLine}, dus ${DECIDED}.`,

  'binairo.lastTwo.name': 'Laatste twee',
  'binairo.lastTwo.meaning':
    'Twee lege vakjes met een\u00a0= ertussen kunnen niet de laatste twee van een symbool krijgen als de rest van hun rij of kolom dan met een regel botst.',
  'binairo.lastTwo.reason.triple': `${LAST_TWO}, dan stonden er in {range} drie {symbol.plural} achter elkaar. Dus ${DECIDED}.`,
  'binairo.lastTwo.reason.cross': `${LAST_TWO}, dan waren de vakjes {range} gelijk, ondanks de\u00a0× ertussen. Dus ${DECIDED}.`,

  'binairo.gapCounting.name': 'Groepjes tellen',
  'binairo.gapCounting.meaning':
    'Drie vakjes achter elkaar bevatten altijd beide symbolen. Is alles wat een rij of kolom nog van het ene symbool mag krijgen nodig voor zulke groepjes, dan komt in de overige lege vakjes het andere.',
  'binairo.gapCounting.reason': `In {line} passen nog maar {count.word} {otherSymbol.plural}, en de groepjes {ranges} hebben er elk één nodig, anders staan er drie {symbol.plural} achter elkaar. Dus ${DECIDED}.`,

  'binairo.lineElimination.name': 'Combinaties',
  'binairo.lineElimination.meaning':
    'Schrijf alle manieren op om een rij of kolom volgens de regels af te maken. Een vakje dat daarbij telkens hetzelfde symbool krijgt, ligt vast.',
  'binairo.lineElimination.reason': `Je kunt {line}${NO_TWIN} alleen afmaken als {fillings.or}, dus ${BOTH_DECIDED}.`,
  'binairo.lineElimination.reason.both': `Beide manieren om {line} af te maken${NO_TWIN} ${AGREE}.`,
  'binairo.lineElimination.reason.counted': `Alle {count.word} de manieren om {line} af te maken${NO_TWIN} ${AGREE}.`,
  'binairo.lineElimination.reason.many': `Alle manieren om {line} af te maken${NO_TWIN} ${AGREE}.`,
  'binairo.lineElimination.signs': `Door de tekens kun je {line}${NO_TWIN} alleen afmaken als {fillings.or}, dus ${BOTH_DECIDED}.`,
  'binairo.lineElimination.signs.both': `Beide manieren om {line} volgens de tekens af te maken${NO_TWIN} ${AGREE}.`,
  'binairo.lineElimination.signs.counted': `Alle {count.word} de manieren om {line} volgens de tekens af te maken${NO_TWIN} ${AGREE}.`,
  'binairo.lineElimination.signs.many': `Alle manieren om {line} volgens de tekens af te maken${NO_TWIN} ${AGREE}.`,

  'binairo.assumeAndRefute.name': 'Stel dat',
  'binairo.assumeAndRefute.meaning':
    'Neem aan dat in een vakje het ene symbool staat, en volg een paar eenvoudige stappen. Botst dat met een regel, dan staat er het andere.',

  'binairo.longChain.name': 'Lange keten',
  'binairo.longChain.meaning':
    'Neem aan dat in een vakje het ene symbool staat, en redeneer zo ver mogelijk door, met elke techniek voor een rij of kolom. Botst dat met een regel, dan staat er het andere.',

  'binairo.suppose': 'Stel dat in {cell} {supposedSymbol.a} staat.',
  'binairo.clash.triple': 'Maar dan krijgt {line} drie {extraSymbol.plural} achter elkaar, in {range}.',
  'binairo.clash.equal': 'Maar dan verschillen {pairCells}, ondanks de\u00a0= ertussen.',
  'binairo.clash.cross': 'Maar dan zijn {pairCells} gelijk, ondanks de\u00a0× ertussen.',
  'binairo.clash.balance': 'Maar dan krijgt {line} te veel {extraSymbol.plural}.',
  'binairo.clash.repeat': 'Maar dan wordt {line} gelijk aan {twinLine}.',
  'binairo.clash.onlyCopy': 'Maar dan kun je {line} alleen nog afmaken als kopie van {twinLines.or}.',
  'binairo.clash.deadEnd': 'Maar dan kun je {line} niet meer volgens de regels afmaken.',

  'binairo.refuted.triple': `${SUPPOSING} zou {line} in {range} drie {extraSymbol.plural} achter elkaar krijgen, ${REFUTED}.`,
  'binairo.refuted.equal': `${SUPPOSING} zouden {pairCells} verschillen, ondanks de\u00a0= ertussen, ${REFUTED}.`,
  'binairo.refuted.cross': `${SUPPOSING} zouden {pairCells} gelijk zijn, ondanks de\u00a0× ertussen, ${REFUTED}.`,
  'binairo.refuted.balance': `${SUPPOSING} zou {line} te veel {extraSymbol.plural} krijgen, ${REFUTED}.`,
  'binairo.refuted.repeat': `${SUPPOSING} zou {line} gelijk worden aan {twinLine}, ${REFUTED}.`,
  'binairo.refuted.onlyCopy': `${SUPPOSING} zou je {line} alleen kunnen afmaken als kopie van {twinLines.or}, ${REFUTED}.`,
  'binairo.refuted.deadEnd': `${SUPPOSING} zou je {line} niet volgens de regels kunnen afmaken, ${REFUTED}.`,

  'binairo.search': 'Hier helpt geen enkele techniek. Uitproberen laat zien dat in {cell} {symbol.a} komt.',
  'binairo.choice': 'Er zijn nog meerdere oplossingen, dus dit is een keuze: in een ervan staat in {cell} {symbol.a}.',
}
