package company;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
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
            lines = {"19:3 39:5 40:6"},
            declarations = {"record Employee(string name, int pay);", "string title(Employee e) {}"})
    private interface LoraxOrigin {}
}
