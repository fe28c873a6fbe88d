// The tokens of Scala 2 and 3.
//
// The rules speak of ASCII alone: `Automaton` shows them any other letter as `z` and any other
// symbol as `~`. They have no predicates and do not spell out the keywords, so the automaton stays
// small and is cheap to build in a cold process. `Scanner` drives them.
lexer grammar ScalaLexer;

// What the token pass inserts, or makes of a token once it knows its role.
tokens {
  INDENT,             // opens an indented block
  COLON_INDENT,       // the same, after the `:` of a body or of an argument
  OUTDENT,            // closes either
  HEADER_PAREN,       // the `(` of `if (…) a`, `while (…) a` and `for (…) a`
  LIST_BRACE,         // a `{` around import selectors or context bounds
  BLOCK_ARROW,        // the `=>` of a self type, or of a lambda that takes the rest of its block
  CASE_ARROW,         // the `=>` of a case
  BAR,                // `|` between patterns
  GUARD,              // `if` after a pattern or a generator
  REPEAT,             // the `do` of `do … while`
  PREFIX,             // `+`, `-`, `!` or `~` before an operand
  LABEL,              // the name of a parameter or of a tuple type's element
  SOFT_MODIFIER,      // `inline`, `opaque` and the like, where they modify
  CASE_MODIFIER,      // the `case` of `case class` and `case object`
  ENUM_CASE,          // `case` in an enum's body
  PACKAGE_OBJECT,     // both words
  SIGNED_GIVEN,       // a `given` that has a name or parameters before a colon
  IMPLICIT_PARAMETER, // `implicit` before a lambda's parameter
  SPLICE,             // the `$` of `${ … }`
  PATTERN_SPLICE,     // the same, inside a quoted pattern
  XML_START,
  XML_END
}

SPACE         : [ \t\f]+;
NEWLINE       : '\r' '\n'? | '\n';
LINE_COMMENT  : '//' ~[\r\n]*;
COMMENT_START : '/*' -> pushMode(COMMENT);

LPAREN   : '(';
RPAREN   : ')';
LBRACKET : '[';
RBRACKET : ']';
LBRACE   : '{' -> pushMode(DEFAULT_MODE);
RBRACE   : '}' -> popMode;
COMMA    : ',';
DOT      : '.';
SEMI     : ';';
QUOTE    : '\'';

