package dev.sheaf.table.typed;

import dev.sheaf.table.typed.TypedNumber.Punctuation;
import dev.sheaf.workbook.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of numbers. Text is a number wholly or not at all. */
final class NumberScanner {
  /** Currency signs with letters. Those of one character are told by their Unicode category. */
  private static final List<String> CURRENCIES =
      List.of(
          "us$", "r$", "a$", "au$", "c$", "ca$", "hk$", "nz$", "s$", "usd", "eur", "gbp", "chf",
          "jpy", "cny", "inr", "kr.", "kr", "zł", "kč", "円", "元", "원");

  private final TextCursor text = new TextCursor();
  private final TypedNumber number = new TypedNumber();
  private boolean isSigned;

  /** The number that trimmed text spells, valid until the next call, or null. */
  @Nullable TypedNumber scan(Utf8 source, Separators separators, boolean mayGroup) {
    if (!text.start(source) || text.digitCount() == 0) {
      return null;
    }
    number.clear();
    isSigned = false;
    boolean hasPlus = false;
    boolean isBracketed = false;
    while (!TextCursor.isDigit(text.peek()) && text.peek() != separators.decimal()) {
      if (takeSign('+')) {
        hasPlus = true;
      } else if (takeSign('(')) {
        isBracketed = true;
        number.isDressed = true;
      } else if (!takeSign('-') && !takeUnit()) {
        return null;
      }
      text.skipSpaces();
    }
    if (!takeDigits(separators, mayGroup)) {
      return null;
    }
    // As a telephone number has.
    number.isCode |= hasPlus && number.isWhole;
    while (!text.atEnd()) {
      text.skipSpaces();
      number.isDressed = true;
      if (isBracketed && text.take(')')) {
        isBracketed = false;
      } else if (!takeSign('-') && !takeUnit()) {
        return null;
      }
    }
    if (number.isPercentage) {
      number.scale += 2;
      number.isWhole = false;
    }
    return isBracketed ? null : number;
  }

  private boolean takeSign(char sign) {
    if (isSigned || !text.take(sign)) {
      return false;
    }
    isSigned = true;
    number.isNegative = sign != '+';
    return true;
  }

  private boolean takeUnit() {
    if (number.isPercentage || number.hasCurrency) {
      return false;
    }
    number.isDressed = true;
    number.isPercentage = text.take('%');
    number.hasCurrency = !number.isPercentage && takeCurrency();
    return number.isPercentage || number.hasCurrency;
  }

  private boolean takeCurrency() {
    char sign = text.peek();
    if (Character.getType(sign) == Character.CURRENCY_SYMBOL) {
      // Cents are another unit than the amounts around them.
      return sign != '¢' && sign != '￠' && text.take(sign);
    }
    for (String currency : CURRENCIES) {
      if (text.take(currency)) {
        return true;
      }
    }
    return false;
  }

  private boolean takeDigits(Separators separators, boolean mayGroup) {
    boolean startsWithZero = text.peek() == '0';
    int leading = takeRun();
    number.isCode = startsWithZero && leading > 1;
    boolean mayStartGroups = leading >= 1 && leading <= 3 && !startsWithZero;
    char mark = text.peek();
    int groups = 0;
    // A space groups digits in any locale, since it can mean nothing else.
    if ((separators.groupsWith(mark) || mark == ' ') && TextCursor.isDigit(text.peek(1))) {
      groups = mayGroup && mayStartGroups ? takeGroups(mark, leading, separators.hasLakhs()) : 0;
      if (groups == 0) {
        return false;
      }
      number.isDressed |= !separators.groupsWith(mark);
    }
    boolean hasPoint = text.take(separators.decimal());
    if (hasPoint) {
      number.scale = takeRun();
      number.isWhole = false;
      // As an ordinal has.
      number.isCode |= number.scale == 0;
    }
    if (leading + number.scale == 0) {
      return false;
    }
    boolean hasExponent = takeExponent(hasPoint);
    if (hasPoint || (groups > 0 && mark != ' ')) {
      boolean hasOneMarkBeforeThree =
          hasPoint ? groups == 0 && number.scale == 3 && mayStartGroups : groups == 1;
      number.punctuation =
          hasOneMarkBeforeThree && !hasExponent ? Punctuation.TWO_WAYS : Punctuation.ONE_WAY;
    }
    return true;
  }

  /** The count of groups, or 0 if they have the wrong sizes. */
  private int takeGroups(char mark, int leading, boolean hasLakhs) {
    int groups = 0;
    int pairs = 0;
    int size = 0;
    while (text.peek() == mark && TextCursor.isDigit(text.peek(1))) {
      text.next();
      size = takeRun();
      if (size != 2 && size != 3) {
        return 0;
      }
      groups++;
      pairs += size == 2 ? 1 : 0;
    }
    return size == 3 && (pairs == 0 || (hasLakhs && leading <= 2 && pairs == groups - 1))
        ? groups
        : 0;
  }

  private boolean takeExponent(boolean hasPoint) {
    int start = text.position();
    if (!text.take('e') && !text.take('E')) {
      return false;
    }
    boolean isNegative = text.take('-');
    boolean hasSign = isNegative || text.take('+');
    int exponent = (int) text.number(1, 3);
    if (exponent < 0) {
      text.moveTo(start);
      return false;
    }
    number.scale += isNegative ? exponent : -exponent;
    number.isWhole = false;
    // Part numbers and gene names look like 1E5.
    number.isCode |= !hasPoint && !hasSign;
    return true;
  }

  private int takeRun() {
    int count = 0;
    for (; TextCursor.isDigit(text.peek()); count++) {
      number.addDigit(text.next());
    }
    return count;
  }
}
