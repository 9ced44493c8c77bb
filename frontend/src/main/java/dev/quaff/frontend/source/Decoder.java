package dev.quaff.frontend.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text. This is the one place where encodings and line ends matter. */
public final class Decoder {
  private Decoder() {}

  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      // Source text has no NUL, so one in the first two bytes is half of an ASCII character.
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      } else if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