ID         : Word | Operator;
BACKQUOTED : '`' ~[`\r\n]+ '`';

INTEGER   : (Digits | '0' [xX] [0-9a-fA-F_]+ | '0' [bB] [01_]+) [lL]?;
REAL      : Digits? '.' Digits Exponent? [fFdD]? | Digits (Exponent [fFdD]? | [fFdD]);
CHARACTER : '\'' (~[\\\r\n] | '\\' (~[\r\n] | 'u'+ Hex Hex Hex Hex | [0-7]+)) '\'';
SYMBOL    : '\'' (Word | Operator);
STRING    : '"' StringPart* '"' | '"""' ('"'? '"'? ~'"')* '"""' '"'*;

UNCLOSED_STRING : '"' StringPart*;

INTERPOLATION_START : Word '"' -> pushMode(LINE_STRING);
TEXT_BLOCK_START    : Word '"""' -> type(INTERPOLATION_START), pushMode(TEXT_BLOCK);

UNKNOWN : .;

fragment Word       : [a-zA-Z$_] [a-zA-Z0-9$_]* ('_' Operator)?;
fragment Operator   : (Sign | '*' | '/' Sign)+ '/'? | '/';
fragment Sign       : [!#%&+\-:<=>?@\\^|~];
fragment Digits     : [0-9] [0-9_]*;
fragment Exponent   : [eE] [+\-]? Digits;
fragment Hex        : [0-9a-fA-F];
fragment StringPart : ~["\\\r\n] | '\\' ~[\r\n];
fragment Embedded   : '$' [a-zA-Z_] [a-zA-Z0-9_]*;

mode COMMENT;
COMMENT_END    : '*'+ '/' -> popMode;
NESTED_COMMENT : '/*' -> type(COMMENT_TEXT), pushMode(COMMENT);
COMMENT_TEXT   : (~[*/] | '*'+ ~[*/])+ | [*/];

mode LINE_STRING;
INTERPOLATION_END : '"' -> popMode;
STRING_BREAK      : [\r\n];
EMBEDDED_NAME     : Embedded;
STRING_BRACE      : '${' -> type(LBRACE), pushMode(DEFAULT_MODE);
TEXT              : (~["$\\\r\n] | '\\' ~[$\r\n] | '$' [$"])+ | [$\\];

mode TEXT_BLOCK;
TEXT_BLOCK_END   : '"""' '"'* -> type(INTERPOLATION_END), popMode;
TEXT_BLOCK_NAME  : Embedded -> type(EMBEDDED_NAME);
TEXT_BLOCK_BRACE : '${' -> type(LBRACE), pushMode(DEFAULT_MODE);
TEXT_BLOCK_TEXT  : ((~["$] | '$' [$"])+ | ["$]) -> type(TEXT);

// One node. `Scanner` enters this mode, since what precedes a `<` decides whether it is markup.
mode XML;
XML_LEAF : XmlLeaf -> type(MARKUP), popMode;
MARKUP   : . -> mode(XML_TAG);

fragment XmlLeaf : '<!--' .*? '-->' | '<![' .*? ']]>' | '<?' .*? '?>';

mode XML_TAG;
TAG_EMPTY : '/>' -> type(MARKUP), popMode;
TAG_END   : '>' -> type(MARKUP), mode(XML_CONTENT);
TAG_BRACE : '{' -> type(LBRACE), pushMode(DEFAULT_MODE);
TAG_TEXT  : (~["'{/>]+ | '"' ~'"'* '"' | '\'' ~'\''* '\'' | .) -> type(MARKUP);

mode XML_CONTENT;
CONTENT_END   : '</' ~[<>]* '>' -> type(MARKUP), popMode;
CONTENT_BRACE : '{' -> type(LBRACE), pushMode(DEFAULT_MODE);
CONTENT_TAG   : '<' -> type(MARKUP), pushMode(XML_TAG);
CONTENT_LEAF  : XmlLeaf -> type(MARKUP);
CONTENT_TEXT  : (~[<{] | '{{')+ -> type(MARKUP);

// Never entered: `Word` looks an ID's spelling up among these.
mode RESERVED;
ABSTRACT : 'abstract';   CASE : 'case';           CATCH : 'catch';         CLASS : 'class';
DEF : 'def';             DO : 'do';               ELSE : 'else';           EXTENDS : 'extends';
FALSE : 'false';         FINAL : 'final';         FINALLY : 'finally';     FOR : 'for';
IF : 'if';               IMPLICIT : 'implicit';   IMPORT : 'import';       LAZY : 'lazy';
MATCH : 'match';         NEW : 'new';             NULL : 'null';           OBJECT : 'object';
OVERRIDE : 'override';   PACKAGE : 'package';     PRIVATE : 'private';     PROTECTED : 'protected';
RETURN : 'return';       SEALED : 'sealed';       SUPER : 'super';         THIS : 'this';
THROW : 'throw';         TRAIT : 'trait';         TRUE : 'true';           TRY : 'try';
TYPE : 'type';           VAL : 'val';             VAR : 'var';             WHILE : 'while';
WITH : 'with';           YIELD : 'yield';

UNDERSCORE : '_';        COLON : ':';             EQUALS : '=';            ARROW : '=>';
LEFT_ARROW : '<-';       SUBTYPE : '<:';          SUPERTYPE : '>:';        VIEW : '<%';
HASH : '#';              AT : '@';                CONTEXT_ARROW : '?=>';   TYPE_ARROW : '=>>';

// Names in one dialect or another, until `SoftKeywords` decides. `as` must stay the first.
AS : 'as';               DERIVES : 'derives';     END : 'end';             ENUM : 'enum';
EXPORT : 'export';       EXTENSION : 'extension'; FOR_SOME : 'forSome';    GIVEN : 'given';
MACRO : 'macro';         THEN : 'then';           USING : 'using';
