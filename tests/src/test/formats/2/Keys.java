package old;

import static dev.lorax.runtime.groot.Library.preFold;

import dev.lorax.runtime.Forest;
import dev.lorax.runtime.LoraxSource;

/** Generated from {@code keys.gt}. Edit that file, not this one. */
public final class Keys {
    private Keys() {}

    /**
     * From {@code keys.gt}, line 1.
     *
     * @param <K> any type that has an order
     * @param t {@code tree<k>}
     * @param key {@code k}
     * @return {@code bool}
     */
    public static <K extends Comparable<K>> boolean hasKey(Forest<K> t, K key) {
        return preFold((x, found) -> found || x.equals(key), false, t);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "keys.gt",
            entry = "",
            lines = {"20:1"},
            declarations = {"<`K=Comparable`> bool hasKey(dev.lorax.runtime.Forest<K> t, K key) {}"})
    private interface LoraxOrigin {}
}
