import java.util.function.Consumer;
import java.util.function.Supplier;

public class Lib {
    private static class Secret {}

    public interface Visitor {
        void visit(Secret secret);
    }

    public static Visitor kept;

    public static void each(Consumer<Secret> action) {}

    public static void make(Supplier<Secret> maker) {}

    public static void visit(Visitor visitor) {}
}
