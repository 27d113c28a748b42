package dev.lorax.runtime.groot;

import dev.lorax.runtime.Forest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntFunction;

/**
 * Reads the trees of constants that are too large to be Java code. A tree is {@code .} for {@code leaf}, or else its
 * element as a number, its sibling and its child, with a space between any two.
 */
public final class Constants {
    private Constants() {}

    /**
     * Reads a {@code tree<int>}.
     *
     * @param text the tree
     * @return the tree
     */
    public static Forest<Integer> intTree(String text) {
        return read(text, number -> number);
    }

    /**
     * Reads a {@code tree<bool>}.
     *
     * @param text the tree, with 0 for {@code #f}
     * @return the tree
     */
    public static Forest<Boolean> boolTree(String text) {
        return read(text, number -> number != 0);
    }

    /**
     * Reads a {@code tree<char>}.
     *
     * @param text the tree, with each character as its code
     * @return the tree
     */
    public static Forest<Character> charTree(String text) {
        return read(text, number -> (char) number);
    }

    private static <E> Forest<E> read(String text, IntFunction<E> element) {
        Deque<Forest<E>> trees = new ArrayDeque<>();
        String[] words = text.split(" ", -1);
        for (int i = words.length - 1; i >= 0; i--) {
            trees.push(
                    words[i].equals(".")
                            ? Forest.leaf()
                            : Forest.of(element.apply(Integer.parseInt(words[i])), trees.pop(), trees.pop()));
        }
        return trees.pop();
    }
}
