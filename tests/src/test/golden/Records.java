import static dev.lorax.runtime.Console.readFile;
import static dev.lorax.runtime.Trees.nodes;
import static dev.lorax.runtime.Trees.value;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Parser;
import dev.lorax.runtime.RecordTree;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Values;

/** Generated from {@code records.lrx}. Edit that file, not this one. */
public final class Records {
    private Records() {}

    /**
     * From {@code records.lrx}, line 1.
     *
     * @param name {@code string}
     * @param pay {@code int}
     */
    public record Employee(Text name, int pay) implements LoraxRecord {
        @Override
        @LoraxGenerated
        public Object[] loraxFields() {
            return new Object[] {name, pay};
        }

        @Override
        @LoraxGenerated
        public Employee loraxCopy() {
            return new Employee(Values.copyKey(name), pay);
        }

        @Override
        @LoraxGenerated
        public RecordTree<Employee> loraxNode() {
            return new Node();
        }

        /** Holds the fields in the tree itself, which saves an object for each node. */
        @LoraxGenerated
        private static final class Node extends RecordTree<Employee> {
            private Text name;
            private int pay;

            @Override
            protected Employee load() {
                return new Employee(name, pay);
            }

            @Override
            protected void store(Employee value) {
                name = value.name;
                pay = value.pay;
            }
        }
    }

    /**
     * Raises everyone's pay, and gives what that costs.
     *
     * <p>From {@code records.lrx}, line 4.
     *
     * @param firm {@code tree<Employee>}
     * @param percent {@code int}
     * @return {@code int}
     */
    public static int raise(Tree<Employee> firm, int percent) {
        int cost = 0;
        for (Tree<Employee> node : nodes(firm)) {
            int more = payOf(node) * percent / 100;
            setPay(node, payOf(node) + more);
            cost += more;
        }
        return cost;
    }

    /**
     * From {@code records.lrx}, line 14.
     *
     * @param e {@code Employee}
     * @return {@code string}
     */
    public static Text describe(Employee e) {
        return Text.of(e.name() + " earns " + e.pay());
    }

    /**
     * From {@code records.lrx}, line 18.
     *
     * @param path {@code string}
     * @return {@code tree<Employee>}
     */
    public static Tree<Employee> read(Text path) {
        return Parser.tree(parserOfEmployee(), Parser.ANY).parse(readFile(path.toString()).toString());
    }

    @LoraxGenerated
    private static int payOf(Tree<Employee> t) {
        return t instanceof Employee.Node node && node.holdsFields() ? node.pay : value(t).pay();
    }

    @LoraxGenerated
    private static Employee withPay(Employee old, int pay) {
        return new Employee(old.name(), pay);
    }

    @LoraxGenerated
    private static void setPay(Tree<Employee> t, int value) {
        if (t instanceof Employee.Node node && node.holdsFields()) {
            node.pay = value;
        } else {
            t.set(withPay(value(t), value));
        }
    }

    @LoraxGenerated
    private static Parser<Employee> parserOfEmployee() {
        return Parser.record("Employee", in -> new Employee(in.next(Parser.STRING), in.next(Parser.INT)));
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "records.lrx",
            lines = {"24:1 44:0 71:4 72:5 73:6 74:7 75:8 76:9 78:11 87:14 88:15 97:18 98:19 101:0"},
            declarations = {
                    "record Employee(string name, int pay);",
                    "int raise(tree<Employee> firm, int percent) {}",
                    "string describe(Employee e) {}",
                    "tree<Employee> read(string path) {}"})
    private interface LoraxOrigin {}
}
