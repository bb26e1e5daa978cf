package dev.graft.mapping;

import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import org.jspecify.annotations.Nullable;

/**
 * How a value gets its type.
 *
 * @param type what it is read as; null for its natural type
 * @param declared what it must then be fitted to, where that is another type
 */
record Conversion(
    @Nullable Type type, @Nullable Type declared, ValueFormat format, @Nullable String split) {
  static final Conversion NATURAL = to(null);

  static Conversion to(@Nullable Type type) {
    return new Conversion(type, null, ValueFormat.DEFAULT, null);
  }

  /**
   * Joins what a property says with what the schema declares.
   *
   * @param strict whether every row has this declaration, so that a mismatch is a mapping error
   */
  static Conversion of(
      PropertySpec property, @Nullable Type declared, ValueFormat source, boolean strict) {
    Type given = property.type();
    Setting split = property.split();
    if (given == null && declared == null && split != null) {
      given = Type.listOf(Type.STRING);
    }
    if (strict && given != null && declared != null && !canFit(given, declared)) {
      throw property
          .place()
          .mistake(
              "%s has type %s, which cannot fit the declared %s; leave the type out here"
                  .formatted(property.subject(), given, declared));
    }
    boolean direct = given == null || declared == null || isWithin(declared, given);
    Type type = direct && declared != null ? declared : given;
    boolean checked = strict || property.type() != null;
    if (checked && split != null && type != null && type.base() != ValueType.LIST) {
      throw split.mistake("makes a list, but the type is " + type + "; use list<" + type + ">");
    }
    String pattern = pattern(property.format(), type, checked);
    return new Conversion(
        type,
        direct ? null : declared,
        new ValueFormat(pattern, source.decimalMark(), source.zone()),
        split == null ? null : split.name());
  }

  private static @Nullable String pattern(
      @Nullable Setting format, @Nullable Type type, boolean strict) {
    if (format == null || (!strict && (type == null || !isMoment(type)))) {
      return null;
    }
    if (type == null) {
      throw format.mistake("needs a type beside it: date, time, datetime or timestamp");
    }
    String mistake = ValueFormat.mistakeIn(format.name(), type);
    if (mistake != null) {
      throw format.place().mistake(mistake);
    }
    return format.name();
  }

  private static boolean isMoment(Type type) {
    Type item = type.item();
    return switch (type.base()) {
      case DATE, TIME, DATETIME, TIMESTAMP -> true;
      default -> item != null && isMoment(item);
    };
  }

  private static boolean canFit(Type given, Type declared) {
    Type givenItem = given.item();
    Type declaredItem = declared.item();
    if (givenItem != null && declaredItem != null) {
      return canFit(givenItem, declaredItem);
    }
    ValueType target = declared.base();
    boolean widens = given.base().isNumber() && target.isNumber() && target != ValueType.INT;
    return given.base() == target || widens || target == ValueType.JSON;
  }

  /** Whether reading as the narrow type alone gives what reading as both would. */
  private static boolean isWithin(Type narrow, Type wide) {
    Type narrowItem = narrow.item();
    Type wideItem = wide.item();
    if (narrowItem != null && wideItem != null) {
      return isWithin(narrowItem, wideItem);
    }
    if (wideItem != null) {
      return false;
    }
    boolean smaller = wide.size() == 0 || (narrow.size() > 0 && narrow.size() <= wide.size());
    return narrow.base() == wide.base() && smaller;
  }

  /** The type of the result, or null if it depends on the value. */
  @Nullable Type result() {
    return declared == null ? type : declared;
  }

  /** The conversion of a list's items. */
  Conversion ofItems() {
    return new Conversion(type == null ? null : type.item(), null, format, null);
  }

  Conversion withFormat(ValueFormat other) {
    return new Conversion(type, declared, other, split);
  }
}
