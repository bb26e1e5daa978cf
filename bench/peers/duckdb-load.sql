-- load.yaml in DuckDB's quickest correct form: MERGE without an index, in one transaction, with endpoints checked.
BEGIN;

CREATE TABLE IF NOT EXISTS people (
  id VARCHAR, name VARCHAR, email VARCHAR, age BIGINT, city VARCHAR, score DOUBLE, active BOOLEAN, joined DATE);
CREATE TABLE IF NOT EXISTS follows (src VARCHAR, dst VARCHAR, since DATE, weight DOUBLE);

MERGE INTO people
USING read_csv('people.csv', auto_detect = false, header = true, columns = {
  id: 'VARCHAR', name: 'VARCHAR', email: 'VARCHAR', age: 'BIGINT',
  city: 'VARCHAR', score: 'DOUBLE', active: 'BOOLEAN', joined: 'DATE'}) AS csv
ON people.id = csv.id
WHEN NOT MATCHED THEN INSERT
WHEN MATCHED THEN UPDATE SET
  name = csv.name, email = csv.email, age = csv.age, city = csv.city,
  score = csv.score, active = csv.active, joined = csv.joined;

MERGE INTO follows
USING (
  SELECT * FROM read_csv('follows.csv', auto_detect = false, header = true, columns = {
    src: 'VARCHAR', dst: 'VARCHAR', since: 'DATE', weight: 'DOUBLE'})
  WHERE src IN (SELECT id FROM people) AND dst IN (SELECT id FROM people)) AS csv
ON follows.src = csv.src AND follows.dst = csv.dst
WHEN NOT MATCHED THEN INSERT
WHEN MATCHED THEN UPDATE SET since = csv.since, weight = csv.weight;

COMMIT;
