package dev.lorax.tests.random.model;

/** Operators and functions on numbers and characters. Each works in the widest type, and then narrows. */
final class Arithmetic {
    private Arithmetic() {}

    private static Number number(Object value) {
        return value instanceof Character unit ? Integer.valueOf(unit) : (Number) value;
    }

    static Object convert(Object value, String type) {
        Number number = number(value);
        return switch (type) {
            case "int", "Integer" -> Integer.valueOf(number.intValue());
            case "long", "Long" -> Long.valueOf(number.longValue());
            case "float", "Float" -> Float.valueOf(number.floatValue());
            case "double", "Double" -> Double.valueOf(number.doubleValue());
            default -> Character.valueOf((char) number.intValue());
        };
    }

    static boolean isFloating(Object value) {
        return value instanceof Float || value instanceof Double;
    }

    private static Object like(Object model, Object value) {
        return convert(value, model.getClass().getSimpleName());
    }

    static Object negate(Object a) {
        return apply("*", a, -1);
    }

    static Object abs(Object a) {
        return isFloating(a)
                ? like(a, Math.abs(number(a).doubleValue()))
                : like(a, Math.abs(number(a).longValue()));
    }

    static Object apply(String operator, Object a, Object b) {
        if (a instanceof Integer narrow && operator.matches("[<>]+")) {
            // The distance is taken modulo 32, and no sign comes in from the upper half.
            long wide = operator.equals(">>>") ? Integer.toUnsignedLong(narrow) : narrow;
            return (int) integral(operator, wide, number(b).longValue() & 31);
        }
        return isFloating(a)
                ? like(a, floating(operator, number(a).doubleValue(), number(b).doubleValue()))
                : like(a, integral(operator, number(a).longValue(), number(b).longValue()));
    }

    private static double floating(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "min" -> Math.min(a, b);
            case "max" -> Math.max(a, b);
            default -> throw new IllegalArgumentException(operator);
        };
    }

    private static long integral(String operator, long a, long b) {
        Stop.faultIf(b == 0 && (operator.equals("/") || operator.equals("mod")));
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "mod" -> a % b;
            case "&" -> a & b;
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case ">>>" -> a >>> b;
            case "min" -> Math.min(a, b);
            case "max" -> Math.max(a, b);
            default -> throw new IllegalArgumentException(operator);
        };
    }

    static boolean holds(String comparison, double a, double b) {
        return switch (comparison) {
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            case "==" -> a == b;
            default -> a != b;
        };
    }
}
