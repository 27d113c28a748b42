package dev.lorax.tests.random.calls;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes functions that call the JDK. It knows erased types only and guesses the rest, so Lorax refuses many of them.
 * They are compiled, never run.
 */
public final class CallGenerator {
    /** What the functions may use. */
    public static final String PRELUDE = "record Pet(string name, int age); <T> T same(T x) { return x; } "
            + "<T> list<T> both(T a, T b) { return {a, b}; } <A, B> B pass(A x, func<B(A)> f) { return f(x); }";

    private static final int DEEPEST = 3;

    /** Where inference, wildcards and overloads are thickest. */
    private static final List<Class<?>> FAVOURITES = List.of(
            List.class,
            Map.class,
            Map.Entry.class,
            Set.class,
            Stream.class,
            IntStream.class,
            Collectors.class,
            Optional.class,
            Comparator.class,
            Collections.class,
            Arrays.class,
            Objects.class,
            Class.class,
            Function.class,
            CompletableFuture.class,
            String.class,
            StringBuilder.class,
            ArrayList.class,
            TreeMap.class);

    private static final List<String> TYPE_ARGUMENTS = List.of(
            "int",
            "String",
            "String",
            "string",
            "Object",
            "Object",
            "Number",
            "double",
            "Pet",
            "list<int>",
            "Class",
            "tree<int>",
            "tuple<int, string>",
            "java.util.List",
            "T",
            "Byte",
            "java.time.DayOfWeek");

    private static final List<String> PLAIN_VALUES = List.of(
            "1",
            "2L",
            "1.5",
            "'c'",
            "true",
            "\"s\"",
            "null",
            "{1, 2}",
            "{\"a\"}",
            "{}",
            "{{1}}",
            "1[2]",
            "<1, \"a\">",
            "Pet(\"Rex\", 3)",
            "\"a,b\".split(\",\")",
            "String.class",
            "java.util.List.class",
            "Byte.valueOf(\"1\")");

    /** Each has a call in place of {@code $}. */
    private static final List<String> USES = List.of(
            "$;",
            "var v = $; v = v;",
            "println($);",
            "println($, 1);",
            "Object o = $;",
            "var v = {$}; append(v, v#0);",
            "var v = <$, 1>; v@0 = v@0;",
            "var v = ($)[]; v@ = v@;",
            "var v = $; append({v}, $);",
            "var v = {1: $}; v#2 = v#1;",
            "var v = same($);",
            "println(both($, $)#0);",
            "var v = true ? $ : $;",
            "println($ == $);",
            "for (x in $) println(x);",
            "var f = () -> $; var v = f();",
            "var v = fold({1}, $, (a, x) -> $);",
            "var v = fold(1[2], $, (a, x) -> $);",
            "var v = map({1}, x -> $);",
            "append(map({1}, x -> $), $);",
            "var v = reduce(1[2], $, (x, rs) -> $);",
            "var v = pass($, x -> x);",
            "var v = $; var f = () -> { v = $; }; f();",
            "println($ + 1);",
            "string s = $;",
            "double d = $;",
            "println(String.valueOf($));",
            "println(<$, 1>@0, ($)[$]);",
            "list<Object> v = $;",
            "list<String> v = $;");

    private record Value(String text, Class<?> type) {}

    private final Random random;
    private final List<String> parameters = new ArrayList<>();
    private final List<String> lambdaParameters = new ArrayList<>();

