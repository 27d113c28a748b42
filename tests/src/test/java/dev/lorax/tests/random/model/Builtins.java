package dev.lorax.tests.random.model;

import static dev.lorax.tests.random.ast.Type.DOUBLE;
import static dev.lorax.tests.random.ast.Type.FLOAT;
import static dev.lorax.tests.random.ast.Type.STRING;

import dev.lorax.tests.random.ast.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Operators and library functions, once their operands have values. */
final class Builtins {
    private Builtins() {}

    static Object apply(String name, Type on, List<Object> operands) {
        Object a = operands.get(0);
        Object b = operands.size() > 1 ? operands.get(1) : null;
        return switch (name) {
            case "+", "-", "*", "/", "mod", "min", "max", "&", "|", "^", "<<", ">>", ">>>" ->
                b == null && name.equals("-") ? Arithmetic.negate(a) : combine(name, a, b);
            case "<", "<=", ">", ">=", "==", "!=" -> compare(name, on, a, b);
            case "%%" -> combine("mod", a, b);
            case "~" -> combine("^", a, -1);
            case "(int)", "(long)", "(float)", "(double)", "(char)" ->
                Arithmetic.convert(a, name.substring(1, name.length() - 1));
            case "!" -> !(Boolean) a;
            case "compare" -> Data.compare(a, b);
            case "abs" -> Arithmetic.abs(a);
            case "sqrt" -> Math.sqrt((Double) a);
            case "int", "long", "float", "double", "char" -> Arithmetic.convert(a, name);
            case "string" -> Str.of(Display.of(a));

            case "compose", "flip", "curry", "uncurry" -> combinator(name, function(a), b);
            case "split" -> split(((Str) a).text(), ((Str) b).text());
            case "assert" -> {
                Stop.faultIf(!(Boolean) a);
                yield null;
            }
            case "exit" -> throw new Stop(Verdict.Ending.EARLY, (Integer) a);
            case "range" -> {
                Stop.undecidedIf((long) (Integer) b - (Integer) a > 100);
                yield new ArrayList<>(
                        IntStream.range((Integer) a, (Integer) b).boxed().toList());
            }
            default ->
                a instanceof List<?>
                        ? CollectionFunctions.onList(name, Data.cast(a), operands)
                        : a instanceof Map<?, ?>
                                ? CollectionFunctions.onDict(name, Data.cast(a), operands)
                                : TreeFunctions.apply(name, Str.tree(a), operands);
        };
    }

    static Callable function(Object value) {
        return Stop.faultIfNull((Callable) value);
    }

    static Object combine(String operator, Object a, Object b) {
        if (a instanceof Str != b instanceof Str) {
            return Str.of(joined(a) + joined(b));
        } else if (a instanceof Boolean truth && operator.length() == 1) {
            return Arithmetic.apply(operator, truth ? 1 : 0, (Boolean) b ? 1 : 0)
                    .equals(1);
        } else if (a instanceof Number || (a instanceof Character && operator.length() == 1)) {
            return Arithmetic.apply(operator, a, b);
        } else if (!operator.equals("+")) {
            // Which of two equal strings is given is left open.
            Stop.undecidedIf(Data.compare(a, b) == 0);
            return (Data.compare(a, b) < 0) == operator.equals("min") ? a : b;
        } else if (a instanceof Str string) {
            return Str.of(string.text() + ((Str) b).text());
        } else if (a instanceof List<?> items) {
            Stop.undecidedIf(items.size() > 200);
            return new ArrayList<>(
                    Stream.concat(items.stream(), ((List<?>) b).stream()).toList());
        }
        return TreeFunctions.sum(Node.copy((Node) a), Node.copy((Node) b));
    }

    private static String joined(Object value) {
        return value instanceof Str || value instanceof Character ? Display.text(value) : Display.of(value);
    }

    private static boolean compare(String operator, Type on, Object a, Object b) {
        if (on.equals(FLOAT) || on.equals(DOUBLE)) {
            return Arithmetic.holds(operator, ((Number) a).doubleValue(), ((Number) b).doubleValue());
        } else if (operator.equals("==") || operator.equals("!=")) {
            return Data.equal(a, b) == operator.equals("==");
        }
        return (on.is("tree") || on.equals(STRING))
                ? Arithmetic.holds(
                        operator,
                        Node.preorder(Str.tree(a)).size(),
                        Node.preorder(Str.tree(b)).size())
                : Arithmetic.holds(operator, Data.compare(a, b), 0);
    }

    private static Callable combinator(String name, Callable f, Object second) {
        Callable g = name.equals("compose") ? function(second) : null;
        return switch (name) {
            case "compose" -> x -> f.call(g.call(x));
            case "flip" -> x -> f.call(x[1], x[0]);
            case "curry" -> x -> (Callable) y -> f.call(x[0], y[0]);
            default -> x -> function(f.call(x[0])).call(x[1]);
        };
    }

    private static List<Str> split(String text, String separator) {
        Stop.undecidedIf(separator.isEmpty());
        return new ArrayList<>(Arrays.stream(text.split(Pattern.quote(separator), -1))
                .map(Str::of)
                .toList());
    }
}
