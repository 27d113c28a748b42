// Accounts that pay interest.

import static dev.lorax.runtime.leftwrite.Bindings.define;
import static dev.lorax.runtime.leftwrite.Bindings.environment;
import static dev.lorax.runtime.leftwrite.Bindings.get;
import static dev.lorax.runtime.leftwrite.Bindings.name;
import static dev.lorax.runtime.leftwrite.Bindings.set;
import static dev.lorax.runtime.leftwrite.Builtins.lGet;
import static dev.lorax.runtime.leftwrite.Builtins.length;
import static dev.lorax.runtime.leftwrite.Builtins.ptln;
import static dev.lorax.runtime.leftwrite.Closures.call;
import static dev.lorax.runtime.leftwrite.Closures.function;
import static dev.lorax.runtime.leftwrite.Operators.divide;
import static dev.lorax.runtime.leftwrite.Operators.equal;
import static dev.lorax.runtime.leftwrite.Operators.less;
import static dev.lorax.runtime.leftwrite.Operators.list;
import static dev.lorax.runtime.leftwrite.Operators.minus;
import static dev.lorax.runtime.leftwrite.Operators.plus;
import static dev.lorax.runtime.leftwrite.Operators.times;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.TopLevel;
import dev.lorax.runtime.leftwrite.Environment;
import dev.lorax.runtime.leftwrite.Name;
import java.util.function.Function;

/** Generated from {@code ledger.lr}. Edit that file, not this one. */
public final class Ledger {
    private Ledger() {}

    private static final Name BALANCE = name("balance");
    private static final Name NOTE = name("note");
    private static final Name DEPOSIT = name("deposit");
    private static final Name OWNER = name("owner");
    private static final TopLevel SCRIPT = TopLevel.notYetRun();

    /** From {@code ledger.lr}, line 3. */
    private static int rate;

    /**
     * Makes an account.
     *
     * <p>From {@code ledger.lr}, line 6.
     *
     * @param owner {@code any}
     * @param balance {@code any}
     * @return {@code any}
     */
    public static Object account(Object owner, Object balance) {
        runTopLevel();
        Environment self = environment();
        define(self, OWNER, owner);
        define(self, BALANCE, balance);
        define(self, DEPOSIT, function(amount ->
                set(self, BALANCE, plus(get(self, BALANCE), amount))));
        return self;
    }

    /**
     * The interest on a balance after some years.
     *
     * <p>From {@code ledger.lr}, line 14.
     *
     * @param balance {@code any}
     * @param years {@code any}
     * @return {@code any}
     */
    public static Object interest(Object balance, Object years) {
        runTopLevel();
        Function<Object, Object> grown = sum -> plus(sum, divide(times(sum, rate), 100));
        Object total = balance;
        for (int year = 0; less(year, years); year++) {
            total = grown.apply(total);
        }
        return minus(total, balance);
    }

    /** From {@code ledger.lr}, line 3. */
    private static void main() {
        if (!SCRIPT.begin()) {
            return;
        }
        rate = 5;

        Object accounts = list(account("Ash", 100), account("Elm", 0));
        Object each = null;
        for (int i = 0; i < length(accounts); i++) {
            each = lGet(accounts, i);
            if (equal(get(each, BALANCE), 0)) {
                define(each, NOTE, "empty"); // a member that only some have
            } else {
                call(get(each, DEPOSIT), interest(get(each, BALANCE), 2));
            }
            ptln(get(each, OWNER), ": ", get(each, BALANCE));
        }
    }

    /** Called by the methods above, before their own code. */
    private static void runTopLevel() {
        SCRIPT.ensure(() -> main());
    }

    /**
     * Runs {@code ledger.lr} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(Ledger::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "ledger.lr",
            lines = {
                    "40:3 51:6 56:7 57:8 58:10 70:14 72:15 73:16 74:17 77:18 81:3 87:21 88:22 89:23 90:24 91:25 94:26",
                    "96:27 98:28 101:0"},
            declarations = {
                    "java.lang.Object account(java.lang.Object owner, java.lang.Object balance) {}",
                    "java.lang.Object interest(java.lang.Object balance, java.lang.Object years) {}"})
    private interface LoraxOrigin {}
}