    private CallGenerator(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** One function, on one line. */
    public static String function(long seed) {
        CallGenerator generator = new CallGenerator(seed);
        String statement = generator.pick(USES).replace("$", generator.chain(0).text);
        return "<T> void f" + seed + "(" + String.join(", ", generator.parameters) + ") { " + statement + " }";
    }

    private Value chain(int depth) {
        Class<?> start = pick(random.nextInt(3) == 0 ? Jdk.CLASSES : FAVOURITES);
        Value value = call(null, Jdk.members(start).isEmpty() ? Object.class : start, member -> true, depth);
        while (random.nextInt(depth + 2) == 0 && hasMethods(value.type)) {
            value = call(value, value.type, Jdk::needsReceiver, depth);
        }
        return value;
    }

    private static boolean hasMethods(Class<?> type) {
        return !type.isArray() && Jdk.members(type).stream().anyMatch(Jdk::needsReceiver);
    }

    private Value call(Value receiver, Class<?> owner, Predicate<Executable> isWanted, int depth) {
        Executable member = pick(Jdk.members(owner).stream().filter(isWanted).toList());
        String head = member instanceof Constructor
                ? "new " + (random.nextBoolean() ? owner.getCanonicalName() : typeText(owner))
                : (!Jdk.needsReceiver(member)
                                ? owner.getCanonicalName()
                                : receiver != null ? receiver.text : variable(owner))
                        + "." + member.getName();
        List<Class<?>> types = new ArrayList<>(List.of(member.getParameterTypes()));
        if (member.isVarArgs() && random.nextBoolean()) {
            Class<?> repeated = types.remove(types.size() - 1).getComponentType();
            types.addAll(Collections.nCopies(random.nextInt(3), repeated));
        }
        String arguments = types.stream().map(type -> argument(type, depth + 1)).collect(Collectors.joining(", "));
        return new Value(head + "(" + arguments + ")", Jdk.result(member));
    }

    private String argument(Class<?> type, int depth) {
        Method implemented = Jdk.lambdaMethod(type);
        if (implemented != null && random.nextInt(5) > 0) {
            return lambda(implemented, depth);
        } else if (type == Object.class) {
            return anything(depth);
        } else if (random.nextInt(12) == 0) {
            return pick(PLAIN_VALUES);
        }
        List<Class<?>> makers = FAVOURITES.stream()
                .filter(maker -> Jdk.members(maker).stream().anyMatch(member -> Jdk.result(member) == type))
                .toList();
        return depth < DEEPEST && !type.isPrimitive() && !makers.isEmpty() && random.nextInt(3) > 0
                ? call(null, pick(makers), member -> Jdk.result(member) == type, depth).text
                : variable(type);
    }

    private String anything(int depth) {
        if (!lambdaParameters.isEmpty() && random.nextInt(3) > 0) {
            return pick(List.of("$", "$", "$", "$.getClass()", "{$}", "same($)", "<$, 1>", "fold({1}, $, (a, b) -> $)"))
                    .replace("$", pick(lambdaParameters));
        }
        return switch (random.nextInt(depth < DEEPEST ? 4 : 2)) {
            case 0 -> pick(PLAIN_VALUES);
            case 1 -> variable(pick(TYPE_ARGUMENTS));
            default -> chain(depth).text;
        };
    }

    private String lambda(Method implemented, int depth) {
        List<String> names = IntStream.range(0, implemented.getParameterCount())
                .mapToObj(i -> "x" + (lambdaParameters.size() + i))
                .toList();
        lambdaParameters.addAll(names);
        Class<?> result = implemented.getReturnType();
        String body = result == void.class ? "println(" + anything(depth) + ")" : argument(result, depth + 1);
        lambdaParameters.removeAll(names);
        return "(" + String.join(", ", names) + ") -> " + (body.startsWith("{") ? "(" + body + ")" : body);
    }

    private String variable(Class<?> type) {
        return variable(typeText(type));
    }

    private String variable(String type) {
        parameters.add(type + " p" + parameters.size());
        return "p" + (parameters.size() - 1);
    }

    /** A generic class without arguments has wildcards. */
    private String typeText(Class<?> type) {
        if (type.isArray()) {
            Class<?> item = type.getComponentType();
            return "list<" + (item == Object.class ? pick(TYPE_ARGUMENTS) : typeText(item)) + ">";
        } else if (type.isPrimitive()) {
            return Map.of("boolean", "bool", "byte", "int", "short", "int")
                    .getOrDefault(type.getName(), type.getName());
        } else if (type.getTypeParameters().length == 0 || random.nextInt(3) == 0) {
            return type.getCanonicalName();
        }
        return Arrays.stream(type.getTypeParameters())
                .map(parameter -> pick(TYPE_ARGUMENTS))
                .collect(Collectors.joining(", ", type.getCanonicalName() + "<", ">"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
