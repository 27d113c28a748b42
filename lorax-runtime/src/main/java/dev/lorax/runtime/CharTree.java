package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that holds a {@code char}, unboxed. {@link Trees#tree(char)} and its overloads make one. */
@SuppressWarnings("exports")
public final class CharTree extends PrimitiveTree<Character, CharTree> {
    private char value;

    /** Not 0 if this node may be in a {@link TextIndex}. */
    short indexCounter;

    CharTree(char value) {
        this.value = value;
    }

    CharTree(char value, @Nullable CharTree first, @Nullable CharTree second) {
        super(first, second);
        this.value = value;
    }

    /** Gives this node's value. */
    public char value() {
        return value;
    }

    /** Replaces this node's value, and gives the new one. */
    public char setValue(char value) {
        Annex.unspill(this);
        this.value = value;
        return value;
    }

    @Override
    Character box() {
        return value;
    }

    @Override
    boolean unbox(@Nullable Object box) {
        if (box instanceof Character fitting) {
            setValue(fitting);
            return true;
        }
        return false;
    }

    @Override
    long bits() {
        return value;
    }

    @Override
    CharTree copyNode() {
        return new CharTree(value, null, null);
    }
}
