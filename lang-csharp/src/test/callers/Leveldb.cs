using static Checks;

static class Leveldb {
  static void Main() {
    var opened = m.new_DBCell();
    Same("OK", DB.Open(new Options { create_if_missing = true }, "store", opened).ToString());
    DB store = m.DBCell_take(opened);
    Same(true, store.Put(new WriteOptions(), "key", "value").ok());
    var found = m.new_StringCell();
    Same(true, store.Get(new ReadOptions(), "key", found).ok());
    Same("value", m.StringCell_value(found));
  }
}
