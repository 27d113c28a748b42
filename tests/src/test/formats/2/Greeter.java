package old;

import static dev.lorax.runtime.leftwrite.Operators.plus;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;

/** Generated from {@code greeter.lr}. Edit that file, not this one. */
public final class Greeter {
    private Greeter() {}

    /**
     * From {@code greeter.lr}, line 2.
     *
     * @param name {@code any}
     * @return {@code any}
     */
    public static Object greet(Object name) {
        return plus(hello(), name);
    }

    /**
     * From {@code _words.lr}, line 1.
     *
     * @return {@code any}
     */
    public static Object hello() {
        return "hello, ";
    }

    /** From {@code greeter.lr}, line 3. */
    private static void main() {}

    /**
     * Runs {@code greeter.lr} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(Greeter::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "greeter.lr",
            includes = {"4 _words.lr"},
            lines = {"19:2 28:4 33:3 40:0"},
            declarations = {"java.lang.Object greet(java.lang.Object name) {}", "java.lang.Object hello() {}"})
    private interface LoraxOrigin {}
}
