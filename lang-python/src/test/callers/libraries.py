"""Calls the library that the argument names, which -auto has wrapped."""
import binascii
import sys

import m


def zlib():
    assert m.zlibVersion() == m.ZLIB_VERSION
    assert m.crc32(0, b"abc", 3) == binascii.crc32(b"abc")
    packed, restored, size = bytearray(100), bytearray(50), m.new_UnsignedLongCell()
    m.UnsignedLongCell_assign(size, len(packed))
    assert m.compress(packed, size, b"a" * 50, 50) == m.Z_OK
    used = m.UnsignedLongCell_value(size)
    m.UnsignedLongCell_assign(size, len(restored))
    assert m.uncompress(restored, size, packed, used) == m.Z_OK and restored == b"a" * 50
    assert not hasattr(m, "getpid"), "unistd.h is the system's"


def sqlite():
    opened, prepared = m.new_Sqlite3Cell(), m.new_Sqlite3StmtCell()
    assert m.sqlite3_open(":memory:", opened) == m.SQLITE_OK
    assert m.sqlite3_prepare_v2(m.Sqlite3Cell_value(opened), "select 6 * 7, 'ab'", -1, prepared, None) == m.SQLITE_OK
    statement = m.Sqlite3StmtCell_value(prepared)
    assert m.sqlite3_step(statement) == m.SQLITE_ROW and m.sqlite3_column_int(statement, 0) == 42
    assert m.cdata(m.sqlite3_column_text(statement, 1), 2) == "ab"


def png():
    assert m.png_access_version_number() == m.PNG_LIBPNG_VER
    assert m.png_sig_cmp(b"\x89PNG\r\n\x1a\n", 0, 8) == 0 and m.png_sig_cmp(b"GIF89a..", 0, 8) != 0


def tinyxml():
    document = m.XMLDocument()
    assert document.Parse("<a x='3'>text</a>") == m.XML_SUCCESS
    assert (document.RootElement().IntAttribute("x"), document.RootElement().GetText()) == (3, "text")


def pugixml():
    document = m.xml_document()
    assert document.load_string("<a x='3'><b/><b/></a>")
    assert document.child("a").attribute("x").as_int() == 3 and document.select_nodes("//b").size() == 2


def jsoncpp():
    value = m.Value()
    assert m.Reader().parse('{"a": [1, "two"]}', value)
    assert value.getMemberNames() == ("a",) and value["a"][1].asString() == "two"
    assert m.Value.__iter__ is None


def leveldb():
    options, opened, found = m.Options(), m.new_DBCell(), m.new_StringCell()
    options.create_if_missing = True
    assert m.DB.Open(options, "store", opened).ToString() == "OK"
    store = m.DBCell_take(opened)
    assert store.Put(m.WriteOptions(), "key", "value").ok()
    assert store.Get(m.ReadOptions(), "key", found).ok() and m.StringCell_value(found) == "value"
    assert store.Get(m.ReadOptions(), "other", found).IsNotFound()


def yaml():
    node = m.Load("a: [1, 2]")
    assert node.IsMap() and m.Dump(node) == "a: [1, 2]"
    assert [each.Scalar() for each in m.LoadAll("a\n---\nb")] == ["a", "b"]


def re2():
    pattern = m.RE2("a(?P<more>b+)")
    assert pattern.ok() and dict(pattern.NamedCapturingGroups()) == {"more": 1}
    assert m.RE2.FullMatchN("abb", pattern, None, 0) and not m.RE2.FullMatchN("b", pattern, None, 0)
    assert m.RE2.QuoteMeta("a.b") == "a\\.b"


def fmt():
    assert m.format_int(-42).str() == "-42"


globals()[sys.argv[1]]()
