package dev.graft.mapping.guess;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column's values show about being dates or times. */
final class MomentEvidence {
  private static final Pattern DAY_AND_MONTH = Pattern.compile("\\d\\d?([/-])\\d\\d?\\1\\d{4}(.*)");
  private static final Pattern SHORT_YEAR = Pattern.compile("\\d\\d?/\\d\\d?/\\d\\d( .*)?");
  private static final Pattern MOMENT = Pattern.compile("(?=.*\\d)(?=.*[^\\d]).{4,60}");

  private final List<Trial> unaided = new ArrayList<>();

  /** Day first and month first, if the first value leaves that open. */
  private final List<Trial> orders = new ArrayList<>();

  private boolean started;
  private boolean shortYear;

  void offer(Slice value, Bytes scratch) {
    if (!started) {
      start(value.toString());
    }
    for (int i = 0; i < unaided.size(); i++) {
      unaided.get(i).offer(value, scratch);
    }
    for (int i = 0; i < orders.size(); i++) {
      orders.get(i).offer(value, scratch);
    }
  }

  private void start(String first) {
    started = true;
    shortYear = SHORT_YEAR.matcher(first).matches();
    if (!MOMENT.matcher(first).matches()) {
      return;
    }
    boolean clock = first.indexOf(':') >= 0;
    unaided.add(new Trial(clock ? ValueType.TIME : ValueType.DATE));
    unaided.add(new Trial(ValueType.DATETIME));
    unaided.add(new Trial(ValueType.TIMESTAMP));
    Matcher date = DAY_AND_MONTH.matcher(first);
    if (date.matches()) {
      Type type = Type.of(clock ? ValueType.DATETIME : ValueType.DATE);
      String time = clock ? clockPattern(date.group(2)) : "";
      for (String order : List.of("dd/MM/yyyy", "MM/dd/yyyy")) {
        orders.add(new Trial(type, order.replace("/", date.group(1)) + time, '\0'));
      }
    }
  }

  private static String clockPattern(String time) {
    String minutes = time.indexOf(':') == time.lastIndexOf(':') ? ":mm" : ":mm:ss";
    return time.toUpperCase(Locale.ROOT).endsWith("M") ? " hh" + minutes + " a" : " HH" + minutes;
  }

  /** Null if they are neither dates nor times. */
  @Nullable Typing typing() {
    List<Trial> held = orders.stream().filter(Trial::holds).toList();
    if (held.size() > 1) {
      return Typing.text(
          "no value tells day from month; write {type: %s, format: \"%s\"}, or \"%s\""
              .formatted(
                  held.get(0).type, held.get(0).format.pattern(), held.get(1).format.pattern()));
    }
    if (shortYear) {
      return Typing.text("dates with two-digit years? Write {type: date, format: dd/MM/yy} or so");
    }
    return Stream.concat(held.stream(), unaided.stream().filter(Trial::holds))
        .findFirst()
        .map(trial -> new Typing(trial.type.toString(), trial.format.pattern(), null))
        .orElse(null);
  }
}
