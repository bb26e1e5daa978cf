/*
 * The expression language, for other grammars to import. An importer sets caseInsensitive, adds
 * its own comments, and overrides softKeyword so that its keywords can still be names.
 *
 * The rules build their Expr as they go, so a parser needs no parse tree. SLL prediction is enough.
 */
grammar Expression;

@parser::header {
import dev.graft.expr.Expr;
import dev.graft.expr.Operator;
import dev.graft.expr.Tokens;
import dev.graft.expr.TreeBuilder;
}

@parser::members {
private final TreeBuilder trees = new TreeBuilder();
}

expression returns [Expr tree]
@init { trees.enterExpression($start); }
    : operation { $tree = trees.leaveExpression($operation.tree, $start); }
    ;

// The alternatives run from the tightest to the loosest.
operation returns [Expr tree]
@init { trees.enterOperation($start); }
@after { trees.leaveOperation(); }
    : primary { $tree = $primary.tree; }
    | left=operation LBRACKET expression RBRACKET
        { $tree = new Expr.Binary(Operator.AT, $left.tree, $expression.tree); }
    | sign=(MINUS | PLUS) right=operation { $tree = TreeBuilder.signed($sign, $right.tree); }
    | left=operation op=(STAR | SLASH | PERCENT) right=operation
        { $tree = TreeBuilder.binary($op, $left.tree, $right.tree); }
    | left=operation op=(PLUS | MINUS) right=operation
        { $tree = TreeBuilder.binary($op, $left.tree, $right.tree); }
    | left=operation not=NOT? (op=(IN | CONTAINS) | op=(STARTS | ENDS) WITH) right=operation
        { $tree = TreeBuilder.negatedBy($not, TreeBuilder.binary($op, $left.tree, $right.tree)); }
    | left=operation op=(EQ | EQEQ | NE | LT | LE | GT | GE) right=operation
        { $tree = TreeBuilder.binary($op, $left.tree, $right.tree); }
    | left=operation IS not=NOT? NULL
        { $tree = TreeBuilder.negatedBy($not, new Expr.Unary(Operator.IS_NULL, $left.tree)); }
    | not=(NOT | BANG) right=operation { $tree = TreeBuilder.negatedBy($not, $right.tree); }
    | left=operation op=AND right=operation
        { $tree = TreeBuilder.binary($op, $left.tree, $right.tree); }
    | left=operation op=OR right=operation
        { $tree = TreeBuilder.binary($op, $left.tree, $right.tree); }
    ;

primary returns [Expr tree]
    : literal { $tree = $literal.tree; }
    | identifier
        ( arguments steps { $tree = TreeBuilder.call($start, $arguments.items, $steps.keys); }
        | STRING { $tree = TreeBuilder.typedLiteral($start, $STRING); }
        | steps { $tree = TreeBuilder.name($start, $steps.keys); }
        )
    | VARIABLE steps { $tree = TreeBuilder.name($start, $steps.keys); }
    | LPAREN expression RPAREN { $tree = $expression.tree; }
    | LBRACKET expressionList RBRACKET { $tree = new Expr.ListOf($expressionList.items); }
    | mapLiteral { $tree = $mapLiteral.tree; }
    | caseExpression { $tree = $caseExpression.tree; }
    ;

literal returns [Expr.Literal tree]
    : STRING { $tree = new Expr.Literal(Tokens.text($STRING)); }
    | (INTEGER | HEX_INTEGER | FRACTION) { $tree = new Expr.Literal(Tokens.number("", $start)); }
    | DOT digits=(INTEGER | FRACTION) { $tree = new Expr.Literal(Tokens.number(".", $digits)); }
    | TRUE { $tree = new Expr.Literal(true); }
    | FALSE { $tree = new Expr.Literal(false); }
    | NULL { $tree = new Expr.Literal(null); }
    ;

// In a.0.1 the two positions arrive as one FRACTION.
steps returns [List<String> keys = new ArrayList<>()]
    : ( DOT
        ( key { $keys.add($key.value); }
        | position=(INTEGER | FRACTION) { $keys.addAll(List.of($position.text.split("[.]"))); }
        )
      )*
    ;

