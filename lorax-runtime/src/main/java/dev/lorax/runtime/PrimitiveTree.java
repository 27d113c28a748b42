package dev.lorax.runtime;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node that holds a primitive, unboxed. Its methods give the node's own class, so a walk needs no cast.
 *
 * <p>Every node that is made for a boxed primitive is one of these, whichever method made it: a {@code Tree<Integer>}
 * that holds no null can be cast to {@link IntTree}.
 *
 * @param <T> the boxed type
 * @param <N> the node class
 */
// N erases to Tree, so the casts happen in callers that ask for an N. Overrides in the final classes would cast in
// bridge methods, and fail in a Tree<Object> whose nodes are of several classes.
@SuppressWarnings({"exports", "unchecked"})
public abstract sealed class PrimitiveTree<T extends @Nullable Object, N extends Tree<T>> extends Tree<T>
        permits IntTree, LongTree, FloatTree, DoubleTree, BoolTree, CharTree {
    /** A lone node of degree 1. */
    PrimitiveTree() {
        second = Slots.notBinary();
    }

    PrimitiveTree(@Nullable N first, @Nullable N second) {
        super(first, second);
    }

    abstract Object box();

    /** Takes the value from a box, if it is of the right class. */
    abstract boolean unbox(@Nullable Object box);

    /** Gives bits that are equal just when the boxes are. */
    abstract long bits();

    @Override
    @SuppressWarnings("NullAway") // What was spilled was given as a T.
    public final T get() {
        return (T) (Annex.isSpilled(this) ? Annex.of(this).spilled : box());
    }

    @Override
    public final T set(T value) {
        if (!unbox(value)) {
            Annex.spill(this, value);
        }
        return value;
    }

    @Override
    public final @Nullable N child(int slot) {
        return (N) at(slot);
    }

    @Override
    public final @Nullable N parent() {
        return (N) super.parent();
    }

    @Override
    public final N top() {
        return (N) super.top();
    }

    @Override
    public final @Nullable N sibling() {
        return (N) super.sibling();
    }

    @Override
    public final N nth(int position) {
        return (N) super.nth(position);
    }

    @Override
    public final @Nullable N find(Predicate<? super T> test) {
        return (N) super.find(test);
    }

    @Override
    public final @Nullable N lookup(List<? extends T> values) {
        return (N) super.lookup(values);
    }

    @Override
    public final @Nullable N lca(Tree<T> other) {
        return (N) super.lca(other);
    }

    @Override
    public final @Nullable N keep(Predicate<? super T> test) {
        return (N) super.keep(test);
    }

    @Override
    public final @Nullable N truncate(int levels) {
        return (N) super.truncate(levels);
    }

    @Override
    public final @Nullable N replace(@Nullable Tree<T> replacement) {
        return (N) super.replace(replacement);
    }

    @Override
    public final N copy() {
        return (N) super.copy();
    }

    @Override
    public final N plus(@Nullable Tree<T> other) {
        return (N) super.plus(other);
    }

    @Override
    public final @Nullable N setChild(int slot, @Nullable Tree<T> child) {
        return (N) super.setChild(slot, child);
    }

    @Override
    public final N append(Tree<T> child) {
        return (N) super.append(child);
    }

    @Override
    public final N prepend(Tree<T> child) {
        return (N) super.prepend(child);
    }

    @Override
    public final N insert(int slot, Tree<T> child) {
        return (N) super.insert(slot, child);
    }

    @Override
    public final @Nullable N remove(int slot) {
        return (N) super.remove(slot);
    }

    @Override
    public final @Nullable N detach() {
        return (N) super.detach();
    }

    @Override
    public final N takeOut() {
        return (N) super.takeOut();
    }

    @Override
    public final @Nullable N rewrite(Function<? super Tree<T>, ? extends @Nullable Tree<T>> function) {
        return (N) super.rewrite(function);
    }

    @Override
    public final N prune() {
        return (N) super.prune();
    }

    @Override
    public final N promote() {
        return (N) super.promote();
    }

    @Override
    public final N widen(int degree) {
        return (N) super.widen(degree);
    }
}
