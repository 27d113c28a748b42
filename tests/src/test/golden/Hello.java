import static dev.lorax.runtime.Console.println;
import static dev.lorax.runtime.Trees.tree;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Program;

/** Generated from {@code hello.lrx}. Edit that file, not this one. */
public final class Hello {
    private Hello() {}

    /**
     * From {@code hello.lrx}, line 1.
     *
     * @return {@code int}
     */
    public static int main() {
        println("hello, ", tree(1, tree(2), tree(3)));
        return 0;
    }

    /**
     * Runs {@code hello.lrx} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        Program.run(Hello::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(version = 1, file = "hello.lrx", lines = {"17:1 18:2 19:3 27:0"}, declarations = {"int main() {}"})
    private interface LoraxOrigin {}
}
