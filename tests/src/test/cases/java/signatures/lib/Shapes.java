package lib;

import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One of each kind of signature that Java has. */
@SuppressWarnings({"rawtypes", "unchecked", "serial", "deprecation", "varargs"})
public final class Shapes {
    public static int count;
    public static byte level;
    public static String label;
    public static int[] digits = {1, 2};
    public static final Text NOTHING = null;
    public static List rawField = new ArrayList();

    private Shapes() {}

    public record Point(int x, int y) {}
    public record Pair<A, B>(A first, B second) {}
    public enum Colour { RED { @Override public String toString() { return "red"; } }, GREEN }
    public interface Risky<T, E extends Exception> { T run() throws E; }
    public interface Bytes { byte[] change(byte[] in, short by); }
    public interface Reader { String read() throws IOException; }
    public interface Named { String name(); default String hello() { return "hello " + name(); } }
    public static class Box<T extends Comparable<T>> {
        public T item;
        public Box(T item) { this.item = item; }
        public Slot slot() { return new Slot(); }
        public class Slot { public T get() { return item; } }
    }
    static class Base { public int inherited() { return 1; } public static int shared() { return 2; } }
    public static class Derived extends Base {}
    public static class Legacy extends ArrayList {}
    public static class Builder<B extends Builder<B>> { public B step() { return (B) this; } public int done() { return 3; } }

    public static Builder<?> builder() { return new Builder(); }
    public static Base hidden() { return new Base(); }
    public static List<Base> hiddenList() { return List.of(new Base()); }
    public static List<? extends Number> numbers() { return List.of(1, 2.5); }
    public static double sum(List<? extends Number> xs) { return xs.stream().mapToDouble(Number::doubleValue).sum(); }
    public static void fill(List<? super Integer> xs) { xs.add(9); }
    public static void each(Consumer<? super List<? extends Number>> c) { c.accept(numbers()); }
    public static List raw() { return new ArrayList(List.of("r")); }
    public static Map rawMap() { return new HashMap(Map.of("k", 1)); }
    public static List<Map> rawInside() { return List.of(rawMap()); }
    public static int rawSize(List xs) { return xs.size(); }
    public static int rawInsideSize(List<Map> xs) { return xs.size(); }
    public static <T> T anything() { return (T) "any"; }
    public static <T extends Number & Comparable<T>> T larger(T a, T b) { return a.compareTo(b) > 0 ? a : b; }
    public static <T, E extends Exception> T attempt(Risky<T, E> risky) throws E { return risky.run(); }
    public static <T> T first(T[] all) { return all[0]; }
    public static <T> List<T> unsafe(T... all) { return List.of(all); }
    public static int[][] grid() { return new int[][] {{1, 2}, {3}}; }
    public static int cells(long[][] grid) { return grid[0].length; }
    public static double total(double[] xs) { return xs[0] + xs[1]; }
    public static String[] none() { return null; }
    public static List<int[]> rows() { return List.of(digits); }
    public static byte[] apply(Bytes bytes) { return bytes.change(new byte[] {1}, (short) 2); }
    public static String read(Reader reader) throws IOException { return reader.read(); }
    public static Iterable<int[]> lazyRows() { return rows(); }
    public static Iterable<Byte> bytes() { return List.of((byte) 1); }
    public static Integer maybe(boolean there) { return there ? Integer.valueOf(1) : null; }
    public static Tree<Integer> general() { return Tree.of(1); }
    public static List<Tree<Integer>> forest() { return List.of(general()); }
    public static int forestSize(List<Tree<Integer>> trees) { return trees.size(); }
    public static int nodes(Tree<?> t) { return t.size(); }
    public static <T> Tree<T> same(Tree<T> t) { return t; }
    public static Iterator<String> words() { return List.of("w").iterator(); }

    @Deprecated
    public static Old old() { return new Old(); }

    @Deprecated(forRemoval = true)
    public static int doomed() { return 5; }

    @Deprecated
    public static class Old { public int value = 4; }

    public static Older older() { return new Older(); }

    @Deprecated
    public static class Older {}
}
