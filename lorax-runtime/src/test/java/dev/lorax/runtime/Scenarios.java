package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Stands in for a generated class; its first argument says what to do. Every line counts as line 7. */
final class Scenarios {
    private static final List<Object> HOARD = new ArrayList<>();

    static {
        Program.initialize(Scenarios::initialize$);
    }

    private Scenarios() {}

    private static void initialize$() {
        if (Boolean.getBoolean("failEarly")) {
            Console.print("é");
            Program.check(false);
        }
    }

    static int main(List<Text> args) {
        Console.print("before ");
        switch (args.get(0).toString()) {
            case "status" -> {
                return 3;
            }
            case "exit" -> Lists.map(args, argument -> exit());
            case "exitInThread" ->
                CompletableFuture.supplyAsync(Scenarios::exit).join();
            case "systemExit" -> System.exit(5);
            case "lambda" -> Lists.map(args, argument -> down(0, true));
            case "deep" -> Console.print(down(Samples.MILLION, false));
            case "deepFault" -> down(5000, true);
            case "endless" -> down(-1, false);
            case "hoard" -> hoard();
            case "chatter" -> chatter();
            default -> Console.print(args);
        }
        return 0;
    }

    private static int exit() {
        Program.exit(4);
        return 0;
    }

    private static int down(int levels, boolean fail) {
        if (levels == 0) {
            Program.check(!fail, "at the bottom");
            return 0;
        }
        Function<Integer, Integer> below = level -> down(level, fail);
        return below.apply(levels - 1) + 1;
    }

    private static void hoard() {
        while (HOARD.size() < Integer.MAX_VALUE) {
            HOARD.add(new long[100]);
        }
    }

    private static void chatter() {
        for (int i = 0; i >= 0; i++) {
            Console.println(i);
        }
    }

    public static void main(String[] args) {
        Program.run(() -> main(Program.arguments(args)));
    }

    @LoraxSource(version = 1, file = "scenarios.lrx", lines = "1:7")
    @SuppressWarnings("UnusedNestedClass")
    private interface LoraxOrigin {}
}
