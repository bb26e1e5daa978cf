// One statement of nGQL. Comments and the closing semicolon are gone before it gets here.
grammar Ngql;

options { caseInsensitive = true; }

import Expression;

statement
    : ( createSpace | use | createLabel | insertVertex | insertEdge | updateVertex | updateEdge
      | deleteVertex | deleteEdge | deleteTag | fetch | forCluster
      ) EOF
    ;

createSpace
    : CREATE SPACE ifNotExists? key (LPAREN (option (COMMA option)*)? RPAREN)? comment?
    ;

option : name=key EQ (type | literal) ;

use : USE key ;

createLabel
    : CREATE (OR EXTEND)? (TAG | EDGE) ifNotExists? key
      LPAREN (declaration (COMMA declaration)* COMMA?)? RPAREN (COMMA? option)*
    ;

declaration : key type (nullability | DEFAULT expression | comment)* ;

nullability : NOT? NULL ;

comment : COMMENT EQ? STRING ;

type : (key LT)* key (LPAREN (INTEGER | key) RPAREN)? GT* ;

ifNotExists : IF NOT EXISTS ;

insertVertex
    : INSERT VERTEX ifNotExists? IGNORE_EXISTED_INDEX? columns (COMMA columns)*
      (VALUES | VALUE) vertexRow (COMMA vertexRow)*
    ;

insertEdge
    : INSERT EDGE ifNotExists? IGNORE_EXISTED_INDEX? columns
      (VALUES | VALUE) edgeRow (COMMA edgeRow)*
    ;

columns : label=key (LPAREN (names+=key (COMMA names+=key)*)? RPAREN)? ;

vertexRow : expression COLON LPAREN expressionList RPAREN ;

edgeRow : edge COLON LPAREN expressionList RPAREN ;

edge : source=expression ARROW target=expression (AT rank=expression)? ;

vids : expression (COMMA expression)* ;

edges : edge (COMMA edge)* ;

updateVertex : (UPSERT | UPDATE) VERTEX (ON key)? vids changes ;

updateEdge : (UPSERT | UPDATE) EDGE (ON key edges | edges OF key) changes ;

changes : SET assignment (COMMA assignment)* (WHEN expression)? yielded? ;

assignment : (label=key DOT)? name=key EQ expression ;

yielded : YIELD DISTINCT? column (COMMA column)* ;

column : expression (AS key)? ;

deleteVertex : DELETE VERTEX vids (WITH EDGE)? ;

deleteEdge : DELETE EDGE key edges ;

deleteTag : DELETE TAG labels FROM vids ;

labels : STAR | key (COMMA key)* ;

fetch : FETCH PROP ON labels fetched (COMMA fetched)* yielded? ;

fetched : source=expression (ARROW target=expression (AT rank=expression)?)? ;

// It ends before a word that starts a write, so that a missing semicolon cannot hide one.
forCluster
    : ( (CREATE | DROP | DESCRIBE | DESC | SHOW CREATE?) FULLTEXT? (TAG | EDGE)? INDEX key
      | SHOW (FULLTEXT | TAG | EDGE) INDEXES
      | REBUILD (FULLTEXT | TAG | EDGE) INDEX
      | SUBMIT JOB
      ) ~(CREATE | INSERT | UPSERT | UPDATE | DELETE | FETCH | PIPE | STRAY)*
    ;

key returns [String value]
    : ( identifier
      | AND | OR | NOT | IN | IS | NULL | TRUE | FALSE | CASE | WHEN | THEN | ELSE | END
      | AS | DISTINCT | ON | SET | YIELD
      ) { $value = Tokens.name($start); }
    ;

softKeyword
    : WITH | COMMENT | CREATE | DEFAULT | DELETE | DESC | DESCRIBE | DROP | EDGE | EXISTS | EXTEND
    | FETCH | FROM | FULLTEXT | IF | INDEX | INDEXES | INSERT | JOB | OF | PROP | REBUILD | SHOW
    | SPACE | SUBMIT | TAG | UPDATE | UPSERT | USE | VALUE | VALUES | VERTEX
    ;

AS       : 'as' ;
COMMENT  : 'comment' ;
CREATE   : 'create' ;
DEFAULT  : 'default' ;
DELETE   : 'delete' ;
DESC     : 'desc' ;
DESCRIBE : 'describe' ;
DISTINCT : 'distinct' ;
DROP     : 'drop' ;
EDGE     : 'edge' ;
EXISTS   : 'exists' ;
EXTEND   : 'extend' ;
FETCH    : 'fetch' ;
FROM     : 'from' ;
FULLTEXT : 'fulltext' ;
IF       : 'if' ;
INDEX    : 'index' ;
INDEXES  : 'indexes' ;
INSERT   : 'insert' ;
JOB      : 'job' ;
OF       : 'of' ;
ON       : 'on' ;
PROP     : 'prop' ;
REBUILD  : 'rebuild' ;
SET      : 'set' ;
SHOW     : 'show' ;
SPACE    : 'space' ;
SUBMIT   : 'submit' ;
TAG      : 'tag' ;
UPDATE   : 'update' ;
UPSERT   : 'upsert' ;
USE      : 'use' ;
VALUE    : 'value' ;
VALUES   : 'values' ;
VERTEX   : 'vertex' ;
YIELD    : 'yield' ;

IGNORE_EXISTED_INDEX : 'ignore_existed_index' ;

ARROW : '->' ;
AT    : '@' ;
PIPE  : '|' ;

// As in NebulaGraph, a leading zero means octal. The parser gets the number in decimal.
RADIX_INTEGER
    : ('0' [0-7]+ | '0x' [0-9a-f]+) { setText(Radix.inDecimal(getText())); } -> type(INTEGER)
    ;
