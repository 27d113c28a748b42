package dev.lorax.runtime;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/**
 * Runs the forms of Lorax's {@code main} that {@link Program#run} does not take as they are. A lambda in the generated
 * class could adapt them, but cannot be marked {@link LoraxGenerated}.
 */
public final class LoraxMain {
    private LoraxMain() {}

    /**
     * Runs {@code int main(list<string>)}.
     *
     * @param main the program, which gives the exit status
     * @param args what Java's {@code main} received
     */
    public static void run(ToIntFunction<List<Text>> main, String[] args) {
        start(main, () -> main.applyAsInt(Program.arguments(args)));
    }

    /**
     * Runs {@code void main()}.
     *
     * @param main the program
     */
    public static void runVoid(Runnable main) {
        start(main, () -> {
            main.run();
            return 0;
        });
    }

    /**
     * Runs {@code void main(list<string>)}.
     *
     * @param main the program
     * @param args what Java's {@code main} received
     */
    public static void runVoid(Consumer<List<Text>> main, String[] args) {
        start(main, () -> {
            main.accept(Program.arguments(args));
            return 0;
        });
    }

    /** The program's classes are looked for in the loader of {@code main}, which need not be the runtime's. */
    private static void start(Object main, IntSupplier adapted) {

        Execution.runAsProcess(adapted, main.getClass().getClassLoader());
    }
}
