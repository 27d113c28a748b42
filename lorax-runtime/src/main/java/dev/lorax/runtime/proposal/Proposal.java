package dev.lorax.runtime.proposal;

import dev.lorax.runtime.Console;
import dev.lorax.runtime.Lists;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Trees;
import dev.lorax.runtime.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What code in the {@code proposal} dialect calls where it differs from the standard one. */
@SuppressWarnings("exports")
public final class Proposal {
    /** Whether the last thing printed ended in other than white space. Each program has a thread of its own. */
    private static final ThreadLocal<Boolean> OWES_SPACE = ThreadLocal.withInitial(() -> false);

    private Proposal() {}

    /** Writes each value, a lone node as its value, with a space wherever two would touch. Gives 0. */
    public static int print(@Nullable Object @Nullable ... values) {
        // Java passes a lone null in the place of varargs as the array itself.
        for (Object value : values == null ? new Object[] {null} : values) {
            String text = string(value).toString();
            boolean startsApart = !text.isEmpty() && Character.isWhitespace(text.charAt(0));
            Console.print(OWES_SPACE.get() && !startsApart ? " " : "", text);
            OWES_SPACE.set(text.isEmpty() || !Character.isWhitespace(text.charAt(text.length() - 1)));
        }
        return 0;
    }

    /** Does {@link #print} and ends the line. */
    public static int println(@Nullable Object @Nullable ... values) {
        print(values);
        return print("\n");
    }

    /** Gives what {@link #print} would write for one value. */
    public static Text string(@Nullable Object value) {
        return Values.string(value instanceof Tree<?> node && node.isLeaf() ? node.get() : value);
    }

    /** {@link Lists#join}, with the items as {@link #print} writes them. */
    public static Text join(List<?> list, String separator) {
        return Lists.join(Lists.map(list, Proposal::string), separator);
    }

    /** {@code children(tree) % position}: empty slots do not count, and past the last child it is null. */
    public static <N extends Tree<?>> @Nullable N nthChild(@Nullable N tree, int position) {
        // This faults as `%` does: on the empty tree, and for a negative position.
        Trees.child(tree, position);
        int left = position;
        for (int slot = 0; slot < Trees.degree(tree); slot++) {
            N child = Trees.child(tree, slot);
            if (child != null && left-- == 0) {
                return child;
            }
        }
        return null;
    }

    /** Gives the degree of a variable's tree, or if that is empty, the degree that the variable was given. */
    public static int branchingFactor(@Nullable Tree<?> tree, int given) {
        return tree == null && given != Tree.OPEN ? given : Trees.degree(tree);
    }

    /**
     * Gives a tree on its way into a variable, with all the tree that it is in widened to the variable's degree. Degree 0
     * stands for none.
     *
     * @throws LoraxException if the tree is wider
     */
    public static <N extends Tree<?>> @Nullable N widened(@Nullable N tree, int degree) {
        if (tree != null && degree != 0 && (tree.isOpen() ? Tree.OPEN : tree.degree()) != degree) {
            tree.top().widen(degree);
        }
        return tree;
    }

    /** Gives the parameter of {@code main}: an open tree that holds the file's name, with a child for each argument. */
    public static Tree<Text> arguments(String fileName, List<Text> args) {
        Tree<Text> tree = Tree.open(Text.of(fileName));
        args.forEach(arg -> tree.append(Tree.open(arg)));
        return tree;
    }
}
