import { LOCATOR_TERMS } from '../locators.ts'

/** `name=word`, or `name=one/many`. A name alone is its own word. */
const TERMS = {
  long: `accessed|and|and others|anonymous|at|available at|by|circa|cited|edition=edition/editions|et-al=et al.|forthcoming
    |from|ibid=ibid.|in|in press|internet|interview|letter|no date|online|presented at=presented at the
    |reference=reference/references|retrieved|scale|version|ad=AD|bc=BC|open-quote=“|close-quote=”|open-inner-quote=‘
    |close-inner-quote=’|page-range-delimiter=–|ordinal=th|ordinal-01=st|ordinal-02=nd|ordinal-03=rd|ordinal-11=th
    |ordinal-12=th|ordinal-13=th|number-of-pages=page/pages|director=director/directors|editor=editor/editors
    |editorial-director=editor/editors|illustrator=illustrator/illustrators|translator=translator/translators
    |editortranslator=editor and translator/editors and translators`,
  short: `anonymous=anon.|circa=c.|cited=cit.|edition=ed./eds.|no date=n.d.|reference=ref./refs.|number-of-pages=p./pp.
    |director=dir./dirs.|editor=ed./eds.|editorial-director=ed./eds.|illustrator=ill./ills.|translator=tran./trans.
    |editortranslator=ed. and tran./eds. and trans.`,
  symbol: 'paragraph=¶/¶¶|section=§/§§',
  verb: `container-author=by|director=directed by|editor=edited by|editorial-director=edited by|illustrator=illustrated by
    |interviewer=interview by|recipient=to|reviewed-author=by|translator=translated by
    |editortranslator=edited and translated by`,
  'verb-short': 'director=dir.|editor=ed.|editorial-director=ed.|illustrator=illus.|translator=trans.',
}
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const SERIES = {
  month: MONTHS,
  season: ['Spring', 'Summer', 'Autumn', 'Winter'],
  'long-ordinal': 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' '),
}

/** The English words that styles ask for. CSL's own locale files have a licence that does not let Recto ship them. */
export function englishLocale(): string {
  const listed = Object.entries(TERMS).flatMap(([form, terms]) =>
    terms.split('|').map((written) => {
      const [name = '', words = name] = written.trim().split('=')
      return term(name, form, words.split('/'))
    }),
  )
  const locators = Object.entries(LOCATOR_TERMS).flatMap(([name, short]) => [
    term(name, 'long', [name, `${name}s`]),
    term(name, 'short', short),
  ])
  const numbered = (name: string, index: number): string => `${name}-${String(index + 1).padStart(2, '0')}`
  const series = Object.entries(SERIES).flatMap(([name, words]) =>
    words.map((word, index) => term(numbered(name, index), 'long', [word])),
  )
  const months = MONTHS.map((word, index) =>
    term(numbered('month', index), 'short', [word.replace(/(?<=^...).+/, '.')]),
  )
  return `<locale xmlns="http://purl.org/net/xbiblio/csl" version="1.0" xml:lang="en-US">
<style-options punctuation-in-quote="true"/>
<date form="text"><date-part name="month" suffix=" "/><date-part name="day" suffix=", "/><date-part name="year"/></date>
<date form="numeric"><date-part name="month" form="numeric-leading-zeros" suffix="/"/>
<date-part name="day" form="numeric-leading-zeros" suffix="/"/><date-part name="year"/></date>
<terms>${[...listed, ...locators, ...series, ...months].join('\n')}</terms>
</locale>`
}

function term(name: string, form: string, [one, many]: string[]): string {
  const words = many === undefined ? one : `<single>${one}</single><multiple>${many}</multiple>`
  return `<term name="${name}"${form === 'long' ? '' : ` form="${form}"`}>${words}</term>`
}
