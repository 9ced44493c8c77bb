"""Creates a table and queries it."""
import sq

status, database = sq.sqlite3_open(":memory:")
assert status == sq.SQLITE_OK
script = """
    create table moons (planet text, count integer);
    insert into moons values ('Venus', 0), ('Earth', 1), ('Mars', 2);
"""
assert sq.sqlite3_exec(database, script, None, None, None) == sq.SQLITE_OK

query = "select planet, count from moons where count >= ? order by count"
status, statement = sq.sqlite3_prepare_v2(database, query, -1, None)
assert status == sq.SQLITE_OK
sq.sqlite3_bind_int(statement, 1, 1)
rows = []
while sq.sqlite3_step(statement) == sq.SQLITE_ROW:
    rows.append((sq.sqlite3_column_text(statement, 0), sq.sqlite3_column_int64(statement, 1)))
sq.sqlite3_finalize(statement)
assert sq.sqlite3_close(database) == sq.SQLITE_OK

assert rows == [("Earth", 1), ("Mars", 2)]
print(rows)
