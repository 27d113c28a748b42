package dev.lorax.runtime;

import java.util.List;

/** The callbacks of the unboxed maps, folds and reductions, where the JDK has no interface that fits. */
public final class NodeFunctions {
    private NodeFunctions() {}

    /** Gives a {@code float} for a node. */
    @FunctionalInterface
    public interface ToFloat<N> {
        /** Gives the value for the node. */
        float apply(N node);
    }

    /** Gives a {@code char} for a node. */
    @FunctionalInterface
    public interface ToChar<N> {
        /** Gives the value for the node. */
        char apply(N node);
    }

    /** One step of a fold to {@code int}. */
    @FunctionalInterface
    public interface IntFold<N> {
        /** Gives the result once the node is taken in. */
        int apply(int soFar, N node);
    }

    /** One step of a fold to {@code long}. */
    @FunctionalInterface
    public interface LongFold<N> {
        /** Gives the result once the node is taken in. */
        long apply(long soFar, N node);
    }

    /** One step of a fold to {@code float}. */
    @FunctionalInterface
    public interface FloatFold<N> {
        /** Gives the result once the node is taken in. */
        float apply(float soFar, N node);
    }

    /** One step of a fold to {@code double}. */
    @FunctionalInterface
    public interface DoubleFold<N> {
        /** Gives the result once the node is taken in. */
        double apply(double soFar, N node);
    }

    /** One step of a fold to {@code boolean}. */
    @FunctionalInterface
    public interface BoolFold<N> {
        /** Gives the result once the node is taken in. */
        boolean apply(boolean soFar, N node);
    }

    /** One step of a fold to {@code char}. */
    @FunctionalInterface
    public interface CharFold<N> {
        /** Gives the result once the node is taken in. */
        char apply(char soFar, N node);
    }

    /** One step of a reduction to {@code float}. */
    @FunctionalInterface
    public interface FloatReduce<N> {
        /** Gives the node's result, from those of its children. */
        float apply(N node, List<Float> results);
    }
}
