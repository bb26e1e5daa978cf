package dev.graft.mapping;

import java.util.List;
import java.util.stream.Stream;

/** Wrong mappings, each with a part of the message that it must get. */
final class Mistakes {
  /** A wrong mapping whose mistake is on line 2. */
  record Mistake(String yaml, String message) {}

  /** Those that a JSON Schema can see as well. Each line is: where | what | message. */
  private static final String OF_FORM =
      """
      top | sourcse: [] | did you mean 'sources'
      top | maxRejects: -1 | a count or a percentage
      top | defaults: {delimeter: ;} | did you mean 'delimiter'
      top | defaults: {name: x} | cannot be a default
      top | defaults: {shortRows: fill} | reject, pad
      top | graph: {model: typd} | did you mean 'typed'
      top | graph: {idType: int8} | string, int
      top | graph: {model: typed, nodes: {P: {a: strng}}} | did you mean 'string'
      top | graph: {model: typed, nodes: {P: {a: {notNull: true}}}} | needs 'type'
      source | trim: maybe | true or false
      source | skipLines: two | whole number
      source | decimalMark: ; | must be one of
      source | quote: ab | one character
      source | columns: [] | from 1 to
      source | format: xml | csv, json, jsonl
      node | label: P | generate: true
      node | id: id, propertys: [a] | did you mean 'properties'
      node | id: id, from: a | under 'nodes'
      node | id: {id} | template without quotes
      node | id: [] | empty list
      node | id: {column: a, expr: row.b} | only one origin
      node | id: {generate: true, column: a} | stands alone
      node | id: id, mode: upsret | did you mean 'upsert'
      node | id: id, mode: insert, when: stored.a > 1 | filter rows with 'where'
      node | id: id, mode: overwrite, set: {a: 1} | upsert and update
      node | id: id, once: true | takes a name
      node | id: id, nulls: skip | clear, keep
      node | id: id, properties: {a: integer} | unknown type
      node | id: id, properties: {a: {typ: int}} | did you mean 'type'
      node | id: id, properties: {a: {merge: add}} | must be one of
      edge | label: E, from: a | needs 'to'
      edge | from: a, to: b | needs 'label'
      edge | label: [E, F], from: a, to: b | exactly one
      edge | label: E, from: a, to: b, id: id, rank: r | cannot go with 'id'
      edge | label: E, from: {generate: true}, to: b | only in an id
      edge | label: E, from: a, to: b, shared: true | under 'edges'
      """;

  private static final String OF_MEANING =
      """
      top | maxPrune: "${NOPE}" | --var NOPE=
      top | maxPrune: "${NOPE" | no closing
      top | graph: {nodes: {P: {}}} | open graph has no schema
      top | graph: {model: typed, nodes: {P: {a: {type: int8, default: 300}}}} | out of range
      top | graph: {model: tagged, nodes: {a: {b.c: int}, a.b: {c: int}}} | stored as 'a.b.c'
      source | root: rows | is for JSON
      source | format: jsonl, delimiter: ; | is for CSV
      source | header: false | needs 'columns'
      source | encoding: utf-9 | did you mean 'UTF-8'
      source | timezone: Europe/Berln | did you mean 'Europe/Berlin'
      source | delimiter: '"' | must differ
      node | id: "a{b" | '}' after
      node | id: $item | needs 'each'
      node | id: id, each: $item.x | in 'each' itself
      node | id: id, where: age > 1 | write row.age
      node | id: id, where: stored.a > 1 | cannot read 'stored.a'
      node | id: id, where: row.a > | at column
      node | id: id, where: lowr(row.a) = 'x' | lower
      node | id: id, when: new.b > 1, properties: [a] | not among the rule's properties
      node | id: id, set: {n: stored.n + 1} | once: NAME
      node | id: id, properties: {n: {type: int, merge: sum}} | once: NAME
      node | id: id, once: a}, {id: id, once: a | give each rule its own
      node | id: id, mode: overwrite, properties: {n: {merge: max}} | upsert and update
      node | id: id, properties: {n: {type: int, merge: union}} | needs a list type
      node | id: id, properties: {n: {type: int, split: ;}} | use list<int>
      node | id: id, properties: {n: {type: int, ifNull: x}} | does not fit
      node | id: id, properties: {n: {format: yyyy}} | needs a type
      node | id: id, properties: {n: {type: date, format: YYYY-MM-dd}} | yyyy
      node | id: id, properties: [a, a] | listed twice
      node | id: id, prune: true | one constant label
      node | id: id, label: [A, B], prune: true | one constant label
      node | id: id, label: A, prune: from | only on an edge rule
      node | id: id, label: A, prune: row.a = 1 | start with stored
      typed | id: id | needs 'label'
      typed | id: id, label: Usr | did you mean 'User'
      typed | id: id, label: [User, Club] | exactly one label
      typed | id: id, label: User, properties: [aeg] | did you mean 'age'
      typed | id: id, label: User, properties: {age: string} | cannot fit the declared int
      typed | id: id, label: User, when: stored.nmae = 'x' | did you mean 'name'
      typed | id: id, label: Club, set: {age: 1} | not declared for 'Club'
      tagged | id: id, label: [User, Club], properties: [age] | write tag.name
      tagged | id: id, label: Club, properties: [User.age] | not declared
      tagged | id: id, label: User, properties: [age, User.age] | listed twice
      {idType: int} | label: E, from: [a, b], to: c | idType: int
      {edgeIds: false} | label: E, from: a, to: b, id: id | edgeIds: false
      {edgeKey: ref} | label: E, from: a, to: b, id: id | edgeKey is 'ref'
      {edgeKey: ref} | label: E, from: a, to: b, set: {ref: 1} | is the edgeKey
      {edgeKey: ref} | mode: delete | the property 'ref'
      """;

  private Mistakes() {}

  static Stream<Mistake> ofForm() {
    return OF_FORM.lines().map(Mistakes::parse);
  }

  static Stream<Mistake> all() {
    return Stream.concat(ofForm(), OF_MEANING.lines().map(Mistakes::parse));
  }

  private static Mistake parse(String line) {
    List<String> parts = List.of(line.split(" \\| ", -1));
    String where = parts.get(0);
    String frame =
        switch (where) {
          case "top" -> "sources: []\n%s";
          case "source" -> "sources:\n- {path: a.csv, nodes: [{id: id}], %s}";
          case "node" -> "sources:\n- {path: a.csv, nodes: [{%s}]}";
          case "edge" -> "sources:\n- {path: a.csv, edges: [{%s}]}";
          case "typed", "tagged" ->
              "graph: {model: "
                  + where
                  + ", nodes: {User: {name: string, age: int}, Club: {}}}\n"
                  + "sources: [{path: a.csv, nodes: [{%s}]}]";
          default -> "graph: " + where + "\nsources: [{path: a.csv, edges: [{%s}]}]";
        };
    return new Mistake(frame.replace("%s", parts.get(1)), parts.get(2));
  }
}
