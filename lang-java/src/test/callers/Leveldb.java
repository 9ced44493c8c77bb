public class Leveldb {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    Options options = new Options();
    options.setCreate_if_missing(true);
    SWIGTYPE_p_p_leveldb__DB opened = m.new_DBCell();
    Checks.same("OK", DB.Open(options, "store", opened).ToString());
    DB store = m.DBCell_take(opened);
    Checks.same(true, store.Put(new WriteOptions(), "key", "value").ok());
    SWIGTYPE_p_std__string found = m.new_StringCell();
    Checks.same(true, store.Get(new ReadOptions(), "key", found).ok());
    Checks.same("value", m.StringCell_value(found));
  }
}
