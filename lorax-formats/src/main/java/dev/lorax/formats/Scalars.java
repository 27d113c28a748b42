package dev.lorax.formats;

import dev.lorax.runtime.Text;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns text into the value of a record's component. */
final class Scalars {
    /** Each throws if the number does not fit. */
    private static final Map<Class<?>, Function<String, Object>> NUMBERS = Map.of(
            Byte.class, text -> new BigDecimal(text).byteValueExact(),
            Short.class, text -> new BigDecimal(text).shortValueExact(),
            Integer.class, text -> new BigDecimal(text).intValueExact(),
            Long.class, text -> new BigDecimal(text).longValueExact(),
            Float.class, Float::valueOf,
            Double.class, Double::valueOf,
            BigDecimal.class, BigDecimal::new);

    private static final Map<Class<?>, Class<?>> BOXES = Map.of(
            byte.class, Byte.class,
            short.class, Short.class,
            int.class, Integer.class,
            long.class, Long.class,
            float.class, Float.class,
            double.class, Double.class,
            char.class, Character.class,
            boolean.class, Boolean.class);

    private static final Set<String> NOTHING =
            Set.of("", "null", "(null)", "nil", "none", "na", "n/a", "#n/a", "\\n", "-");
    private static final Set<String> TRUE = Set.of("true", "t", "yes", "y", "1");
    private static final Set<String> FALSE = Set.of("false", "f", "no", "n", "0");
    private static final Map<String, String> NOT_FINITE = Map.of(
            "nan", "NaN", "inf", "Infinity", "infinity", "Infinity", "-inf", "-Infinity", "-infinity", "-Infinity");

    /** Converting takes time in the square of the length. */
    private static final int LONGEST_NUMBER = 1000;

    /** Rewrites a number as Java writes it. */
    interface Spelling {
        String plain(String number) throws BadValue;
    }

    private Scalars() {}

    static boolean canParse(Class<?> type) {
        return BOXES.containsKey(type) || BOXES.containsValue(type) || isNumber(type) || isText(type) || type.isEnum();
    }

    static boolean isNumber(Class<?> type) {
        return NUMBERS.containsKey(BOXES.getOrDefault(type, type));
    }

    static boolean isWhole(Class<?> type) {
        Class<?> box = BOXES.getOrDefault(type, type);
        return box == Byte.class || box == Short.class || box == Integer.class || box == Long.class;
    }

    private static boolean isText(Class<?> type) {
        return type == String.class || type == Text.class;
    }

    /** Whether this is one of the ways in which databases and spreadsheets write that there is no value. */
    static boolean meansNothing(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The value of a component for which there is no text. */
    static @Nullable Object absent(Class<?> type) throws BadValue {
        if (type.isEnum()) {
            throw notAmong(type);
        } else if (isText(type)) {
            return type == Text.class ? Text.of("") : "";
        }
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    static @Nullable Object parse(String text, Class<?> type, Spelling spelling) throws BadValue {
        Class<?> box = BOXES.getOrDefault(type, type);
        if (isText(type)) {
            return type == Text.class ? Text.of(text) : text;
        } else if (type.isEnum()) {
            return constant(text, type);
        } else if (box == Character.class && text.length() == 1) {
            return text.charAt(0);
        }
        String bare = text.strip();
        // "n/a" is not 0, but a type that has null can say it.
        if (type.isPrimitive() ? bare.isEmpty() : meansNothing(bare)) {
            return absent(type);
        } else if (box == Character.class) {
            throw new BadValue("is not one character");
        }
        return box == Boolean.class ? (Object) truth(bare) : number(spelling.plain(bare), box);
    }

    private static boolean truth(String text) throws BadValue {
        String word = text.toLowerCase(Locale.ROOT);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw new BadValue("is not true or false");
        }
        return TRUE.contains(word);
    }

    @SuppressWarnings("NullAway") // canParse has passed the type.
    private static Object number(String text, Class<?> box) throws BadValue {
        String notFinite = NOT_FINITE.get(text.toLowerCase(Locale.ROOT));
        if ((box == Double.class || box == Float.class) && notFinite != null) {
            return NUMBERS.get(box).apply(notFinite);
        } else if (text.length() > LONGEST_NUMBER || !Decimals.isPlain(text)) {
            throw new BadValue("is not a number");
        }
        try {
            Object number = NUMBERS.get(box).apply(text);
            if (!(number instanceof Double || number instanceof Float)
                    || Double.isFinite(((Number) number).doubleValue())) {
                return number;
            }
        } catch (ArithmeticException | NumberFormatException unfit) {
            double value = Double.parseDouble(text);
            if (isWhole(box) && Double.isFinite(value) && value % 1 != 0) {
                throw new BadValue("is not a whole number");
            }
        }
        throw new BadValue("is out of range for "
                + MethodType.methodType(box).unwrap().returnType().getSimpleName());
    }

    private static Object constant(String text, Class<?> type) throws BadValue {
        Object[] constants = type.getEnumConstants();
        for (Object constant : constants) {
            if (Fields.text(constant).equals(text)) {
                return constant;
            }
        }
        String key = Names.key(text);
        List<Object> alike = Arrays.stream(constants)
                .filter(constant -> Names.key(Fields.text(constant)).equals(key))
                .toList();
        if (alike.size() != 1) {
            throw notAmong(type);
        }
        return alike.get(0);
    }

    private static BadValue notAmong(Class<?> type) {
        return new BadValue("is not one of "
                + Excerpt.ofAll(
                        Arrays.stream(type.getEnumConstants()).map(Fields::text).toList()));
    }
}
