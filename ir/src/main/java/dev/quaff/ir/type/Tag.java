package dev.quaff.ir.type;

/** The keyword before a class or enumeration name. */
public enum Tag {
  NONE(""),
  STRUCT("struct"),
  UNION("union"),
  CLASS("class"),
  ENUM("enum");

  private final String keyword;

  Tag(String keyword) {
    this.keyword = keyword;
  }

  public String keyword() {
    return keyword;
  }
}
