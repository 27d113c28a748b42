package old;

import static dev.lorax.runtime.Dicts.entry;

import dev.lorax.runtime.LoraxCase;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.NodeDicts;
import dev.lorax.runtime.Tree;
import java.util.Map;

/** Generated from {@code syntax.lrx}. Edit that file, not this one. */
public final class Syntax {
    private Syntax() {}

    /** From {@code syntax.lrx}, line 3. */
    public sealed interface Op extends LoraxCase {
        /**
         * A case of {@code Op}.
         *
         * @param value {@code int}
         */
        record Num(int value) implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 0;
            }

            @Override
            @LoraxGenerated
            public Object[] loraxFields() {
                return new Object[] {value};
            }
        }

        /**
         * Makes the case {@code Num}.
         *
         * @param value {@code int}
         * @return {@code Op}
         */
        @LoraxGenerated
        static Op Num(int value) {
            return new Op.Num(value);
        }

        /**
         * A case of {@code Op}.
         *
         * @param inner {@code Op}
         */
        record Neg(Op inner) implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 1;
            }

            @Override
            @LoraxGenerated
            public Object[] loraxFields() {
                return new Object[] {inner};
            }
        }

        /**
         * Makes the case {@code Neg}.
         *
         * @param inner {@code Op}
         * @return {@code Op}
         */
        @LoraxGenerated
        static Op Neg(Op inner) {
            return new Op.Neg(inner);
        }

        /** A case of {@code Op}. */
        record Add() implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 2;
            }
        }

        /** The case {@code Add}. */
        Op Add = new Op.Add();

        /** A case of {@code Op}. */
        record new_() implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 3;
            }

            @Override
            @LoraxGenerated
            public String loraxName() {
                return "new";
            }
        }

        /** The case {@code new}. */
        Op new_ = new Op.new_();
    }

    /** From {@code syntax.lrx}, line 4. */
    public enum Colour {
        /** A case of {@code Colour}. */
        Red,
        /** A case of {@code Colour}. */
        Green
    }

    /** From {@code syntax.lrx}, line 5. */
    public enum Mood {
        /** A case of {@code Mood}. */
        Calm,
        /** A case of {@code Mood}. */
        Loud
    }

    /** From {@code syntax.lrx}, line 7. */
    public static final int LIMIT = 3;

    /**
     * From {@code syntax.lrx}, line 9.
     *
     * @return {@code Mood}
     */
    public static Mood mood() {
        return Mood.Loud;
    }

    /**
     * From {@code syntax.lrx}, line 10.
     *
     * @param t {@code tree<Op>}
     * @return {@code dict<tree<Op>, Colour>}
     */
    public static Map<Tree<Op>, Colour> painted(Tree<Op> t) {
        return NodeDicts.dictOf(entry(t, Colour.Green));
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "syntax.lrx",
            lines = {"17:3 110:4 118:5 126:7 133:9 143:10"},
            declarations = {
                    "enum Op { Num(int value), Neg(Op inner), Add, new }",
                    "enum Colour { Red, Green }",
                    "private enum Mood { Calm, Loud }",
                    "final int LIMIT;",
                    "Mood mood() {}",
                    "dict<tree<Op>, Colour> painted(tree<Op> t) {}"})
    private interface LoraxOrigin {}
}
