package org.risplanner.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text in the encodings that editors save it in. */
public final class TextFiles {
  private static final int MOST_MEGABYTES = 16;

  private TextFiles() {}

  public static String read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(stream);
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  public static String read(InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes((MOST_MEGABYTES << 20) + 1);
    FileErrors.checkSize("The file", bytes.length, MOST_MEGABYTES);
    return text(bytes);
  }

  /** Without any byte-order mark. */
  public static String text(byte[] bytes) {
    String text = decode(bytes);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** UTF-16 if it is marked or begins as ASCII does in it; UTF-8 if valid; else Windows-1252. */
  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
      if (mark == 0xFFFE || bytes[1] == 0) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if (mark == 0xFEFF || bytes[0] == 0) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
