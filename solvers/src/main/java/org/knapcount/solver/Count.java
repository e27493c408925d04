package org.knapcount.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.knapcount.internal.text.notation.Digits;
import org.knapcount.internal.text.notation.Scientific;

/**
 * A bracket on a count: {@code lower} ≤ true count ≤ {@code upper}. An exact count has equal ends.
 * The ends can have millions of digits behind a short mantissa, so compare and multiply them
 * freely, but add them only under a {@link MathContext}. Two counts are equal if their ends are
 * equal as numbers.
 *
 * @param lower at most the true count
 * @param upper at least the true count
 */
public record Count(BigDecimal lower, BigDecimal upper) {
  private static final int DIGITS = 12;
  private static final MathContext DOWN = new MathContext(DIGITS, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(DIGITS, RoundingMode.CEILING);

  /**
   * Checks the ends.
   *
   * @throws IllegalArgumentException unless 0 ≤ lower ≤ upper
   */
  public Count {
    if (lower.signum() < 0 || compare(lower, upper) > 0) {
      throw new IllegalArgumentException("not a bracket: " + lower + " to " + upper);
    }
  }

  /**
   * Returns the bracket whose ends are both the given count.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public static Count exactly(BigInteger count) {
    BigDecimal value = new BigDecimal(count);
    return new Count(value, value);
  }

  /**
   * Returns a bracket on an integer that lies between the given bounds. The ends are rounded
   * outward to 12 digits, which moves each by at most 10<sup>-11</sup> of itself, and then inward
   * to integers, which can make a small count exact.
   *
   * @throws IllegalArgumentException if no integer of 0 or more lies between the bounds
   */
  public static Count between(BigDecimal lower, BigDecimal upper) {
    return new Count(
        whole(lower.round(DOWN), RoundingMode.CEILING), whole(upper.round(UP), RoundingMode.FLOOR));
  }

  private static BigDecimal whole(BigDecimal value, RoundingMode mode) {
    return value.scale() > 0 ? value.setScale(0, mode) : value;
  }

  /** Returns whether the two ends agree. */
  public boolean isExact() {
    return compare(lower, upper) == 0;
  }

  /** {@link BigDecimal} would count the digits of both first, which takes a power of ten. */
  private static int compare(BigDecimal a, BigDecimal b) {
    return a.scale() == b.scale() ? a.unscaledValue().compareTo(b.unscaledValue()) : a.compareTo(b);
  }

  /**
   * Returns the count itself.
   *
   * @throws ArithmeticException if the count is not exact
   */
  public BigInteger toBigIntegerExact() {
    if (!isExact()) {
      throw new ArithmeticException("the count is not exact: it lies " + this);
    }
    return lower.toBigIntegerExact();
  }

  /** Returns whether the bracket holds the given count; it holds no negative one. */
  public boolean contains(BigInteger count) {
    return count.signum() >= 0 && overlaps(exactly(count));
  }

  /** Returns whether both brackets can be true of one count. */
  public boolean overlaps(Count other) {
    return lower.compareTo(other.upper) <= 0 && other.lower.compareTo(upper) <= 0;
  }

  /**
   * Returns whether upper ≤ (1+ε)·lower, in exact arithmetic.
   *
   * @throws IllegalArgumentException if ε is infinite or NaN
   */
  public boolean isWithin(double epsilon) {
    return upper.compareTo(lower.multiply(BigDecimal.ONE.add(new BigDecimal(epsilon)))) <= 0;
  }

  /**
   * Returns the bracket on this count times a factor; an exact count stays exact.
   *
   * @throws IllegalArgumentException if the product is negative
   */
  public Count times(BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return this;
    }
    BigDecimal by = new BigDecimal(factor);
    BigDecimal low = lower.multiply(by);
    return isExact() ? new Count(low, low) : between(low, upper.multiply(by));
  }

  /** Returns the lower end as a full integer when exact, else in scientific notation. */
  public String lowerText() {
    return text(lower, DOWN);
  }

  /** Returns the upper end as a full integer when exact, else in scientific notation. */
  public String upperText() {
    return text(upper, UP);
  }

  private String text(BigDecimal end, MathContext outward) {
    if (isExact()) {
      return Digits.plain(end);
    }
    return Scientific.signed(end.round(outward).stripTrailingZeros());
  }

  @Override
  @SuppressWarnings("exports") // JSpecify stays off users' module paths.
  public boolean equals(@Nullable Object other) {
    return other instanceof Count that
        && compare(lower, that.lower) == 0
        && compare(upper, that.upper) == 0;
  }

  /** Rounds first, since stripping the zeros of a million digits takes quadratic time. */
  @Override
  public int hashCode() {
    return 31 * lower.round(DOWN).stripTrailingZeros().hashCode()
        + upper.round(DOWN).stripTrailingZeros().hashCode();
  }

  @Override
  public String toString() {
    return isExact() ? lowerText() : "between " + lowerText() + " and " + upperText();
  }
}
