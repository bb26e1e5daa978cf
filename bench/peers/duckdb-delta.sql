-- delta.yaml for DuckDB.
MERGE INTO people
USING read_csv('people-delta.csv', auto_detect = false, header = true, columns = {
  id: 'VARCHAR', age: 'BIGINT', score: 'DOUBLE'}) AS csv
ON people.id = csv.id
WHEN NOT MATCHED THEN INSERT BY NAME
WHEN MATCHED THEN UPDATE SET age = csv.age, score = csv.score;
