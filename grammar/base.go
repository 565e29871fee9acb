package grammar

// ParserBase lends the observed parser to the grammar of the course dialect.
type ParserBase = parserBase
