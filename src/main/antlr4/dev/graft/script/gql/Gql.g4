// One statement of GQL. Comments and the closing semicolon are gone before it gets here.
grammar Gql;

options { caseInsensitive = true; }

import Expression;

statement : (edgeKey | edgeIds | query) EOF ;

edgeKey : ALTER EDGE STAR ADD CONSTRAINT EDGE KEY ON name=key type=key ;

edgeIds : ALTER GRAPH key SET EDGE_ID (ENABLED | DISABLED) ;

query : (match+ (insert | change+ | delete)? | insert) yielded? ;

match : MATCH path (COMMA path)* (WHERE expression)? ;

insert : (INSERT OVERWRITE? | UPSERT) path (COMMA path)* ;

change : SET setting (COMMA setting)* | REMOVE removal (COMMA removal)* ;

setting : identifier (DOT key EQ expression | labels | PLUS? EQ properties) ;

removal : identifier (DOT key | labels) ;

delete : (DETACH | NODETACH)? DELETE identifier (COMMA identifier)* (KEEP EDGES)? ;

yielded : RETURN column (COMMA column)* ;

column : expression (AS key)? ;

path : node (edge node)* ;

node : LPAREN element RPAREN ;

edge : LT? MINUS (LBRACKET element RBRACKET MINUS)? GT? ;

element : identifier? labels? properties? (WHERE expression)? ;

labels : (COLON | IS) key ((AMPERSAND | COLON) key)* ;

properties : LBRACE (property (COMMA property)*)? RBRACE ;

property : (key | STRING) COLON expression ;

key returns [String value]
    : ( identifier
      | AND | OR | NOT | IN | IS | NULL | TRUE | FALSE | CASE | WHEN | THEN | ELSE | END
      | ALTER | AS | DELETE | DETACH | INSERT | MATCH | NODETACH | REMOVE | RETURN | SET | UPSERT
      | WHERE
      ) { $value = Tokens.name($start); }
    ;

softKeyword
    : WITH | ADD | CONSTRAINT | DISABLED | EDGE | EDGES | EDGE_ID | ENABLED | GRAPH | KEEP | KEY
    | ON | OVERWRITE
    ;

ADD        : 'add' ;
ALTER      : 'alter' ;
AS         : 'as' ;
CONSTRAINT : 'constraint' ;
DELETE     : 'delete' ;
DETACH     : 'detach' ;
DISABLED   : 'disabled' ;
EDGE       : 'edge' ;
EDGES      : 'edges' ;
EDGE_ID    : 'edge_id' ;
ENABLED    : 'enabled' ;
GRAPH      : 'graph' ;
INSERT     : 'insert' ;
KEEP       : 'keep' ;
KEY        : 'key' ;
MATCH      : 'match' ;
NODETACH   : 'nodetach' ;
ON         : 'on' ;
OVERWRITE  : 'overwrite' ;
REMOVE     : 'remove' ;
RETURN     : 'return' ;
SET        : 'set' ;
UPSERT     : 'upsert' ;
WHERE      : 'where' ;

AMPERSAND : '&' ;