// The star is read only so that count(*) can be refused by its name.
arguments returns [List<Expr> items]
    : LPAREN
        ( STAR { $items = List.of(TreeBuilder.name($STAR, List.of())); }
        | expressionList { $items = $expressionList.items; }
        )
      RPAREN
    ;

expressionList returns [List<Expr> items = new ArrayList<>()]
    : ( expression { $items.add($expression.tree); }
        (COMMA expression { $items.add($expression.tree); })*
      )?
    ;

mapLiteral returns [Expr.MapOf tree]
locals [java.util.Map<String, Expr> members = new java.util.LinkedHashMap<>()]
    : LBRACE (mapMember[$members] (COMMA mapMember[$members])*)? RBRACE
        { $tree = new Expr.MapOf($members); }
    ;

mapMember[java.util.Map<String, Expr> members]
    : (key | STRING) COLON expression { TreeBuilder.put($members, $start, $expression.tree); }
    ;

caseExpression returns [Expr tree]
locals [Expr subject, List<Expr> tests = new ArrayList<>(), List<Expr> results = new ArrayList<>(),
        Expr otherwise = new Expr.Literal(null)]
    : CASE (expression { $subject = $expression.tree; })?
      ( WHEN expression { $tests.add($expression.tree); }
        THEN expression { $results.add($expression.tree); }
      )+
      (ELSE expression { $otherwise = $expression.tree; })?
      END { $tree = new Expr.Case($subject, $tests, $results, $otherwise); }
    ;

// A name where a value could also stand.
identifier returns [String value]
    : (IDENTIFIER | QUOTED_NAME | STARTS | ENDS | CONTAINS | softKeyword)
        { $value = Tokens.name($start); }
    ;

// A name where nothing else could stand, so that every keyword may be one.
key returns [String value]
    : ( identifier
      | AND | OR | NOT | IN | IS | NULL | TRUE | FALSE | CASE | WHEN | THEN | ELSE | END
      ) { $value = Tokens.name($start); }
    ;

softKeyword : WITH ;

AND      : 'and' | '&&' ;
OR       : 'or' | '||' ;
NOT      : 'not' ;
IN       : 'in' ;
IS       : 'is' ;
NULL     : 'null' ;
TRUE     : 'true' ;
FALSE    : 'false' ;
CASE     : 'case' ;
WHEN     : 'when' ;
THEN     : 'then' ;
ELSE     : 'else' ;
END      : 'end' ;
STARTS   : 'starts' ;
ENDS     : 'ends' ;
WITH     : 'with' ;
CONTAINS : 'contains' ;

EQ       : '=' ;
EQEQ     : '==' ;
NE       : '!=' | '<>' ;
LT       : '<' ;
LE       : '<=' ;
GT       : '>' ;
GE       : '>=' ;
BANG     : '!' ;
PLUS     : '+' ;
MINUS    : '-' ;
STAR     : '*' ;
SLASH    : '/' ;
PERCENT  : '%' ;
DOT      : '.' ;
COMMA    : ',' ;
COLON    : ':' ;
LPAREN   : '(' ;
RPAREN   : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
LBRACE   : '{' ;
RBRACE   : '}' ;

INTEGER     : DIGITS ;
HEX_INTEGER : '0x' [0-9a-f]+ ;
FRACTION    : DIGITS ('.' DIGITS)? ('e' [+-]? DIGITS)? ;
STRING      : '\'' (~['\\] | '\\' . | '\'\'')* '\'' | '"' (~["\\] | '\\' . | '""')* '"' ;
QUOTED_NAME : '`' (~[`] | '``')* '`' ;
VARIABLE    : '$' (NAME_PART+ | '^' | '$') ;
IDENTIFIER  : NAME_START NAME_PART* ;
WHITE_SPACE : [ \t\r\n\f\u00A0\uFEFF]+ -> skip ;

// Leaves every error to the parser, which can say what it expected.
STRAY : . ;

fragment DIGITS : [0-9]+ ;

// Whole blocks of letters: the Unicode classes would make the lexer slow to load.
fragment NAME_START options { caseInsensitive = false; }
    : [a-zA-Z_\u00AA\u00B5\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF\uF900-\uFDFF]
    | [\u{10000}-\u{3FFFF}]
    ;
fragment NAME_PART : NAME_START | [0-9] ;
