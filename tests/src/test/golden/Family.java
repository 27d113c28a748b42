// A family tree, in Tree++.

import static dev.lorax.runtime.treepp.Basics.callable;
import static dev.lorax.runtime.treepp.Basics.print;
import static dev.lorax.runtime.treepp.Basics.remainder;
import static dev.lorax.runtime.treepp.Nodes.at;
import static dev.lorax.runtime.treepp.Nodes.children;
import static dev.lorax.runtime.treepp.Nodes.copyTree;
import static dev.lorax.runtime.treepp.Nodes.data;
import static dev.lorax.runtime.treepp.Nodes.depth;
import static dev.lorax.runtime.treepp.Nodes.newChild;
import static dev.lorax.runtime.treepp.Nodes.node;
import static dev.lorax.runtime.treepp.Nodes.remove;
import static dev.lorax.runtime.treepp.Nodes.setData;
import static dev.lorax.runtime.treepp.Nodes.setParent;
import static dev.lorax.runtime.treepp.Shifts.addLast;
import static dev.lorax.runtime.treepp.Shifts.promoteFirst;
import static dev.lorax.runtime.treepp.Tuples.concat;
import static dev.lorax.runtime.treepp.Tuples.item;
import static dev.lorax.runtime.treepp.Tuples.items;
import static dev.lorax.runtime.treepp.Tuples.len;
import static dev.lorax.runtime.treepp.Tuples.tuple;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Generated from {@code family.tpp}. Edit that file, not this one. */
public final class Family {
    private Family() {}

    /**
     * How many generations are shown.
     *
     * <p>From {@code family.tpp}, line 4.
     */
    public static int generations = 3;

    /** From {@code family.tpp}, line 5. */
    public static List<String> titles = tuple("Dr", "Prof");

    /**
     * Lists the nodes of a subtree, each after its children.
     *
     * <p>From {@code family.tpp}, line 8.
     *
     * @param top {@code node<string>}
     * @return {@code tuple<node<string>>}
     */
    public static List<Tree<String>> bottomUp(Tree<String> top) {
        List<Tree<String>> order = tuple();
        for (Tree<String> child : children(top)) {
            order = concat(order, bottomUp(child));
        }
        return concat(order, tuple(top));
    }

    /**
     * The founder comes first.
     *
     * <p>From {@code family.tpp}, line 17.
     */
    public static Tree<String> family = node("Ann");

    /** From {@code family.tpp}, line 19. */
    public static Tree<String> dee;

    /**
     * Makes a function that counts its calls.
     *
     * <p>From {@code family.tpp}, line 22.
     *
     * @return {@code func<int>()}
     */
    public static Supplier<Integer> counter() {
        int[] calls = {0}; // shared with the result
        return () -> {
            calls[0]++;
            return calls[0];
        };
    }

    /** From {@code family.tpp}, line 32. */
    public static Supplier<Integer> next;

    /** From {@code family.tpp}, line 39. */
    public static Tree<String> before;

    /** From {@code family.tpp}, line 18. */
    public static void main() {
        addLast(addLast(family, node("Bob")), node("Cy"));
        dee = newChild(at(family, 1), "Dee"); // Bob's daughter

        /* Everyone gets a title,
           the youngest first. */
        next = counter();
        for (Tree<String> person : items(bottomUp(family))) {
            if (depth(person) < generations && !Objects.equals(data(person), "Cy")) {
                setData(person, item(titles, remainder(callable(next).get(), len(titles))) + " " + data(person));
            }
        }

        before = copyTree(family); // a copy
        setParent(dee, family);
        remove(at(family, 2));
        for (int i = 0; i < 3; i++) {
            print(tuple(data(at(before, i)), data(at(family, i))));
        }
        print(promoteFirst(family));
    }

    /**
     * Runs {@code family.tpp} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(Family::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "family.tpp",
            lines = {
                    "41:4 44:5 54:8 55:9 56:10 57:11 59:13 67:17 70:19 79:22 80:23 81:24 82:25 83:26 88:32 91:39",
                    "94:18 96:19 100:32 101:33 102:34 103:35 107:39 108:40 109:41 110:42 111:43 113:45 121:0"},
            declarations = {
                    "int generations;",
                    "list<java.lang.String> titles;",
                    "list<tree<java.lang.String>> bottomUp(tree<java.lang.String>(*) top) {}",
                    "tree<java.lang.String>(*) family;",
                    "tree<java.lang.String>(*) dee;",
                    "func<int()> counter() {}",
                    "func<int()> next;",
                    "tree<java.lang.String>(*) before;"})
    private interface LoraxOrigin {}
}
