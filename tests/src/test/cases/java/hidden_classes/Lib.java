import java.util.List;
import java.util.function.Consumer;

public class Lib {
    private record Secret(int code) {}

    public static final List<Secret> KEPT = List.of(new Secret(1));

    public static List<Secret> secrets() {
        return KEPT;
    }

    public static void each(Consumer<? super Secret> action) {
        KEPT.forEach(action);
    }
}
