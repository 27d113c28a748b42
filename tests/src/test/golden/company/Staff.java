package company;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.RecordTree;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Values;

/** Generated from {@code staff.lrx}. Edit that file, not this one. */
public final class Staff {
    private Staff() {}

    /**
     * From {@code staff.lrx}, line 3.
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
     * From {@code staff.lrx}, line 5.
     *
     * @param e {@code Employee}
     * @return {@code string}
     */
    public static Text title(Employee e) {
        return Text.of(e.name().toString().toUpperCase());
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "staff.lrx",
            lines = {"20:3 40:0 64:5 65:6"},
            declarations = {"record Employee(string name, int pay);", "string title(Employee e) {}"})
    private interface LoraxOrigin {}
}
