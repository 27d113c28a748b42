import java.util.function.Consumer;
import java.util.function.Supplier;

public class Lib {
    private static class Secret {}

    public interface Visitor {
        void visit(Secret secret);
    }

    private static class Refusal extends Exception {}

    public interface Attempt {
        void run() throws Refusal;
    }

    public interface Cycle<T extends Cycle<T>> {
        T next(T from);
    }

    public static void attempt(Attempt attempt) {}

    public static void cycle(Cycle<?> cycle) {}

    public static void all(java.util.List<Secret> secrets) {}

    public static void any(Secret... secrets) {}

    public static void one(Secret secret) {}

    public static java.util.List<Secret> secrets() {
        return java.util.List.of();
    }

    public static Visitor kept;

    public static void each(Consumer<Secret> action) {}

    public static void make(Supplier<Secret> maker) {}

    public static void visit(Visitor visitor) {}
}
