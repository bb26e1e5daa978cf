package dev.graft.graph;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How many of something a run may have: a count, or a percentage of a whole. */
public record Allowance(BigDecimal amount, boolean percent) {
  public static final Allowance NONE = new Allowance(BigDecimal.ZERO, false);

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** Reads "25" or "0.5%"; null if the text is neither. */
  public static @Nullable Allowance parse(String text) {
    if (text.matches("[0-9]{1,18}")) {
      return new Allowance(new BigDecimal(text), false);
    }
    if (text.matches("[0-9]{1,9}(\\.[0-9]{1,9})? ?%")) {
      return new Allowance(new BigDecimal(text.substring(0, text.length() - 1).strip()), true);
    }
    return null;
  }

  public boolean allows(long count, long whole) {
    BigDecimal counted = BigDecimal.valueOf(count);
    return percent
        ? counted.multiply(HUNDRED).compareTo(amount.multiply(BigDecimal.valueOf(whole))) <= 0
        : counted.compareTo(amount) <= 0;
  }

  @Override
  public String toString() {
    return amount.toPlainString() + (percent ? "%" : "");
  }
}
