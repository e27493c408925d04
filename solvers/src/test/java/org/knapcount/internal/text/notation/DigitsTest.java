package org.knapcount.internal.text.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class DigitsTest {
  private static void assertSame(BigInteger value) {
    assertEquals(value.toString(), Digits.plain(new BigDecimal(value)));
  }

  @Property(tries = 300, seed = "1")
  void anyNumberIsWrittenAsTheJdkWritesIt(@ForAll @Size(min = 1, max = 1100) byte[] bytes) {
    assertSame(new BigInteger(1, bytes));
    assertSame(new BigInteger(bytes));
  }

  @Example
  void soAreTheNumbersAroundEachPower() {
    for (int power = 0; power < 400; power++) {
      for (BigInteger base : new BigInteger[] {BigInteger.TWO, BigInteger.TEN}) {
        assertSame(base.pow(power));
        assertSame(base.pow(power).subtract(BigInteger.ONE));
      }
    }
  }
}
