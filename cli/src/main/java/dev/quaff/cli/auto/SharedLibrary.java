package dev.quaff.cli.auto;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;

/** Reads the names that a 64-bit ELF library exports. */
final class SharedLibrary {
  private static final int MAGIC = 0x7f454c46;
  private static final int DYNAMIC_SYMBOLS = 11;
  private static final int SECTION_SIZE = 64;
  private static final int SYMBOL_SIZE = 24;

  private SharedLibrary() {}

  /** The qualified names, without parameters. There are none if the file is no such library. */
  static Set<String> exports(Path path) {
    Set<String> names = new HashSet<>();
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      if (file.getInt(0) != MAGIC || file.get(4) != 2) {
        return names;
      }
      file.order(file.get(5) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int sections = Math.toIntExact(file.getLong(0x28));
      for (int index = 0; index < file.getShort(0x3c); index++) {
        int section = sections + index * SECTION_SIZE;
        if (file.getInt(section + 4) == DYNAMIC_SYMBOLS) {
          int texts =
              Math.toIntExact(
                  file.getLong(sections + file.getInt(section + 40) * SECTION_SIZE + 24));
          int start = Math.toIntExact(file.getLong(section + 24));
          for (int symbol = start;
              symbol < start + file.getLong(section + 32);
              symbol += SYMBOL_SIZE) {
            if (file.getShort(symbol + 6) != 0) {
              names.add(qualifiedName(text(file, texts + file.getInt(symbol))));
            }
          }
        }
      }
      return names;
    } catch (IOException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      return Set.of();
    }
  }

  private static String text(ByteBuffer file, int start) {
    int end = start;
    while (file.get(end) != 0) {
      end++;
    }
    return StandardCharsets.UTF_8.decode(file.slice(start, end - start)).toString();
  }

  /**
   * Undoes the Itanium ABI's mangling, for a name that has no operator and no template argument.
   */
  static String qualifiedName(String symbol) {
    if (!symbol.startsWith("_Z")) {
      return symbol;
    }
    boolean nested = symbol.startsWith("_ZN");
    int at = nested ? 3 : 2;
    while (nested && at < symbol.length() && "KVRO".indexOf(symbol.charAt(at)) >= 0) {
      at++;
    }
    StringJoiner name = new StringJoiner("::");
    String last = "";
    while (at < symbol.length() && (nested || last.isEmpty())) {
      boolean isTag = symbol.charAt(at) == 'B';
      int digits = isTag ? at + 1 : at;
      int end = digits;
      while (end < symbol.length() && end < digits + 4 && Character.isDigit(symbol.charAt(end))) {
        end++;
      }
      if (end == digits) {
        char kind = symbol.charAt(at);
        return kind == 'E'
            ? name.toString()
            : kind == 'C' || kind == 'D'
                ? name.add((kind == 'D' ? "~" : "") + last).toString()
                : symbol;
      }
      at = Math.min(symbol.length(), end + Integer.parseInt(symbol.substring(digits, end)));
      if (!isTag) {
        last = symbol.substring(end, at);
        name.add(last);
      }
    }
    return name.toString();
  }
}
