import static dev.lorax.runtime.Console.readFile;
import static dev.lorax.runtime.Trees.nodes;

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

        /** Holds the fields in the tree itself, so that assigning one allocates nothing. */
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
            int more = node.get().pay() * percent / 100;
            node.set(withPay(node.get(), node.get().pay() + more));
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
    private static Employee withPay(Employee old, int pay) {
        return new Employee(old.name(), pay);
    }

    @LoraxGenerated
    private static Parser<Employee> parserOfEmployee() {
        return Parser.record("Employee", in -> new Employee(in.next(Parser.STRING), in.next(Parser.INT)));
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "records.lrx",
            lines = {"23:1 43:0 70:4 71:5 72:6 73:7 74:8 75:9 77:11 86:14 87:15 96:18 97:19 100:0"},
            declarations = {
                    "record Employee(string name, int pay);",
                    "int raise(tree<Employee> firm, int percent) {}",
                    "string describe(Employee e) {}",
                    "tree<Employee> read(string path) {}"})
    private interface LoraxOrigin {}
}
