import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxException;
import java.util.List;

public final class Caller {
    private Caller() {}

    public static String run() {
        IntTree pair = Shapes.pair(7, 8);
        String said = pair + " " + (pair.child(0).value() + Shapes.length(List.of(5))) + " ";
        try {
            Shapes.length(null);
        } catch (LoraxException fault) {
            said += fault.getMessage();
        }
        try {
            Shapes.words.set(0, "yew");
        } catch (UnsupportedOperationException refused) {
            said += "; unmodifiable";
        }
        return said;
    }
}
