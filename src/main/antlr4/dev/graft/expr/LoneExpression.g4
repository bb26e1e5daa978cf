// One expression and nothing else, as a mapping gives it.
grammar LoneExpression;

options { caseInsensitive = true; }

import Expression;

whole returns [Expr tree] : expression EOF { $tree = $expression.tree; } ;
