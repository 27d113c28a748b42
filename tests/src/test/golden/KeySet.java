// A persistent search tree: the sibling is the left side, and the child the right.

import static dev.lorax.runtime.groot.Library.map;
import static dev.lorax.runtime.groot.Library.preFold;
import static dev.lorax.runtime.groot.Library.print;
import static dev.lorax.runtime.groot.Library.write;

import dev.lorax.runtime.Forest;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.TopLevel;
import dev.lorax.runtime.groot.Library;
import java.util.function.Function;
import java.util.function.Supplier;

/** Generated from {@code key_set.gt}. Edit that file, not this one. */
public final class KeySet {
    private KeySet() {}

    /**
     * Gives a tree that has the key too. The old one stays as it is.
     *
     * <p>From {@code key_set.gt}, line 4.
     *
     * @param <K> any type that has an order
     * @param key {@code k}
     * @param t {@code tree<k>}
     * @return {@code tree<k>}
     */
    public static <K extends Comparable<K>> Forest<K> insert(K key, Forest<K> t) {
        if (t.isLeaf()) {
            return Forest.of(key, Forest.leaf(), Forest.leaf());
        } else if (key.compareTo(t.element()) < 0) {
            return Forest.of(t.element(), insert(key, t.sibling()), t.child());
        } else {
            return Forest.of(t.element(), t.sibling(), insert(key, t.child()));
        }
    }

    /**
     * From {@code key_set.gt}, line 11.
     *
     * @param <K> any type that has an order
     * @param t {@code tree<k>}
     * @param key {@code k}
     * @return {@code bool}
     */
    public static <K extends Comparable<K>> boolean hasKey(Forest<K> t, K key) {
        while (true) {
            if (t.isLeaf()) {
                return false;
            }
            if (key.equals(t.element())) {
                return true;
            }
            // Only one side can have it.
            t = key.compareTo(t.element()) < 0 ? t.sibling() : t.child();
        }
    }

    /**
     * From {@code key_set.gt}, line 17.
     *
     * @param <K> any type that has an order
     * @param keys {@code tree<k>}
     * @return {@code tree<k>}
     */
    public static <K extends Comparable<K>> Forest<K> listToTree(Forest<K> keys) {
        return preFold((x, y) -> insert(x, y), Forest.<K>leaf(), keys);
    }

    /**
     * From {@code key_set.gt}, line 19.
     *
     * @param <A> any type
     * @param f {@code (a) -> a}
     * @param x {@code a}
     * @return {@code a}
     */
    public static <A> A twice(Function<A, A> f, A x) {
        return f.apply(f.apply(x));
    }

    /**
     * Counts down, and keeps a way back to each number.
     *
     * <p>From {@code key_set.gt}, line 22.
     *
     * @param n {@code int}
     * @param all {@code tree<() -> int>}
     * @return {@code tree<() -> int>}
     */
    public static Forest<Supplier<Integer>> thunks(int n, Forest<Supplier<Integer>> all) {
        while (true) {
            int thisN = n;
            if (n == 0) {
                return all;
            } else {
                n = n - 1;
                all = Library.<Supplier<Integer>>cons(() -> thisN, all);
            }
        }
    }

    /**
     * From {@code key_set.gt}, line 25.
     *
     * @param isBig {@code bool}
     * @return {@code int}
     */
    public static int describe(boolean isBig) {
        return write(pick(isBig, 's', 'b')) + print(pick(isBig, 1, 1000));
    }

    /** From {@code key_set.gt}, line 26. */
    private static <A> A pick(boolean isBig, A small, A big) {
        return isBig ? big : small;
    }

    /** From {@code key_set.gt}, line 29. */
    private static int limit1() {
        vals.ensure(KeySet::evaluateVals);
        return 10;
    }

    /**
     * From {@code key_set.gt}, line 30.
     *
     * @return {@code int}
     */
    public static int limit() {
        vals.ensure(KeySet::evaluateVals);
        return limit;
    }

    /** From {@code key_set.gt}, line 30. */
    private static int computeLimit() {
        return twice(n -> n * n, limit1());
    }

    /** From {@code key_set.gt}, line 30. */
    private static int limit;

    /**
     * The keys to start with.
     *
     * <p>From {@code key_set.gt}, line 33.
     *
     * @return {@code tree<int>}
     */
    public static Forest<Integer> primes() {
        vals.ensure(KeySet::evaluateVals);
        return primes;
    }

    /** From {@code key_set.gt}, line 33. */
    private static Forest<Integer> computePrimes() {
        return listToTree(
                Forest.of(5, Forest.leaf(), Forest.of(2, Forest.leaf(), Forest.of(3, Forest.leaf(), Forest.leaf()))));
    }

    /** From {@code key_set.gt}, line 33. */
    private static Forest<Integer> primes;

    /** From {@code key_set.gt}, line 33. */
    public static void main() {
        vals.begin();
        limit = computeLimit();
        primes = computePrimes();

        print(hasKey(primes, limit)); // not among them

        // Each key, doubled.
        {
            Forest<Integer> doubled = map(key -> 2 * key, primes);
            print(doubled);
        }
        vals.end();
    }

    /** From {@code key_set.gt}, line 30. */
    private static TopLevel vals = TopLevel.notYetRun();

    /** From {@code key_set.gt}, line 30. */
    private static void evaluateVals() {
        limit = computeLimit();
        primes = computePrimes();
    }

    /**
     * Runs {@code key_set.gt} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(KeySet::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "key_set.gt",
            lines = {
                    "31:4 32:5 33:6 34:7 35:8 37:9 49:11 51:12 54:13 58:15 69:17 81:19 94:22 97:23 112:25 113:27",
                    "117:26 122:29 132:30 152:33 168:30 170:33 172:35 176:38 177:39 183:30 188:33 189:39 196:0"},
            declarations = {
                    "<`K=Comparable`> dev.lorax.runtime.Forest<K> insert(K key, dev.lorax.runtime.Forest<K> t) {}",
                    "<`K=Comparable`> bool hasKey(dev.lorax.runtime.Forest<K> t, K key) {}",
                    "<`K=Comparable`> dev.lorax.runtime.Forest<K> listToTree(dev.lorax.runtime.Forest<K> keys) {}",
                    "<A> A twice(func<A(A)> f, A x) {}",
                    "dev.lorax.runtime.Forest<func<int()>> thunks(int n, dev.lorax.runtime.Forest<func<int()>> all)",
                    "{}",
                    "int describe(bool isBig) {}",
                    "int limit() {}",
                    "dev.lorax.runtime.Forest<int> primes() {}"})
    private interface LoraxOrigin {}
}
