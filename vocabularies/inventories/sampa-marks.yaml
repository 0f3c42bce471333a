# The diacritics of X-SAMPA, which each language's SAMPA reads too.
format: 1

syllabic: = _=
nonsyllabic: _^
long: ":"

# mark: its name, which is its IPA character
marks: {
  '_h': ʰ, '_w': ʷ, '_j': ʲ, '_G': ˠ, '_?\': ˤ, '_n': ⁿ, '_l': ˡ, '_>': ʼ, '`': ˞,
  ':\': ˑ, '~': "\u0303", '_~': "\u0303", '_0': "\u0325", '_v': "\u032c", '_t': "\u0324",
  '_k': "\u0330", '_N': "\u033c", '_d': "\u032a", '_a': "\u033a", '_m': "\u033b", '_O': "\u0339",
  '_c': "\u031c", '_+': "\u031f", '_-': "\u0320", '_"': "\u0308", '_x': "\u033d", '_r': "\u031d",
  '_o': "\u031e", '_A': "\u0318", '_q': "\u0319", '_}': "\u031a", '_e': "\u0334", '_X': "\u0306",
}
