// Scala 2.12, 2.13 and 3, and the calculus, after the token pass.
//
// One token decides everything: no two alternatives start alike, and where a token could both
// continue a phrase and follow it (the dangling `else`), it continues. `Predictor` relies on that.
// The rules cover more than Scala allows; the tree builder tells a lambda's parameters from a
// tuple, and applies precedence. No parse tree is kept, so whatever the builder needs has a label.
parser grammar ScalaParser;

options { tokenVocab = ScalaLexer; }

// Statements

file       : content=body EOF;
block      : ('{' | INDENT | COLON_INDENT) content=body ('}' | OUTDENT);
body       : leading=statements cases+=caseClause*;
statements : items+=statement? (';' items+=statement?)*;
caseClause : 'case' head=caseHead content=statements;
caseHead   : test=pattern (GUARD guard=expr)? CASE_ARROW;

statement
  : term=expr (arrow=BLOCK_ARROW rest=statements)?
  | defined=definition
  | ('import' | 'export') imports+=importPath (',' imports+=importPath)*
  | pack=packaging
  | extension=extensionGroup
  ;

packaging      : 'package' path+=ID ('.' path+=ID)* content=block?;
importPath     : path+=selector ('.' (path+=selector | group=selectorGroup))*;
selectorGroup  : LIST_BRACE items+=selector (',' items+=selector)* '}';
selector       : (ID | '_' | 'this' | 'super') ('=>' alias=(ID | '_'))? | 'given' bound=type?;
extensionGroup : 'extension' header=signature (content=block | single=definition);

// Definitions

definition
  : modifiers+=modifier*
    ( value=valueDefinition
    | method=methodDefinition
    | clazz=classDefinition
    | alias=typeDefinition
    | given=givenDefinition
    )
  ;

modifier
  : 'abstract' | 'final' | 'implicit' | 'lazy' | 'override' | 'sealed'
  | CASE_MODIFIER | SOFT_MODIFIER
  | ('private' | 'protected') ('[' scope=(ID | 'this') ']')?
  | note=annotation
  ;

annotation : '@' name=simpleType lists+=arguments*;

// The last pattern takes the declared type.
valueDefinition : ('val' | 'var') patterns+=choice (',' patterns+=choice)* ('=' value=rightSide)?;

methodDefinition
  : 'def' name=(ID | 'this') header=signature (':' result=type)?
    ('=' value=rightSide | procedure=block)?
  ;

rightSide : 'macro'? term=expr;

typeDefinition : 'type' head=typeParameter ('=' alias=type)?;

classDefinition
  : ('class' | 'trait' | 'object' | 'enum' | PACKAGE_OBJECT | ENUM_CASE)
    names+=ID (',' names+=ID)* generics=typeParameters? constructorModifier*
    clauses+=parameterClause*
    (('extends' | '<:') (early=block ('with' supers=parents)? | supers=parents))?
    (markers+='derives' derived+=simpleType ID? (markers+=',' derived+=simpleType ID?)*)*
    content=block?
  ;

constructorModifier : ('private' | 'protected') ('[' (ID | 'this') ']')? | '@' simpleType arguments?;

parents : items+=parent (('with' | ',') items+=parent)*;
parent  : name=simpleType lists+=arguments* annotation*;

// Each part before an arrow is a condition; the others are parents, or operands of an infix type.
givenDefinition
  : ('given' | SIGNED_GIVEN name=ID? header=signature ':')
    parts+=givenPart (links+=('=>' | 'with' | ',' | ID) parts+=givenPart)*
    ('=' value=rightSide | content=block)?
  ;

givenPart : generics=typeParameters | target=parent;

signature       : (generics+=typeParameters | clauses+=parameterClause)*;
parameterClause : '(' using='using'? (items+=parameter (',' items+=parameter)*)? ')';

parameter
  : modifiers+=modifier* binding=('val' | 'var')? (name=LABEL ':')? declared=type
    (('<:' | '>:') type)* ('=' value=expr)?
  ;

typeParameters : '[' items+=typeParameter (',' items+=typeParameter)* ']';

// A variance or a capture mark is one more of the words.
typeParameter
  : annotation* words+=(ID | PREFIX | '_')+ generics=typeParameters?
    ('>:' lower=type)? ('<:' upper=type)?
    ( '<%' type
    | ':' (bounds+=type | LIST_BRACE bounds+=type (',' bounds+=type)* '}')
    )*
  ;

// Expressions

expr
  : IMPLICIT_PARAMETER? first=operand rest+=operation*
    (sign=('=' | '=>' | '?=>') right=expr | ':' ascribed=ascription)?
  | keyword=control
  | typeParameters '=>' right=expr
  ;

