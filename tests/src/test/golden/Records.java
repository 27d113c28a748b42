import static dev.lorax.runtime.Console.readFile;
import static dev.lorax.runtime.Trees.nodes;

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

    /** From {@code records.lrx}, line 1. */
    public record Employee(Text name, int pay) implements LoraxRecord {
        @Override
        public Object[] loraxFields() {
            return new Object[] {name, pay};
        }

        @Override
        public Employee loraxCopy() {
            return new Employee(Values.copyKey(name), pay);
        }

        @Override
        public RecordTree<Employee> loraxNode() {
            return new Node();
        }

        /** Holds the fields in the tree itself, so that assigning one allocates nothing. */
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

    /** From {@code records.lrx}, line 14. */
    public static Text describe(Employee e) {
        return Text.of(e.name() + " earns " + e.pay());
    }

    /** From {@code records.lrx}, line 18. */
    public static Tree<Employee> read(Text path) {
        return Parser.tree(parserOfEmployee(), Parser.ANY).parse(readFile(path.toString()).toString());
    }

    private static Employee withPay(Employee old, int pay) {
        return new Employee(old.name(), pay);
    }

    private static Parser<Employee> parserOfEmployee() {
        return Parser.record("Employee", in -> new Employee(in.next(Parser.STRING), in.next(Parser.INT)));
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "records.lrx",
            lines = {"17:1 34:0 56:4 57:5 58:6 59:7 60:8 61:9 63:11 67:14 68:15 72:18 73:19 76:0"},
            declarations = {
                    "record Employee(string name, int pay);",
                    "int raise(tree<Employee> firm, int percent) {}",
                    "string describe(Employee e) {}",
                    "tree<Employee> read(string path) {}"})
    private interface LoraxOrigin {}
}
