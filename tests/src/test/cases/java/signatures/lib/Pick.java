package lib;

import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Overloads that tell which of them was called. */
@SuppressWarnings("overloads")
public final class Pick {
    private Pick() {}

    public static String number(int x) { return "int"; }
    public static String number(long x) { return "long"; }
    public static String number(double x) { return "double"; }
    public static String number(Object x) { return "Object"; }
    public static String box(long x) { return "long"; }
    public static String box(Integer x) { return "Integer"; }
    public static String small(byte x) { return "byte"; }
    public static String small(String x) { return "String"; }
    public static String text(String x) { return "String"; }
    public static String text(Object x) { return "Object"; }
    public static String text(Tree<Integer> x) { return "tree"; }
    public static String rest(String first, Object... others) { return "objects" + others.length; }
    public static String rest(int... all) { return "ints" + all.length; }
    public static String spread(Object... all) { return "objects"; }
    public static String spread(String... all) { return "strings"; }
    public static String items(List<Integer> xs) { return "list"; }
    public static String items(int[] xs) { return "array"; }
    public static String lambda(Function<String, String> f) { return "function"; }
    public static String lambda(Consumer<String> f) { return "consumer"; }
    public static String result(Function<String, String> f) { return "String"; }
    public static String result(ToIntFunction<String> f) { return "int"; }
    public static String test(Predicate<String> p) { return "strings"; }
    public static String test(IntPredicate p) { return "ints"; }
    public static <T> String generic(T x) { return "any"; }
    public static <T> String generic(List<T> x) { return "list"; }
}