ascription : declared=type | notes+=annotation+ ('match' cases=block)?;
operation  : (ID | 'match') typeArguments? right=operand?;

control
  : 'if' (HEADER_PAREN condition=expr ')' | condition=expr 'then') main=expr ('else' other=expr)?
  | 'while' (HEADER_PAREN condition=expr ')' | condition=expr 'do') main=expr
  | REPEAT main=expr 'while' condition=expr
  | 'for' (HEADER_PAREN | '{' | INDENT) (steps+=enumerator | ';')+ (')' | '}' | OUTDENT)
    verb=('do' | 'yield')? main=expr
  | 'try' main=expr ('catch' other=expr)? ('finally' finalizer=expr)?
  | 'throw' main=expr
  | 'return' main=expr?
  ;

enumerator : GUARD value=expr | ('case' | 'val')? target=pattern sign=('<-' | '=') value=expr;

operand
  : prefix=PREFIX?
    ( atom=( ID | 'this' | 'super' | '_' | 'null' | 'true' | 'false'
           | INTEGER | REAL | CHARACTER | STRING | SYMBOL )
    | group=arguments
    | braces=block
    | created=creation
    | text=embedding
    | staged=staging
    )
    suffixes+=suffix*
  ;

suffix
  : '.' (name=(ID | 'this' | 'super') | 'match' braces=block)
  | list=arguments
  | braces=block
  | types=typeArguments
  | '_'
  ;

arguments : '(' using='using'? (items+=expr (',' items+=expr)*)? ')';

creation
  : 'new' (early=block ('with' supers+=parent)* | supers+=parent ('with' supers+=parent)*)
    content=block?
  ;

embedding : (INTERPOLATION_START | XML_START) holes+=hole* (INTERPOLATION_END | XML_END);
hole      : EMBEDDED_NAME | code=block;

staging
  : QUOTE (code=block | '[' (typeDefinition ';'?)* type ']')
  | SPLICE block
  | PATTERN_SPLICE '{' binder=pattern '}'
  ;

// Patterns

pattern          : choices+=choice (BAR choices+=choice)*;
choice           : first=simplePattern rest+=patternOperation* (':' declared=type)?;
patternOperation : (ID | '@') right=simplePattern?;

simplePattern
  : path+=(ID | 'this' | 'super') ('.' path+=(ID | 'this' | 'super'))* typeArguments?
    list=patternList?
  | literal=('_' | 'null' | 'true' | 'false' | INTEGER | REAL | CHARACTER | STRING | SYMBOL)
  | PREFIX (literal=(INTEGER | REAL) | list=patternList)
  | list=patternList
  | 'given' declared=type
  | (INTERPOLATION_START | XML_START) holes+=patternHole* (INTERPOLATION_END | XML_END)
  | quoted=staging
  ;

patternList  : '(' (items+=fieldPattern (',' items+=fieldPattern)*)? ')';
fieldPattern : value=pattern ('=' value=pattern)?;
patternHole  : EMBEDDED_NAME | '{' items+=pattern (',' items+=pattern)* '}';

// Types

type
  : first=compoundType rest+=typeOperation*
    ( arrow=('=>' | '?=>') result=type
    | 'forSome' block rest+=typeOperation? // The star of a repeated parameter.
    | 'match' cases=typeCases
    )?
  | '=>' result=type
  | typeParameters arrow=('=>' | '=>>') result=type
  ;

typeOperation : ID right=compoundType?;
typeCases     : ('{' | INDENT) ('case' type CASE_ARROW type ';'*)+ ('}' | OUTDENT);

compoundType  : (first=simpleType | members=block) rest+=typeQualifier*;
typeQualifier : 'with' (part=simpleType | members=block) | members=block | note=annotation;

simpleType
  : PREFIX?
    ( (path+=(ID | 'this') | path+='super' superDot path+=ID)
      ('.' (path+=(ID | 'this' | 'type') | path+='super' superDot path+=ID))*
    | atom=('_' | 'null' | 'true' | 'false' | INTEGER | REAL | CHARACTER | STRING | SYMBOL)
    | group=parameterClause
    | SPLICE block
    )
    suffixes+=typeSuffix*
  ;

superDot      : ('[' ID ']')? '.';
typeSuffix    : '#' name=ID | types=typeArguments;
typeArguments : '[' items+=typeArgument (',' items+=typeArgument)* ']';
typeArgument  : value=type (('<:' | '>:') type | '=' value=type)*;
