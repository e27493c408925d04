package org.knapcount.internal.text.notation;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/** Writes a whole number in full. An exact curve has millions, and the JDK's way is the slower. */
public final class Digits {
  /** Beyond this the JDK's divide and conquer wins. */
  private static final int MOST_BITS = 1 << 13;

  private static final int GROUP = 1_000_000_000;
  private static final int GROUP_DIGITS = 9;

  private Digits() {}

  /** Returns what {@link BigDecimal#toPlainString} does. */
  public static String plain(BigDecimal value) {
    if (value.scale() != 0
        || value.signum() <= 0
        || value.unscaledValue().bitLength() > MOST_BITS) {
      return value.toPlainString();
    }
    byte[] bytes = value.unscaledValue().toByteArray();
    int[] words = new int[(bytes.length + 3) / 4];
    for (int i = 0; i < bytes.length; i++) {
      words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xff) << (8 * (i % 4));
    }
    byte[] text = new byte[10 * words.length + 2 * GROUP_DIGITS];
    int start = text.length;
    for (int used = words.length; used > 0; used -= words[used - 1] == 0 ? 1 : 0) {
      int group = divide(words, used);
      for (int digit = 0; digit < GROUP_DIGITS; digit++, group /= 10) {
        text[--start] = (byte) ('0' + group % 10);
      }
    }
    while (text[start] == '0') {
      start++;
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }

  /** Divides the lowest words, least significant first, by a group, and returns the remainder. */
  private static int divide(int[] words, int used) {
    long rest = 0;
    for (int i = used - 1; i >= 0; i--) {
      long both = rest << Integer.SIZE | Integer.toUnsignedLong(words[i]);
      long quotient = both / GROUP;
      words[i] = (int) quotient;
      rest = both - quotient * GROUP;
    }
    return (int) rest;
  }
}
